import path from 'node:path';
import { joinPath, messageOf, type Origin, SiteError, type SiteFile } from '@millrace/core';
import { Trace } from '@millrace/core/run';
import type { Work } from '../fast/dispatch.ts';
import type { Opened } from '../fast/file-codec.ts';
import type { TaskResult } from '../fast/tasks.ts';
import { answerForm, type MadeFile, type Setup, unpack } from './messages.ts';
import { fromMessage, isCarried } from './portable.ts';

export interface Sent {
  work: Work;
  setup: Setup;
  opened: Opened;
}

const FORBIDDEN_IN_NAME = path.sep === '/' ? /^\.{0,2}$|\0/ : /^\.{0,2}$|[\0\\:]/;

const isInside = (relative: string): boolean =>
  !relative.split('/').some((name) => FORBIDDEN_IN_NAME.test(name));

function isRightOrigin({ source, relative, madeBy }: Origin, { work, opened }: Sent): boolean {
  const given = opened.state.origin;
  if (source === given.source && relative === given.relative && madeBy === given.madeBy) return true;
  const { steps, scope } = work.stage;
  const isMadeHere = steps.some((step) => step.name === madeBy);
  return isMadeHere && isInside(relative) && source === joinPath(scope.input, relative);
}

function toFile(made: MadeFile, parts: Buffer[], sent: Sent): SiteFile {
  if (!isInside(made.path)) throw new Error(`"${made.path}" is not a path inside the site`);
  if (!isRightOrigin(made.origin, sent)) throw new Error(`"${made.path}" claims another source`);
  const contents = made.part === undefined ? sent.opened.file.contents : parts[made.part];
  return fromMessage(made, contents, sent.work.tasks.reader.host);
}

function check(message: Buffer, sent: Sent) {
  try {
    const { head: answer, parts } = unpack(answerForm, message);
    if (answer.kind === 'refused' || answer.kind === 'run-at-home') return answer;
    const stray = answer.reads.find((key) => !isCarried(key, sent.setup, sent.opened.state.origin.source));
    if (stray !== undefined) throw new Error(`it rests on "${stray}", which was not sent`);
    if (answer.kind === 'failed' && !answer.diagnostics.some(({ severity }) => severity === 'error'))
      throw new Error('it failed and gives no reason');
    return { ...answer, files: answer.files.map((made) => toFile(made, parts, sent)) };
  } catch (error) {
    throw new SiteError({
      file: sent.opened.state.origin.source,
      message: `A worker's answer cannot be used: ${messageOf(error)}.`,
      remedy: 'Check that only "ssg worker" takes jobs from this queue.',
    });
  }
}

/**
 * Checks an answer and stores its files. Digests, keys and the values of facts are all worked out here,
 * by the code that a local task uses. Undefined when the file has to be worked on locally.
 */
export function takeAnswer(message: Buffer, sent: Sent): TaskResult | undefined {
  const answer = check(message, sent);
  if (answer.kind === 'run-at-home') return undefined;
  if (answer.kind === 'refused') throw new SiteError({ message: answer.message, remedy: answer.remedy });
  const {
    work: { tasks },
    opened,
  } = sent;
  const trace = new Trace();
  for (const key of answer.reads) trace.facts.add(key);
  return {
    inputDigest: answer.kind === 'done' ? opened.digest : undefined,
    files: answer.files.map((file) => tasks.codec.close(file, opened)),
    reads: tasks.reader.readsOf(trace),
    diagnostics: answer.diagnostics,
    ms: answer.ms,
  };
}
