import fs from 'node:fs';
import path from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { attachDecoded, type Diagnostic, moveTo, pathOf, type SiteFile } from '@millrace/core';
import {
  bufferContents,
  type CatalogRecord,
  createStream,
  createVinyl,
  type Host,
  propertiesOf,
  recordOfFile,
  runEndHook,
  Trace,
  toDiagnostics,
  toPosix,
} from '@millrace/core/run';
import type { Scope } from '@millrace/project';
import vfs from 'vinyl-fs';
import type { Source } from '../cache/bytes.ts';
import { digestOfFile } from '../cache/file-digests.ts';
import type { Outcome } from '../output/commit.ts';
import type { OutputFolder } from '../output/output-folder.ts';
import type { Stage } from '../plan/stages.ts';
import { runPlugin } from '../run/plugin.ts';
import type { Item, Runner, SiteView } from '../run/runner.ts';
import { hostOf, type Session } from '../run/session.ts';

export interface PlainItem extends Item {
  readonly file: SiteFile;
}

/** vinyl-fs tries each path against every other of its batch. */
const PATHS_PER_SRC = 50;

function toItem(file: SiteFile, output: string, siteUrl: string | undefined): PlainItem {
  if (Buffer.isBuffer(file.contents)) attachDecoded(file.contents, undefined);
  const original = file.history[0] as string;
  const unread: Partial<CatalogRecord> = {
    bytes: () => fs.readFileSync(original),
    digest: () => digestOfFile(original),
  };
  return {
    ...recordOfFile(file, output, siteUrl),
    ...(!Buffer.isBuffer(file.contents) && unread),
    file,
    path: pathOf(file),
    taken: file.taken === true,
    names: Object.keys(propertiesOf(file)),
  };
}

async function collect(
  source: NodeJS.ReadableStream,
  ...streams: NodeJS.ReadWriteStream[]
): Promise<SiteFile[]> {
  const files: SiteFile[] = [];
  const write = (file: SiteFile, _encoding: unknown, done: () => void): void => {
    files.push(file);
    done();
  };
  await pipeline([source, ...streams, new Writable({ objectMode: true, write })]);
  return files;
}

async function* contentsOf(file: string): AsyncIterable<Buffer> {
  yield* fs.createReadStream(file);
}

/** The fast runner's twin: vinyl-fs and the public streams, on one thread, with no cache. */
export class PlainRunner implements Runner<PlainItem> {
  constructor(
    readonly session: Session,
    readonly staging: string,
    readonly output: OutputFolder,
  ) {}

  async read(sources: Source[], scope: Scope): Promise<PlainItem[]> {
    const { root } = this.session.surroundings;
    const base = path.resolve(root, scope.input);
    const pathOfSource = ({ origin }: Source): string => toPosix(path.join(base, origin.relative));
    // src() takes globs, and has no way to be given a name that looks like one.
    const literal = sources.map(pathOfSource).filter((file) => !/[*?![\]{}()|\\]/.test(file));
    const found = new Map<string, SiteFile>();
    const options = { cwd: root, base, dot: true, allowEmpty: true, buffer: false, encoding: false } as const;
    for (let start = 0; start < literal.length; start += PATHS_PER_SRC) {
      for (const file of await collect(vfs.src(literal.slice(start, start + PATHS_PER_SRC), options))) {
        found.set(toPosix(file.path), file);
      }
    }
    return sources.map((source) => {
      const where = { cwd: root, base, path: pathOfSource(source) };
      const file =
        found.get(where.path) ?? createVinyl({ ...where, contents: Readable.from(contentsOf(source.file)) });
      Object.assign(file, { data: {}, origin: { ...source.origin } });
      return toItem(file, scope.output, scope.site.url);
    });
  }

  async #end(stage: Stage, items: PlainItem[], host: Host): Promise<SiteFile[]> {
    const trace = new Trace();
    const [step] = stage.steps;
    try {
      const { made, dropped } = await runEndHook(step, host, trace);
      const gone = new Set(dropped);
      return [...items.filter((item) => !gone.has(item)).map(({ file }) => file), ...made];
    } catch (error) {
      trace.diagnostics.push(...toDiagnostics(error, { step: step.name }));
      return items.map(({ file }) => file);
    } finally {
      this.session.report.add(trace.allDiagnostics());
      this.session.notes.add(trace.allNotes());
    }
  }

  async #plugin(stage: Stage, items: PlainItem[], host: Host): Promise<SiteFile[]> {
    async function* buffered(): AsyncIterable<SiteFile> {
      for (const { file } of items) {
        await bufferContents(file);
        yield file;
      }
    }
    const { outputs, diagnostics, notes } = await runPlugin(stage.steps[0], host, buffered(), (file) => file);
    this.session.report.add(diagnostics);
    this.session.notes.add(notes);
    return outputs;
  }

  #streams(stage: Stage, items: PlainItem[], host: Host): Promise<SiteFile[]> {
    const { session } = this;
    const report = (diagnostics: Diagnostic[]): void => {
      session.watchdog.touch();
      session.report.add(diagnostics);
    };
    const streams = stage.steps.map((step) => createStream(step, { host, notes: session.notes, report }));
    return collect(Readable.from(items.map(({ file }) => file)), ...streams);
  }

  async run(stage: Stage, items: PlainItem[], site: SiteView | undefined): Promise<PlainItem[]> {
    const { report, watchdog, surroundings } = this.session;
    const host = hostOf(stage, surroundings, site);
    const siteUrls = new Map(items.map(({ origin, siteUrl }) => [origin.source, siteUrl]));
    const activity = watchdog.begin({ step: stage.steps[0].name });
    const start = performance.now();
    const run = stage.kind === 'end' ? this.#end : stage.kind === 'plugin' ? this.#plugin : this.#streams;
    const files = await run.call(this, stage, items, host);
    watchdog.end(activity);
    for (const step of stage.steps) {
      const stepReport = report.of(step, stage.scope.name);
      stepReport.ran += stage.kind === 'end' ? 1 : items.length;
      stepReport.ms += (performance.now() - start) / stage.steps.length;
    }
    const { output, site: settings } = stage.scope;
    return files.map((file) => toItem(file, output, siteUrls.get(file.origin.source) ?? settings.url));
  }

  rebase({ file, sitePath, siteUrl }: PlainItem): PlainItem {
    file.base = this.session.surroundings.root;
    moveTo(file, sitePath);
    return toItem(file, '', siteUrl);
  }

  async stage(items: PlainItem[]): Promise<Outcome[]> {
    const { staging, output } = this;
    const files = items.map(({ file, sitePath }) =>
      createVinyl({ base: staging, path: path.join(staging, sitePath), contents: file.contents }),
    );
    // The cast is for typings that predate the option.
    await collect(Readable.from(files), vfs.dest(staging, { encoding: false } as object));
    return items.map(({ sitePath, origin }) => ({
      path: sitePath,
      source: origin.source,
      digest: digestOfFile(path.join(staging, sitePath)),
      present: output.look(sitePath),
    }));
  }
}
