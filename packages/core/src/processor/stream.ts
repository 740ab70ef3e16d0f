import { resolve } from 'node:path';
import type { Transform } from 'node:stream';
import type PluginError from 'plugin-error';
import type Vinyl from 'vinyl';
import { Catalog } from '../catalog/catalog.ts';
import { type CatalogRecord, recordOfFile } from '../catalog/record.ts';
import { compareRecords, Snapshot } from '../catalog/snapshot.ts';
import { type Diagnostic, formatProblem, toDiagnostics } from '../diagnostics.ts';
import { pathOf, type SiteFile } from '../file.ts';
import { lazy } from '../lazy.ts';
import { hasLinksToSettle } from '../pages/find-links.ts';
import { settleLinks } from '../pages/settle-links.ts';
import { attachPixels } from '../pixels.ts';
import { GulpHost } from './gulp-host.ts';
import { adopt, bufferContents, checkDecoding } from './gulp-input.ts';
import { orderedMap } from './ordered-map.ts';
import { runEndHook, runFileHook, takesMatches } from './run-hooks.ts';
import { createStep, type Step } from './step.ts';
import type { Host } from './task-context.ts';
import { Trace } from './trace.ts';

const through2 = lazy<{ objectTransform(run: (files: Files) => Files): Transform }>('through2');
const pluginError = lazy<typeof PluginError>('plugin-error');

const FILES_AT_ONCE = 4;

type Files = AsyncIterable<SiteFile>;

/** Lets the engine's plain mode supply the site, and hear of every fault instead of only the first. */
export interface Binding {
  host: Host;
  report(diagnostics: Diagnostic[]): void;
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

  constructor(
    readonly step: Step,
    readonly stream: () => Transform,
    readonly binding: Binding | undefined,
  ) {}

  #host(first?: SiteFile): Host {
    if (this.binding) return this.binding.host;
    this.#gulp ??= new GulpHost(this.step, first);
    return this.#gulp.host;
  }

  #matches(file: SiteFile): boolean {
    return !(file as Vinyl).isNull() && this.step.matches(pathOf(file), file.origin);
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
    this.#report(trace.allDiagnostics());
    return result;
  }

  async #apply(step: Step, file: SiteFile, host: Host): Promise<SiteFile[]> {
    const { source } = file.origin;
    const outputs = await this.#attempt(source, async (trace) => {
      if (step.definition.file) await bufferContents(file);
      checkDecoding(file, step, (problem) =>
        trace.diagnostics.push({ severity: 'warning', file: source, ...problem }),
      );
      if (!step.definition.file) return [Object.assign(file, takesMatches(step) && { taken: true })];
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

  async *#adopted(source: Files): Files {
    for await (const vinyl of source) {
      const file = vinyl.path ? adopt(vinyl) : vinyl;
      if (vinyl.path) this.#host(file);
      yield file;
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
    const fileOf = new Map(
      files.filter((file) => !(file as Vinyl).isNull()).map((file) => [this.#record(file), file]),
    );
    const members = [...fileOf].filter(([, file]) => this.#matches(file)).map(([record]) => record);
    const catalog = new Catalog(new Snapshot([...earlier, ...fileOf.keys()]));
    return { ...this.#host(), catalog, members: members.sort(compareRecords), fileOf };
  }

  async #collect(files: Files): Promise<SiteFile[]> {
    const all: SiteFile[] = [];
    for await (const file of files) {
      if (Buffer.isBuffer(file.contents)) attachPixels(file.contents, undefined);
      else if (this.#matches(file)) await bufferContents(file);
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

  /** Files flow on until one has a link to another; from there they wait, to keep their order. */
  async *#settled(files: Files): Files {
    const gone: CatalogRecord[] = [];
    const held: SiteFile[] = [];
    for await (const file of files) {
      if (held.length > 0 || needsSettling(file)) {
        held.push(file);
        continue;
      }
      if (!(file as Vinyl).isNull()) {
        gone.push(
          this.#record(Object.assign(file.clone({ deep: false, contents: false }), { contents: null })),
        );
      }
      yield file;
    }
    yield* await this.#settle(held, gone);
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
    for await (const file of files) yield file.origin ? (this.#gulp?.handOn(file) ?? file) : file;
  }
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
  return stream;
}
