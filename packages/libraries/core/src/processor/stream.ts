import { resolve } from 'node:path';
import type { Transform } from 'node:stream';
import type PluginError from 'plugin-error';
import { Catalog } from '../catalog/catalog.ts';
import { type CatalogRecord, recordOfFile } from '../catalog/record.ts';
import { compareRecords, Snapshot } from '../catalog/snapshot.ts';
import { type Diagnostic, formatProblem, toDiagnostics } from '../diagnostics.ts';
import { pathOf, type SiteFile } from '../file.ts';
import { lazy } from '../lazy.ts';
import { WITHHOLD } from '../pages/belongings.ts';
import { hasLinksToSettle } from '../pages/find-links.ts';
import { privateParentOf } from '../pages/private.ts';
import { reconcilePage } from '../pages/reconcile.ts';
import { settleLinks } from '../pages/settle-links.ts';
import { withholdFiles } from '../pages/withhold.ts';
import { attachPixels } from '../pixels.ts';
import { GulpHost, pageHandedOn } from './gulp-host.ts';
import { adopt, bufferContents, checkDecoding, isWorkable } from './gulp-input.ts';
import { GulpOutputs } from './gulp-outputs.ts';
import { Notes } from './notes.ts';
import { orderedMap } from './ordered-map.ts';
import { runEndHook, runFileHook, takesMatches } from './run-hooks.ts';
import { createStep, type Step } from './step.ts';
import { type Host, TaskContext } from './task-context.ts';
import { Trace } from './trace.ts';

const through2 = lazy<{ objectTransform(run: (files: Files) => Files): Transform }>('through2');
const pluginError = lazy<typeof PluginError>('plugin-error');

const FILES_AT_ONCE = 4;

type Files = AsyncIterable<SiteFile>;

/** Lets the engine's plain mode supply the site, and hear of every fault instead of only the first. */
export interface Binding {
  host: Host;
  report(diagnostics: Diagnostic[]): void;
  notes?: Notes;
}

function toPluginError(errors: Diagnostic[], step: Step, root: string): Error {
  const [first] = errors as [Diagnostic];
  const error = new (pluginError())(step.name, errors.map(formatProblem).join('\n'), {
    fileName: first.file && resolve(root, first.file),
    lineNumber: first.line,
    showProperties: false,
    showStack: first.stack !== undefined,
    ...(first.stack && { stack: first.stack }),
  });
  return Object.assign(error, { diagnostics: errors });
}

/** One pass of a stream of files through a step. The rules for gulp plugins live here, once. */
class StreamRun {
  #gulp: GulpHost | undefined;
  readonly #warned = new Set<string>();
  readonly #notes = new Notes();
  readonly abandoned = new AbortController();

  constructor(
    readonly step: Step,
    readonly stream: () => Transform,
    readonly binding: Binding | undefined,
  ) {}

