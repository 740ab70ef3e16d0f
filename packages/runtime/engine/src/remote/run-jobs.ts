import os from 'node:os';
import path from 'node:path';
import { digestOf, messageOf } from '@millrace/core';
import { detachedContexts } from '@millrace/core/run';
import { PackageDigests } from '../cache/package-digests.ts';
import { WatchedDisk } from '../cache/watched-disk.ts';
import { isBuiltIn, loadStep, type StepLoader } from '../plan/load-step.ts';
import { fromPortable } from '../plan/portable-stage.ts';
import { hostOf } from '../run/host.ts';
import { Task, withDecoding } from '../run/task.ts';
import { codeVersionsOf, describeMismatch } from './code-versions.ts';
import { jobForm, LARGEST_MESSAGE, pack, type Setup, setupForm, unpack } from './messages.ts';
import { fromMessage, isCarried, mayTravel, stemsOf, toMessage } from './portable.ts';

/** The files that came with a setup, in place of this machine's disk. */
class CarriedDisk extends WatchedDisk {
  readonly namesOfJobs = new Map<string, string[]>();

  constructor(
    root: string,
    readonly files: Map<string, Buffer | undefined>,
  ) {
    super(root);
  }

  override read(file: string): Buffer | undefined {
    return this.files.get(file);
  }

  override named(stem: string): string[] {
    return this.namesOfJobs.get(stem) ?? [];
  }

  override list(): string[] {
    return [];
  }
}

/** The code of a running process does not change, so it is examined once. */
const packages = new PackageDigests();

async function runJob(message: Buffer, setup: Setup, task: Task, disk: CarriedDisk): Promise<Buffer> {
  const {
    head: job,
    parts: [contents],
  } = unpack(jobForm, message);
  for (const [at, stem] of stemsOf(job.origin.source).entries())
    disk.namesOfJobs.set(stem, job.named[at] ?? []);
  const given = fromMessage(job, contents, task.host);
  const made = await task.runOn(given).catch((error) => task.fail(error, job.origin.source));
  const parts: Buffer[] = [];
  const files = (made ?? []).flatMap((file) => {
    const sent = toMessage(file);
    const part = digestOf(file.contents) === job.digest ? undefined : parts.push(file.contents) - 1;
    return sent ? { ...sent, part } : [];
  });
  const reads = [...task.all()].flatMap(({ facts }) => [...facts]);
  const canTravel =
    files.length === (made?.length ?? 0) &&
    reads.every((key) => isCarried(key, setup, job.origin.source)) &&
    parts.reduce((sum, part) => sum + part.length, 0) <= LARGEST_MESSAGE;
  if (!canTravel) return pack({ kind: 'run-at-home' });
  const diagnostics = task.allDiagnostics();
  return pack({ kind: made ? 'done' : 'failed', files, reads, diagnostics, ms: task.ms }, parts);
}

export async function loadRunner(
  message: Buffer,
  toolbox: StepLoader['toolbox'],
  signal: AbortSignal | undefined,
): Promise<(job: Buffer) => Promise<Buffer>> {
  const remedy = 'Install the same Millrace on every machine, and restart the workers.';
  try {
    const { head: setup, parts } = unpack(setupForm, message);
    const root = path.resolve('/', setup.root);
    const disk = new CarriedDisk(root, new Map(setup.files.map((file, index) => [file, parts[index]])));
    const loader = { toolbox, contextFor: detachedContexts({ root, disk }) };
    const { scope, steps } = await fromPortable(setup.stage, async (specifier, options) => {
      const step = isBuiltIn(specifier, toolbox) && (await loadStep(specifier, options, loader));
      if (step && mayTravel(step)) return step;
      throw new Error(`"${specifier}" is not a built-in photo step`);
    });
    if (!steps.every(mayTravel)) throw new Error('it names a part of a step that is no photo step');
    const mismatch = describeMismatch(codeVersionsOf(steps, root, packages), setup.code);
    if (mismatch) throw new Error(mismatch);
    const surroundings = {
      root,
      disk,
      packages,
      signal,
      data: {},
      drafts: setup.drafts,
      clock: new Date(setup.clock),
    };
    const host = withDecoding(hostOf({ scope, steps }, surroundings), steps);
    return (job) => runJob(job, setup, new Task(steps, host), disk);
  } catch (error) {
    const reason = messageOf(error).replace(/\.$/, '');
    const message = `The worker on ${os.hostname()} refused the work: ${reason}.`;
    return async () => pack({ kind: 'refused', message, remedy });
  }
}
