import { resolve } from 'node:path';
import type { Transform } from 'node:stream';
import { type Diagnostic, formatProblem, lazy, toDiagnostics } from '@millrace/text';
import type PluginError from 'plugin-error';
import { attachDecoded } from '../decoded.ts';
import { pathOf, type SiteFile } from '../file.ts';
import { type CatalogRecord, recordOfFile } from '../site/record.ts';
import { compareRecords } from '../site/snapshot.ts';
import { followUpOf, type Step } from '../step.ts';
import type { Host } from '../tasks/host.ts';
import { Notes } from '../tasks/notes.ts';
import { runEndHook, runFileHook, takesMatches } from '../tasks/run-hooks.ts';
import { TaskContext } from '../tasks/task-context.ts';
import { Trace } from '../tasks/trace.ts';
import { asHandedOn, GulpHost } from './gulp-host.ts';
import { adopt, bufferContents, checkDecoding, isWorkable } from './gulp-input.ts';
import { GulpOutputs } from './gulp-outputs.ts';
import { orderedMap } from './ordered-map.ts';

const through2 = lazy<{ objectTransform(run: (files: Files) => Files): Transform }>(
  'through2',
  import.meta.url,
);
const pluginError = lazy<typeof PluginError>('plugin-error', import.meta.url);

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

async function* from(files: Files | SiteFile[]): Files {
  yield* files;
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

  #matches(file: SiteFile, { matches, traits: { only } }: Step = this.step): boolean {
    return isWorkable(file) && (!only || file[only] !== undefined) && matches(pathOf(file), file.origin);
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

  /** Readies a file that gulp or another plugin gave. False when that plugin made it private. */
  async #receive(file: SiteFile): Promise<boolean | undefined> {
    const { step } = this;
    const { source } = file.origin;
    return this.#attempt(source, async (trace) => {
      const context = new TaskContext(step, this.#host(), trace, source);
      if (!step.rules.reconcile(file, asHandedOn(file), context)) return false;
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

  async *#each(step: Step, files: Files | SiteFile[], host?: Host): Files {
    const apply = async (file: SiteFile): Promise<SiteFile[]> =>
      this.#matches(file, step) ? this.#apply(step, file, host ?? this.#host()) : [file];
    for await (const outputs of orderedMap(from(files), FILES_AT_ONCE, apply)) yield* outputs;
  }

  #record(file: SiteFile): CatalogRecord {
    return recordOfFile(file, '', this.#host().site.url);
  }

  /** In a gulpfile, the site is whatever came down the stream. */
  #withCatalog(
    step: Step,
    files: SiteFile[],
    gone: CatalogRecord[],
  ): Host & { fileOf: Map<CatalogRecord, SiteFile> } {
    const fileOf = new Map(files.filter(isWorkable).map((file) => [this.#record(file), file]));
    const members = [...fileOf].filter(([, file]) => this.#matches(file, step)).map(([record]) => record);
    const catalog = step.rules.catalogOf([...gone, ...fileOf.keys()]);
    const notesOn = step.traits.topic ? this.#notes.on : undefined;
    return { ...this.#host(), catalog, members: members.sort(compareRecords), notesOn, fileOf };
  }

  async #collect(files: Files): Promise<SiteFile[]> {
    const all: SiteFile[] = [];
    for await (const file of files) {
      if (Buffer.isBuffer(file.contents)) attachDecoded(file.contents, undefined);
      all.push(file);
    }
    return all;
  }

  async #end(step: Step, files: SiteFile[], gone: CatalogRecord[] = []): Promise<SiteFile[]> {
    const host = this.#withCatalog(step, files, gone);
    const result = await this.#attempt(undefined, (trace) => runEndHook(step, host, trace));
    const dropped = new Set(result?.dropped.map((record) => host.fileOf.get(record)));
    const stays = (file: SiteFile): boolean =>
      !dropped.has(file) || (!!step.definition.holds && !this.#waitsFor(step, file));
    return [...files.filter(stays), ...(result?.made ?? [])];
  }

  /** Runs follow-ups on files that are all at hand. `gone` are those that have left the stream. */
  async #follow(steps: Step[], given: SiteFile[], gone: CatalogRecord[] = []): Promise<SiteFile[]> {
    let files = given;
    for (const step of steps) {
      const { definition, traits } = step;
      if (traits.topic && !this.#notes.has(traits.topic)) continue;
      if (definition.file && files.some((file) => this.#matches(file, step)))
        files = await this.#collect(this.#each(step, files, this.#withCatalog(step, files, gone)));
      if (definition.end) files = await this.#end(step, files, gone);
    }
    return files;
  }

  #waitsFor(step: Step, file: SiteFile): boolean {
    const { holds } = step.definition;
    return (
      this.#matches(file, step) && (holds?.(file, new TaskContext(step, this.#host(), new Trace())) ?? true)
    );
  }

  /** Files flow on until one is for a follow-up; from there they wait, to keep their order. */
  async *#followed(files: Files): Files {
    const steps = this.step.followUps.map((definition) => followUpOf(this.step, definition));
    const gone: CatalogRecord[] = [];
    const held: SiteFile[] = [];
    for await (const file of files) {
      if (held.length > 0 || steps.some((step) => this.#waitsFor(step, file))) {
        held.push(file);
        continue;
      }
      if (isWorkable(file)) gone.push(this.#record(withoutBytes(file)));
      yield file;
    }
    yield* await this.#follow(steps, held, gone);
  }

  async #settled(files: Files): Promise<SiteFile[]> {
    const steps = this.step.rules.settlers.map((definition) => followUpOf(this.step, definition));
    return this.#follow(steps, await this.#collect(files));
  }

  async *run(source: Files): Files {
    const { step } = this;
    const { traits, definition, followUps } = step;
    let files = this.#adopted(source);
    if (this.binding) return yield* this.#each(step, files);
    const all = traits.wholeSite && definition.file ? await this.#settled(files) : undefined;
    files = all ? this.#each(step, all, this.#withCatalog(step, all, [])) : this.#each(step, files);
    if (definition.end) files = from(await this.#end(step, await this.#settled(files)));
    if (followUps.length > 0) files = this.#followed(files);
    const outputs = new GulpOutputs(this.step.rules);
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
