import { projectPath } from '@millrace/core';
import { sizeOf } from '../cache/bytes.ts';
import { dispatch, type Work } from '../fast/dispatch.ts';
import type { Entry } from '../fast/entry.ts';
import { FileCodec, type Opened } from '../fast/file-codec.ts';
import { failure, type TaskResult } from '../fast/file-task.ts';
import { toPortable } from '../fast/threads.ts';
import { isBuiltIn } from '../plan/load-step.ts';
import { codeVersionsOf } from './code-versions.ts';
import { LARGEST_MESSAGE, pack, type Setup } from './messages.ts';
import { isCarried, mayTravel } from './portable.ts';
import type { Remote } from './remote.ts';
import { takeAnswer } from './take-answer.ts';

interface Prepared {
  setup: Setup;
  message: Buffer;
}

/** Undefined when the stage must stay here. Of the project, it reads only the files that the steps reserve. */
function prepare({ stage, tasks, threads }: Work): Prepared | undefined {
  const portable =
    stage.steps.every((step) => isBuiltIn(step.specifier, threads.toolbox) && mayTravel(step)) &&
    toPortable(stage);
  if (!portable) return undefined;
  const { host, packages } = tasks.reader;
  const { root, drafts } = host;
  const code = codeVersionsOf(stage.steps, root, packages);
  const clock = host.clock.getTime();
  const setup: Setup = { stage: portable, code, root, clock, drafts, files: [], absentFiles: [] };
  const parts: Buffer[] = [];
  for (const typed of stage.steps.flatMap((step) => step.traits.reserves)) {
    const file = projectPath(root, typed);
    if (isCarried(`file:${file}`, setup)) continue;
    try {
      const bytes = host.disk.read(file);
      (bytes ? setup.files : setup.absentFiles).push(file);
      if (bytes) parts.push(bytes);
    } catch {
      // The step will meet the same fault here, and report it.
      return undefined;
    }
  }
  const message = pack(setup, parts);
  return message.length <= LARGEST_MESSAGE ? { setup, message } : undefined;
}

/** Undefined when the file has to be worked on locally. */
async function send(
  entry: Entry,
  work: Work,
  { setup, message }: Prepared,
  remote: Remote,
): Promise<TaskResult | undefined> {
  const codec = new FileCodec(work.tasks.reader.host, entry.place.blobs);
  let opened: Opened;
  try {
    opened = codec.open(entry.state);
  } catch {
    // A local task reports an unreadable file in the usual words.
    return undefined;
  }
  const { origin, path, taken, names } = entry.state;
  const { contents, properties } = opened;
  const job = { origin, path, taken, names, digest: contents.digest, properties: properties?.text };
  const outcome = await remote.run(message, pack(job, [opened.file.contents]));
  work.watchdog.signal.throwIfAborted();
  if ('answer' in outcome) return takeAnswer(outcome.answer, { work, setup, codec, opened });
  const fault = `No worker could finish this file: ${outcome.failure}.`;
  const remedy = 'Build again, or without --queue to see why.';
  return failure([{ severity: 'error', file: origin.source, message: fault, remedy }]);
}

export async function sendStage(work: Work, remote: Remote): Promise<boolean> {
  const prepared = prepare(work);
  if (!prepared) return false;
  const { stage, entries, watchdog } = work;
  const step = stage.steps.map(({ name }) => name).join(', ');
  const kept: number[] = [];
  const faults: unknown[] = [];
  const underWay = new Set<Promise<void>>();
  const settle = async (entry: Entry, index: number): Promise<void> => {
    const activity = watchdog.begin({ step, file: entry.origin.source });
    const result = await send(entry, work, prepared, remote).finally(() => watchdog.end(activity));
    if (result) work.onResult(index, result);
    else kept.push(index);
  };
  try {
    for (const [index, entry] of entries.entries()) {
      const { contents, body, unstorable } = entry.state;
      const size = sizeOf(contents);
      if (unstorable || body || size > LARGEST_MESSAGE) {
        kept.push(index);
        continue;
      }
      const release = await remote.admit(size);
      if (faults.length > 0) {
        release();
        break;
      }
      const task: Promise<void> = settle(entry, index)
        .catch((error) => void faults.push(error))
        .finally(() => {
          underWay.delete(task);
          release();
        });
      underWay.add(task);
    }
  } finally {
    // Nothing may reach the cache once the stage has returned.
    await Promise.all(underWay);
  }
  if (faults.length > 0) throw faults[0];
  if (kept.length > 0) {
    await dispatch({
      ...work,
      entries: kept.map((index) => entries[index] as Entry),
      onResult: (place, result) => work.onResult(kept[place] as number, result),
    });
  }
  return true;
}
