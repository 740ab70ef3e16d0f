import { extname, isAbsolute } from 'node:path';
import type { Diagnostic, SiteFile } from '@millrace/core';
import {
  digestOf,
  firstOf,
  groupBy,
  isSiteError,
  joinPath,
  messageOf,
  nameOf,
  pathOf,
  projectPath,
  remembered,
} from '@millrace/core';
import { bufferContents, type Host, TaskContext, Trace, toDiagnostics } from '@millrace/core/run';
import type { LoadedStep, PluginStream } from '../plan/load-step.ts';
import type { Job } from './job.ts';
import type { Item } from './runner.ts';

const PASSED_OVER = 'passed over by a plugin';

interface Before {
  digest: string;
  base: string;
  path: string;
  state: unknown;
}

interface Suspects {
  /** The source of each file that the plugin was given, by the path that it had then. */
  sources: Map<string, string>;
  /** The source that the plugin was working on, if that is known. */
  current: string | undefined;
}

function describeFailure(error: unknown, step: string, root: string, suspects: Suspects): Diagnostic[] {
  if (isSiteError(error)) return toDiagnostics(error, { step, file: suspects.current });
  const { fileName, lineNumber, diagnostics } = Object(error);
  if (Array.isArray(diagnostics)) return diagnostics.map((each) => ({ severity: 'error', ...each }));
  const named = typeof fileName === 'string' && isAbsolute(fileName) ? fileName : undefined;
  const file = named ? (suspects.sources.get(named) ?? projectPath(root, named)) : suspects.current;
  // A line of what a step made is not a line of its source.
  const line = !named || file === projectPath(root, named) ? lineNumber : undefined;
  return [{ severity: 'error', step, file, line, message: `${step}: ${messageOf(error)}` }];
}

/** Node's streams say when a write is done; streamx and the oldest kinds do not. */
const confirmsWrites = (stream: PluginStream): boolean => '_write' in stream && !('_duplexState' in stream);

/** Feeds a stream one file at a time, so that a failure has a file; any kind of stream that gulp takes will do. */
async function pump(
  stream: PluginStream,
  files: AsyncIterable<SiteFile>,
  receive: (file: SiteFile) => void,
  confirm: () => void,
): Promise<void> {
  const ended = new Promise<void>((resolve, reject) => {
    stream.on('error', reject).on('end', resolve).on('data', receive);
    // Some old streams close just before they end or fail.
    stream.on('close', () => setImmediate(() => reject(new Error('It stopped before it had finished.'))));
  });
  let wake = (): void => {};
  let isOver = false;
  const stop = (): void => {
    isOver = true;
    wake();
  };
  ended.then(stop, stop);
  const waitsForWrites = confirmsWrites(stream);
  if (!waitsForWrites) stream.on('drain', () => wake());
  for await (const file of files) {
    if (isOver) return ended;
    let isWritten = false;
    await new Promise<void>((resolve) => {
      wake = resolve;
      if (waitsForWrites) {
        stream.write(file as never, (error) => {
          isWritten = !error;
          if (isWritten) setImmediate(resolve);
        });
      } else if (stream.write(file as never) !== false) {
        setImmediate(resolve);
      }
    });
    if (isOver) return ended;
    if (isWritten) confirm();
  }
  stream.end();
  return ended;
}

/** Runs files through a foreign gulp plugin. It takes those that it changes or makes, or all that `include` names. */
export async function runPlugin<Output>(
  step: LoadedStep,
  host: Host,
  { report, watchdog }: Job,
  openers: (() => SiteFile)[],
  keep: (file: SiteFile) => Output,
): Promise<Output[]> {
  const trace = new Trace();
  const context = new TaskContext(step, host, trace);
  const before = new Map<string, Before[]>();
  const unanswered = new Set<string>();
  const sources = new Map<string, string>();
  const passedOver: string[] = [];
  /** Files with these endings were probably meant for the plugin. */
  const endings = new Set(['.css', '.js']);
  let writing: string | undefined;
  async function* noted(): AsyncIterable<SiteFile> {
    for (const open of openers) {
      watchdog.touch();
      const file = open();
      await bufferContents(file);
      const { source } = file.origin;
      const note = {
        digest: digestOf(file.contents),
        base: file.base,
        path: file.path,
        state: step.rules.remember(file),
      };
      remembered(before, source, () => []).push(note);
      unanswered.add(source);
      sources.set(file.path, source);
      writing = source;
      yield file;
    }
  }
  const adopt = async (file: SiteFile): Promise<Output[]> => {
    if (typeof file?.isStream !== 'function' || !file.path) {
      throw new Error('It gave something that is not a vinyl file with a path.');
    }
    await bufferContents(file);
    if (!Buffer.isBuffer(file.contents)) return [];
    const relative = pathOf(file);
    file.origin ??= { source: joinPath(host.input, relative), relative, madeBy: step.name };
    file.data ??= {};
    const notes = before.get(file.origin.source) ?? [];
    const note = notes.find(({ path }) => path === file.path) ?? notes[0];
    const isNamed = step.traits.include.length > 0;
    if (isNamed || note?.path !== file.path || note.digest !== digestOf(file.contents)) file.taken = true;
    if (!file.taken) passedOver.push(file.origin.source);
    else if (!isNamed && note?.digest !== digestOf(file.contents)) endings.add(extname(file.origin.source));
    if (note && note.path !== file.path)
      step.rules.noteRename(file, projectPath(note.base, note.path), context);
    return step.rules.reconcile(file, note?.state, context) ? [keep(file)] : [];
  };
  const adoptions: Promise<Output[]>[] = [];
  const receive = (file: SiteFile): void => {
    unanswered.delete(file?.origin?.source);
    const adoption = adopt(file);
    adoption.catch(() => undefined);
    adoptions.push(adoption);
  };
  const stream = step.plugin as PluginStream;
  try {
    await pump(stream, noted(), receive, () => {
      writing = undefined;
    });
    const outputs = (await Promise.all(adoptions)).flat();
    for (const source of passedOver)
      if (endings.has(extname(source)) && !nameOf(source).startsWith('_'))
        context.note(PASSED_OVER, { source, step: step.name });
    report.add(trace.diagnostics, trace.notes);
    return outputs;
  } catch (error) {
    const only = unanswered.size === 1 ? [...unanswered][0] : undefined;
    const current = (confirmsWrites(stream) ? writing : undefined) ?? only;
    report.add(describeFailure(error, step.name, host.root, { sources, current }));
    return [];
  }
}

/** Names the files that a plugin handed back as they were, and that no later step took. */
export function warnOfPassedOver(untaken: Item[], { report }: Job): void {
  const lost = new Set(untaken.map(({ origin }) => origin.source));
  const notes = report.notes.on(PASSED_OVER) as { source: string; step: string }[];
  for (const [step, some] of groupBy(notes, (note) => (lost.delete(note.source) ? [note.step] : []))) {
    const sources = some.map(({ source }) => source);
    const message = `${step} left ${firstOf(sources, 3)} unchanged, and such files are not published.`;
    const remedy = `Give the step "include: '*${extname(sources[0] ?? '')}'", so that it publishes all such files.`;
    report.add([{ severity: 'warning', step, message, remedy }]);
  }
}
