import type { Diagnostic, SiteFile } from '@millrace/core';
import { digestOf, isSiteError, joinPath, messageOf, pathOf, projectPath } from '@millrace/core';
import {
  bufferContents,
  type Host,
  reconcilePage,
  rememberPage,
  TaskContext,
  Trace,
  toDiagnostics,
} from '@millrace/core/host';
import type { LoadedStep, PluginStream } from '../plan/load-step.ts';

interface Before {
  digest: string;
  path: string;
  page: ReturnType<typeof rememberPage>;
}

function describeFailure(
  error: unknown,
  step: string,
  root: string,
  current: string | undefined,
): Diagnostic[] {
  if (isSiteError(error)) return toDiagnostics(error, { step, file: current });
  const { fileName, lineNumber, diagnostics } = Object(error);
  if (Array.isArray(diagnostics)) return diagnostics.map((each) => ({ severity: 'error', ...each }));
  const file = current ?? (typeof fileName === 'string' ? projectPath(root, fileName) : undefined);
  return [{ severity: 'error', step, file, line: lineNumber, message: `${step}: ${messageOf(error)}` }];
}

/** Feeds a stream one file at a time, so that a failure has a file; any kind of stream that gulp takes will do. */
async function pump(
  stream: PluginStream,
  files: Iterable<SiteFile> | AsyncIterable<SiteFile>,
  receive: (file: SiteFile) => void,
): Promise<void> {
  const ended = new Promise<void>((resolve, reject) => {
    stream.on('error', reject).on('end', resolve).on('data', receive);
  });
  let wake = (): void => {};
  let isOver = false;
  const stop = (): void => {
    isOver = true;
    wake();
  };
  ended.then(stop, stop);
  stream.on('drain', () => wake());
  for await (const file of files) {
    const hasRoom = stream.write(file as never);
    await new Promise<void>((resolve) => {
      wake = resolve;
      if (hasRoom) setImmediate(resolve);
    });
    if (isOver) return ended;
  }
  stream.end();
  return ended;
}

/** Runs files through a foreign gulp plugin. It takes those that it changes or makes, or all that `include` names. */
export async function runPlugin<Output>(
  step: LoadedStep,
  host: Host,
  files: Iterable<SiteFile> | AsyncIterable<SiteFile>,
  keep: (file: SiteFile) => Output,
): Promise<{ outputs: Output[]; diagnostics: Diagnostic[] }> {
  const trace = new Trace();
  const context = new TaskContext(step, host, trace);
  const before = new Map<string, Before[]>();
  const unanswered = new Set<string>();
  async function* noted(): AsyncIterable<SiteFile> {
    for await (const file of files) {
      const { source } = file.origin;
      const note = { digest: digestOf(file.contents), path: file.path, page: rememberPage(file) };
      before.set(source, [...(before.get(source) ?? []), note]);
      unanswered.add(source);
      yield file;
    }
  }
  const adopt = async (file: SiteFile): Promise<Output[]> => {
    await bufferContents(file);
    if (!Buffer.isBuffer(file.contents)) return [];
    const relative = pathOf(file);
    file.origin ??= { source: joinPath(host.input, relative), relative, madeBy: step.name };
    file.data ??= {};
    const notes = before.get(file.origin.source) ?? [];
    const note = notes.find(({ path }) => path === file.path) ?? notes[0];
    if (
      step.traits.include.length > 0 ||
      note?.path !== file.path ||
      note.digest !== digestOf(file.contents)
    ) {
      file.taken = true;
    }
    return reconcilePage(file, note?.page, context) ? [keep(file)] : [];
  };
  const adoptions: Promise<Output[]>[] = [];
  try {
    await pump((step.open as () => PluginStream)(), noted(), (file) => {
      unanswered.delete(file.origin?.source);
      const adoption = adopt(file);
      adoption.catch(() => undefined);
      adoptions.push(adoption);
    });
    return { outputs: (await Promise.all(adoptions)).flat(), diagnostics: trace.diagnostics };
  } catch (error) {
    const current = unanswered.size === 1 ? [...unanswered][0] : undefined;
    return { outputs: [], diagnostics: describeFailure(error, step.name, host.root, current) };
  }
}
