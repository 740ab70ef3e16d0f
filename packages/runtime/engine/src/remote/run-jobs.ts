import os from 'node:os';
import path from 'node:path';
import { digestOf, messageOf } from '@millrace/core';
import { detachedContexts, type Trace } from '@millrace/core/run';
import { type Blob, BlobStore } from '../cache/blobs.ts';
import { readBytes } from '../cache/bytes.ts';
import { FactReader } from '../cache/facts.ts';
import { PackageDigests } from '../cache/package-digests.ts';
import { keysIn } from '../cache/reads.ts';
import type { Facts, Part } from '../cache/stored.ts';
import { decodeValue } from '../cache/values.ts';
import { WatchedDisk } from '../cache/watched-disk.ts';
import { bytesOf, type FileState } from '../fast/entry.ts';
import { FileTasks, withDecoding } from '../fast/file-task.ts';
import type { PortableStage } from '../fast/threads.ts';
import { isBuiltIn, type LoadedStep, loadStep, type StepLoader } from '../plan/load-step.ts';
import { hostOf } from '../run/session.ts';
import { codeVersionsOf, describeMismatch } from './code-versions.ts';
import { jobForm, LARGEST_MESSAGE, pack, type Setup, setupForm, unpack } from './messages.ts';
import { isCarried, mayTravel } from './portable.ts';
import type { JobRunner } from './remote.ts';

/** The files that came with a setup, in place of this machine's disk. */
class CarriedDisk extends WatchedDisk {
  constructor(
    root: string,
    readonly files: Map<string, Buffer | undefined>,
  ) {
    super(root);
  }

  override read(file: string): Buffer | undefined {
    return this.files.get(file);
  }

  override list(): string[] {
    return [];
  }
}

/** One job's bytes, in place of a cache. */
class HeldBlobs extends BlobStore {
  readonly #held = new Map<string, Buffer>();

  override put(bytes: Buffer, digest: string = digestOf(bytes)): Blob {
    const blob = `${digest}:${bytes.length}::${this.#held.size}`;
    this.#held.set(blob, bytes);
    return blob;
  }

  override view(blob: Blob): Buffer {
    return this.#held.get(blob) as Buffer;
  }
}

/** Notes what was read without looking up its value, which would be this machine's. */
class KeyReader extends FactReader {
  override factsOf(trace: Trace): Facts {
    return Object.fromEntries([...trace.facts].map((key) => [key, '']));
  }
}

/** The code of a running process does not change, so it is examined once. */
const packages = new PackageDigests();

async function runJob(
  message: Buffer,
  setup: Setup,
  steps: LoadedStep[],
  reader: FactReader,
): Promise<Buffer> {
  const { head: job, parts: given } = unpack(jobForm, message);
  const [contents] = given;
  if (!contents) throw new Error('the job has no contents');
  const blobs = new HeldBlobs('');
  const state: FileState = {
    origin: job.origin,
    path: job.path,
    taken: job.taken,
    names: job.names,
    contents: blobs.put(contents, job.digest),
    properties: job.properties === undefined ? undefined : blobs.put(Buffer.from(job.properties)),
    body: undefined,
    unstorable: undefined,
  };
  const result = await new FileTasks(steps, reader, blobs).run(state);
  const { inputDigest, files, unstorable, diagnostics, ms } = result;
  const whole = (part: Part, kind: 'contents' | 'properties'): Buffer =>
    readBytes(bytesOf(part, state, kind), blobs);
  const reads = [...new Set(keysIn(result.reads))];
  const parts: Buffer[] = [];
  const made = files.map((file) => ({
    origin: file.origin ?? job.origin,
    path: file.path ?? job.path,
    taken: file.taken,
    part: file.contents === 'contents' ? undefined : parts.push(whole(file.contents, 'contents')) - 1,
    properties: file.properties && whole(file.properties, 'properties').toString(),
  }));
  const canTravel =
    !unstorable &&
    reads.every((key) => isCarried(key, setup)) &&
    !files.some((file) => file.body) &&
    parts.reduce((sum, part) => sum + part.length, 0) <= LARGEST_MESSAGE;
  if (!canTravel) return pack({ kind: 'run-at-home' });
  return pack({ kind: inputDigest ? 'done' : 'failed', files: made, reads, diagnostics, ms }, parts);
}

async function loadSteps(specs: PortableStage['steps'], loader: StepLoader): Promise<LoadedStep[]> {
  const steps: LoadedStep[] = [];
  for (const { specifier, options } of specs) {
    const step = isBuiltIn(specifier, loader.toolbox) && (await loadStep(specifier, options, loader));
    if (!step || !mayTravel(step)) throw new Error(`"${specifier}" is not a built-in photo step`);
    steps.push(step);
  }
  return steps;
}

export async function loadRunner(
  message: Buffer,
  toolbox: StepLoader['toolbox'],
  signal: AbortSignal | undefined,
): Promise<JobRunner> {
  const remedy = 'Install the same Millrace on every machine, and restart the workers.';
  try {
    const { head: setup, parts } = unpack(setupForm, message);
    const { scope, steps: specs } = decodeValue<PortableStage>(setup.stage);
    const root = path.resolve('/', setup.root);
    const disk = new CarriedDisk(root, new Map(setup.files.map((file, index) => [file, parts[index]])));
    const loader = { toolbox, contextFor: detachedContexts({ root, disk }) };
    const steps = (await loadSteps(specs, loader)) as [LoadedStep];
    const mismatch = describeMismatch(codeVersionsOf(steps, root, packages), setup.code);
    if (mismatch) throw new Error(mismatch);
    const surroundings = { root, disk, signal, data: {}, drafts: setup.drafts, clock: new Date(setup.clock) };
    const host = withDecoding(hostOf({ scope, steps }, surroundings), steps);
    const reader = new KeyReader(host, disk, packages);
    return (job) => runJob(job, setup, steps, reader);
  } catch (error) {
    const reason = messageOf(error).replace(/\.$/, '');
    const message = `The worker on ${os.hostname()} refused the work: ${reason}.`;
    return async () => pack({ kind: 'refused', message, remedy });
  }
}