  #host(first?: SiteFile): Host {
    if (this.binding) return this.binding.host;
    this.#gulp ??= new GulpHost(this.step, first, this.abandoned.signal);
    return this.#gulp.host;
  }

  #matches(file: SiteFile): boolean {
    return isWorkable(file) && this.step.matches(pathOf(file), file.origin);
  }

  #report(diagnostics: Diagnostic[]): void {
    if (this.binding) {
      this.binding.report(diagnostics);
      return;
    }
    for (const warning of diagnostics.filter(({ severity }) => severity === 'warning')) {
      const text = formatProblem(warning);
      if (this.#warned.has(text)) continue;
      this.#warned.add(text);
      if (!this.stream().emit('warning', warning)) process.emitWarning(text, this.step.name);
    }
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw toPluginError(errors, this.step, this.#host().root);
  }

  async #attempt<Result>(
    file: string | undefined,
    task: (trace: Trace) => Promise<Result>,
  ): Promise<Result | undefined> {
    const trace = new Trace();
    let result: Result | undefined;
    try {
      result = await task(trace);
    } catch (error) {
      trace.diagnostics.push(...toDiagnostics(error, { file, step: this.step.name }));
    }
    (this.binding?.notes ?? this.#notes).add(trace.allNotes());
    this.#report(trace.allDiagnostics());
    return result;
  }

  async #apply(step: Step, file: SiteFile, host: Host): Promise<SiteFile[]> {
    const outputs = await this.#attempt(file.origin.source, async (trace) => {
      if (!step.definition.file) return [Object.assign(file, takesMatches(step) && { taken: true })];
      await bufferContents(file);
      const { contents } = file;
      const results = await runFileHook(step, file, host, trace);
      for (const { stat } of results.filter((output) => output.contents !== contents)) {
        // The cause may be a layout or an option, which the source's own time does not show.
        if (stat) stat.mtime = new Date(Math.max(Date.now(), Number(stat.mtime ?? 0)));
      }
      return results;
    });
    return outputs ?? [];
  }

  /** Readies a file that gulp or another plugin gave. False when that plugin made it a draft. */
  async #receive(file: SiteFile): Promise<boolean | undefined> {
    const { step } = this;
    const { source } = file.origin;
    return this.#attempt(source, async (trace) => {
      const context = new TaskContext(step, this.#host(), trace, source);
      if (!reconcilePage(file, pageHandedOn(file), context)) return false;
      const isMatch = this.#matches(file);
      if (isMatch && (step.definition.file || step.definition.end)) await bufferContents(file);
      checkDecoding(file, isMatch ? step.traits : undefined, context.warn);
      return true;
    });
  }

  async *#adopted(source: Files): Files {
    for await (const file of source) {
      if (typeof file?.isNull !== 'function') {
        const message = 'This stream takes vinyl files, and was given something else.';
        this.#report([{ severity: 'error', message, remedy: "Pipe gulp's src() into it." }]);
        continue;
      }
      if (file.path) this.#host(adopt(file));
      if (this.binding || !isWorkable(file) || (await this.#receive(file))) yield file;
    }
  }

  async *#each(files: Files | SiteFile[], host?: Host): Files {
    const source = (async function* (): Files {
      yield* files;
    })();
    const apply = async (file: SiteFile): Promise<SiteFile[]> =>
      this.#matches(file) ? this.#apply(this.step, file, host ?? this.#host()) : [file];
    for await (const outputs of orderedMap(source, FILES_AT_ONCE, apply)) yield* outputs;
  }

  #record(file: SiteFile): CatalogRecord {
    return recordOfFile(file, '', this.#host().site.url);
  }

  /** In a gulpfile, the site is whatever came down the stream. */
  #withCatalog(
    files: SiteFile[],
    earlier: CatalogRecord[] = [],
  ): Host & { fileOf: Map<CatalogRecord, SiteFile> } {
    const fileOf = new Map(files.filter(isWorkable).map((file) => [this.#record(file), file]));
    const members = [...fileOf].filter(([, file]) => this.#matches(file)).map(([record]) => record);
    const catalog = new Catalog(new Snapshot([...earlier, ...fileOf.keys()]));
    return { ...this.#host(), catalog, members: members.sort(compareRecords), fileOf };
  }

  async #collect(files: Files): Promise<SiteFile[]> {
    const all: SiteFile[] = [];
    for await (const file of files) {
      if (Buffer.isBuffer(file.contents)) attachPixels(file.contents, undefined);
      all.push(file);
    }
    return all;
  }

  async #settle(files: SiteFile[], earlier?: CatalogRecord[]): Promise<SiteFile[]> {
    const unsettled = files.filter(needsSettling);
    if (unsettled.length === 0) return files;
    const [step, host] = [createStep(settleLinks), this.#withCatalog(files, earlier)];
    for (const file of unsettled) await this.#apply(step, file, host);
    return files;
  }

  #isInPrivateFolder(file: SiteFile): boolean {
    if (file.page || !file.origin) return false;
    const context = new TaskContext(this.step, this.#host(), new Trace());
    return privateParentOf(file.origin.source, context) !== undefined;
  }

  /** A stream cannot know what later plugins will use, so it withholds only what lies in private folders. */
  async #withhold(files: SiteFile[], earlier: CatalogRecord[]): Promise<SiteFile[]> {
    const doubtful = new Set(
      this.#notes.has(WITHHOLD) ? files.filter((file) => this.#isInPrivateFolder(file)) : [],
    );
    if (doubtful.size === 0) return files;
    const site = this.#withCatalog(files, earlier);
    const host = { ...site, members: site.catalog?.views.snapshot.records, notesOn: this.#notes.on };
    const result = await this.#attempt(undefined, (trace) =>
      runEndHook(createStep(withholdFiles), host, trace),
    );
    const dropped = new Set(result?.dropped.map((record) => site.fileOf.get(record)));
    return files.filter((file) => !(doubtful.has(file) && dropped.has(file)));
  }

  /** Files flow on until one has a link to another or may be private; from there they wait, to keep their order. */
  async *#settled(files: Files): Files {
    const gone: CatalogRecord[] = [];
    const held: SiteFile[] = [];
    for await (const file of files) {
      if (held.length > 0 || needsSettling(file) || this.#isInPrivateFolder(file)) {
        held.push(file);
        continue;
      }
      if (isWorkable(file)) gone.push(this.#record(withoutBytes(file)));
      yield file;
    }
    yield* await this.#withhold(await this.#settle(held, gone), gone);
  }

  async *#ended(files: Files): Files {
    const all = await this.#collect(files);
    const host = this.#withCatalog(await this.#settle(all));
    const result = await this.#attempt(undefined, (trace) => runEndHook(this.step, host, trace));
    const dropped = new Set(result?.dropped.map((record) => host.fileOf.get(record)));
    yield* all.filter((file) => !dropped.has(file));
    yield* result?.made ?? [];
  }

  async *run(source: Files): Files {
    const { traits, definition } = this.step;
    let files = this.#adopted(source);
    if (this.binding) return yield* this.#each(files);
    if (traits.wholeSite && definition.file) {
      const all = await this.#settle(await this.#collect(files));
      files = this.#each(all, this.#withCatalog(all));
    } else {
      files = this.#each(files);
    }
    if (definition.end) files = this.#ended(files);
    if (traits.makesPages) files = this.#settled(files);
    const outputs = new GulpOutputs();
    for await (const file of files) {
      const clash = isWorkable(file) && outputs.add(file);
      if (clash) this.#report([{ severity: 'error', step: this.step.name, ...clash }]);
      yield file.origin ? (this.#gulp?.handOn(file) ?? file) : file;
    }
  }
}

/** Not by `clone`, which splits streamed contents and then waits for both halves to be read. */
function withoutBytes(file: SiteFile): SiteFile {
  const copy: SiteFile = Object.create(Object.getPrototypeOf(file));
  return Object.assign(copy, file, { contents: null, body: undefined });
}

function needsSettling(file: SiteFile): boolean {
  return (
    file.page !== undefined && !file.body && Buffer.isBuffer(file.contents) && hasLinksToSettle(file.page)
  );
}

/** The through2 transform for a step. With a binding it runs the `file` hook only; the engine plans the rest. */
export function createStream(step: Step, binding?: Binding): Transform {
  const run = new StreamRun(step, () => stream, binding);
  const stream: Transform = through2().objectTransform(async function* (files: Files): Files {
    yield* run.run(files);
  });
  return stream.once('close', () => {
    if (!stream.readableEnded) run.abandoned.abort();
  });
}
