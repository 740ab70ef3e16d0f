import type { Transform } from 'node:stream';
import { lazy, toDiagnostics } from '@millrace/text';
import { attachDecoded } from '../decoded.ts';
import { pathOf, type SiteFile } from '../file.ts';
import { type CatalogRecord, recordOfFile } from '../site/record.ts';
import { compareRecords } from '../site/snapshot.ts';
import { followUpOf, type Step } from '../step.ts';
import type { Host } from '../tasks/host.ts';
import { runEndHook, runFileHook, takesMatches } from '../tasks/run-hooks.ts';
import { TaskContext } from '../tasks/task-context.ts';
import { Trace } from '../tasks/trace.ts';
import { asHandedOn, type Binding, GulpBinding } from './binding.ts';
import { adopt, bufferContents, checkDecoding, isTooLarge, isWorkable } from './gulp-input.ts';

const through2 = lazy<Through2>('through2', import.meta.url);

const FILES_AT_ONCE = 4;

type Files = AsyncIterable<SiteFile> | SiteFile[];
type HostOfFiles = Host & { fileOf: Map<CatalogRecord, SiteFile> };
type Through2 = { objectTransform(run: (files: Files) => Files): Transform };

/** One pass of a stream of files through a step. The rules for gulp plugins live here, once. */
class StreamRun {
  constructor(
    readonly step: Step,
    readonly binding: Binding,
  ) {}

  #matches(file: SiteFile, step: Step = this.step): boolean {
    // A step that only looks must not keep a huge file from being copied.
    if (step.definition.takes === false && isTooLarge(file)) return false;
    return isWorkable(file) && step.wants(pathOf(file), file.origin, (name) => file[name] !== undefined);
  }

  async #attempt<Result>(
    file: string | undefined,
    task: (trace: Trace) => Promise<Result>,
  ): Promise<Result | undefined> {
    const trace = new Trace();
    try {
      return await task(trace);
    } catch (error) {
      trace.diagnostics.push(...toDiagnostics(error, { file, step: this.step.name }));
      return undefined;
    } finally {
      this.binding.notes?.add(trace.allNotes());
      this.binding.report(trace.allDiagnostics());
    }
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
      const context = new TaskContext(step, this.binding.host, trace, source);
      if (!step.rules.reconcile(file, asHandedOn(file), context)) return false;
      const isMatch = this.#matches(file);
      if (isMatch && (step.definition.file || step.definition.end)) await bufferContents(file);
      checkDecoding(file, isMatch ? step.traits : undefined, context.warn);
      return true;
    });
  }

  async *#adopted(source: Files, gulp?: GulpBinding): AsyncIterable<SiteFile> {
    for await (const file of source) {
      if (typeof file?.isNull !== 'function') {
        const message = 'This stream takes vinyl files, and was given something else.';
        this.binding.report([{ severity: 'error', message, remedy: "Pipe gulp's src() into it." }]);
        continue;
      }
      if (file.path) adopt(file);
      if (file.path) gulp?.begin(file);
      if (!gulp || !isWorkable(file) || (await this.#receive(file))) yield file;
    }
  }

  async *#each(step: Step, files: Files, host?: Host): AsyncIterable<SiteFile> {
    const apply = async (file: SiteFile): Promise<SiteFile[]> =>
      this.#matches(file, step) ? this.#apply(step, file, host ?? this.binding.host) : [file];
    // Node's own `map` stalls at some paces of its consumer.
    const { pMapIterable } = await import('p-map');
    for await (const outputs of pMapIterable(files, apply, { concurrency: FILES_AT_ONCE })) yield* outputs;
  }

  #record(file: SiteFile): CatalogRecord {
    return recordOfFile(file, '', this.binding.host.site.url);
  }

  /** In a gulpfile, the site is whatever came down the stream. */
  #withCatalog(step: Step, files: SiteFile[], gone: CatalogRecord[]): HostOfFiles {
    const fileOf = new Map(files.filter(isWorkable).map((file) => [this.#record(file), file]));
    const members = [...fileOf].filter(([, file]) => this.#matches(file, step)).map(([record]) => record);
    const catalog = step.rules.catalogOf([...gone, ...fileOf.keys()]);
    const notesOn = step.traits.topic ? this.binding.notes?.on : undefined;
    return { ...this.binding.host, catalog, members: members.sort(compareRecords), notesOn, fileOf };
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
      if (traits.topic && !this.binding.notes?.has(traits.topic)) continue;
      if (definition.file && files.some((file) => this.#matches(file, step)))
        files = await this.#collect(this.#each(step, files, this.#withCatalog(step, files, gone)));
      if (definition.end) files = await this.#end(step, files, gone);
    }
    return files;
  }

  #waitsFor(step: Step, file: SiteFile): boolean {
    const { holds } = step.definition;
    return (
      this.#matches(file, step) &&
      (holds?.(file, new TaskContext(step, this.binding.host, new Trace())) ?? true)
    );
  }

  /** Files flow on until one is for a follow-up; from there they wait, to keep their order. */
  async *#followed(files: Files): AsyncIterable<SiteFile> {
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

  async *run(source: Files): AsyncIterable<SiteFile> {
    const { step, binding } = this;
    const { traits, definition, followUps } = step;
    if (!(binding instanceof GulpBinding)) return yield* this.#each(step, this.#adopted(source));
    let files: Files = this.#adopted(source, binding);
    const all = traits.wholeSite && definition.file ? await this.#settled(files) : undefined;
    files = all ? this.#each(step, all, this.#withCatalog(step, all, [])) : this.#each(step, files);
    if (definition.end) files = await this.#end(step, await this.#settled(files));
    if (followUps.length > 0) files = this.#followed(files);
    for await (const file of files) yield binding.handOn(file);
  }
}

/** Not by `clone`, which splits streamed contents and then waits for both halves to be read. */
function withoutBytes(file: SiteFile): SiteFile {
  const copy: SiteFile = Object.create(Object.getPrototypeOf(file));
  return Object.assign(copy, file, { contents: null, body: undefined });
}

/** gulp 5's `src` listens for the errors of what it is piped to, and loses those that come after its last file. */
function surfaceErrors(stream: Transform): void {
  const destroy = stream._destroy.bind(stream);
  stream._destroy = (fault, done): void =>
    destroy(fault, (error) => {
      const listeners = stream.listeners('error');
      if (error && stream.writableEnded && listeners.length === 1 && listeners[0]?.name === 'bound done')
        stream.removeAllListeners('error');
      done(error);
    });
}

/** The through2 transform for a step. With a binding it runs the `file` hook only; the engine plans the rest. */
export function createStream(step: Step, binding?: Binding): Transform {
  const gulp = new GulpBinding(step, () => stream);
  const stream: Transform = through2().objectTransform(async function* (files: Files) {
    yield* new StreamRun(step, binding ?? gulp).run(files);
  });
  surfaceErrors(stream);
  return stream.once('close', () => {
    if (!stream.readableEnded) gulp.abandoned.abort();
  });
}
