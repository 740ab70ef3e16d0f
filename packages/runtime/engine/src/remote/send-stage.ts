import { orUndefined, projectPath } from '@millrace/core';
import { sizeOf } from '../cache/bytes.ts';
import type { Errand, Work } from '../fast/dispatch.ts';
import type { FileState } from '../fast/entry.ts';
import type { TaskResult } from '../fast/tasks.ts';
import { failure } from '../fast/tasks.ts';
import { isBuiltIn } from '../plan/load-step.ts';
import { toPortable } from '../plan/portable-stage.ts';
import { labelOf } from '../plan/stages.ts';
import { codeVersionsOf } from './code-versions.ts';
import { LARGEST_MESSAGE, pack, type Setup } from './messages.ts';
import { isCarried, mayTravel, stemsOf, toMessage } from './portable.ts';
import type { Remote } from './remote.ts';
import { takeAnswer } from './take-answer.ts';

interface Prepared {
  setup: Setup;
  message: Buffer;
}

/** Undefined when the stage must stay here. Of the project, it reads only the files that the steps reserve. */
function prepare({ stage, tasks, threads }: Work): Prepared | undefined {
  const portable =
    stage.steps.every((step) => isBuiltIn(step.specifier, threads.job.toolbox) && mayTravel(step)) &&
    toPortable(stage);
  if (!portable) return undefined;
  const { host } = tasks.reader;
  const { root, drafts, packages } = host;
  const code = codeVersionsOf(stage.steps, root, packages);
  const clock = host.clock.getTime();
  const setup: Setup = { stage: portable, code, root, clock, drafts, files: [], absentFiles: [] };
  const parts: Buffer[] = [];
  for (const typed of stage.steps.flatMap((step) => step.traits.reserves)) {
    const file = projectPath(root, typed);
    if (isCarried(`file:${file}`, setup)) continue;
    const found = orUndefined(() => ({ bytes: host.disk.read(file) }));
    // The step will meet the same fault here, and report it.
    if (!found) return undefined;
    (found.bytes ? setup.files : setup.absentFiles).push(file);
    if (found.bytes) parts.push(found.bytes);
  }
  const message = pack(setup, parts);
  return message.length <= LARGEST_MESSAGE ? { setup, message } : undefined;
}

/** Undefined when the file has to be worked on locally. */
async function send(
  state: FileState,
  work: Work,
  { setup, message }: Prepared,
  remote: Remote,
): Promise<TaskResult | undefined> {
  // A local task reports an unreadable file in the usual words.
  const opened = orUndefined(() => work.tasks.codec.open(state));
  const job = opened && toMessage(opened.file);
  if (!job) return undefined;
  const named = stemsOf(state.origin.source).map((stem) => work.tasks.reader.host.disk.named(stem));
  const outcome = await remote.run(
    message,
    pack({ ...job, digest: opened.digest, named }, [opened.file.contents]),
  );
  work.threads.job.watchdog.touch();
  if ('answer' in outcome) return takeAnswer(outcome.answer, { work, setup, opened });
  const remedy = 'Build again, or without --queue to see why.';
  return failure({
    file: state.origin.source,
    message: `No worker could finish this file: ${outcome.failure}.`,
    remedy,
  });
}

/** Sends a stage's files to other machines, and returns those that have to stay. */
export async function sendStage(work: Work, errands: Errand[], remote: Remote): Promise<Errand[]> {
  const prepared = prepare(work);
  if (!prepared) return errands;
  const kept = new Set(errands);
  const faults: unknown[] = [];
  const sent: Promise<unknown>[] = [];
  const settle = async (errand: Errand): Promise<void> => {
    if (faults.length > 0) return;
    const activity = { step: labelOf(work.stage), file: errand.state.origin.source };
    const result = await work.threads.job.watchdog.during(activity, () =>
      send(errand.state, work, prepared, remote),
    );
    if (result && kept.delete(errand)) errand.finish(result);
  };
  try {
    for (const errand of errands) {
      const size = sizeOf(errand.state.contents);
      if (size > LARGEST_MESSAGE || faults.length > 0) continue;
      const release = await remote.admit(size);
      sent.push(
        settle(errand)
          .catch((error) => faults.push(error))
          .finally(release),
      );
    }
  } finally {
    // Nothing may reach the cache once the stage has returned.
    await Promise.all(sent);
  }
  if (faults.length > 0) throw faults[0];
  return [...kept];
}
