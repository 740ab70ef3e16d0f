import fs from 'node:fs';
import path from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { attachDecoded, type Diagnostic, moveTo, pathOf, type SiteFile, usablePath } from '@millrace/core';
import {
  type CatalogRecord,
  createStream,
  createVinyl,
  type Host,
  propertiesOf,
  recordOfFile,
  toPosix,
} from '@millrace/core/run';
import type { Scope } from '@millrace/project';
import vfs from 'vinyl-fs';
import type { Source } from '../cache/bytes.ts';
import { digestOfFile } from '../cache/file-digests.ts';
import type { Outcome } from '../output/commit.ts';
import type { Stage } from '../plan/stages.ts';
import { hostOf } from '../run/host.ts';
import type { Job } from '../run/job.ts';
import { runPlugin } from '../run/plugin.ts';
import type { Item, Runner, SiteView } from '../run/runner.ts';
import { Task } from '../run/task.ts';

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

function collect(source: NodeJS.ReadableStream, ...streams: NodeJS.ReadWriteStream[]): Promise<SiteFile[]> {
  const end = new PassThrough({ objectMode: true });
  return Promise.all([end.toArray(), pipeline([source, ...streams, end])]).then(([files]) => files);
}

async function* contentsOf(file: string): AsyncIterable<Buffer> {
  yield* fs.createReadStream(file);
}

/** The fast runner's twin: vinyl-fs and the public streams, on one thread, with no cache. */
export class PlainRunner implements Runner<PlainItem> {
  constructor(readonly job: Job) {}

  async read(sources: Source[], scope: Scope): Promise<PlainItem[]> {
    const { root } = this.job.surroundings;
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

  async #run({ kind, steps }: Stage, items: PlainItem[], host: Host): Promise<SiteFile[]> {
    const { report, watchdog } = this.job;
    if (kind === 'plugin')
      return runPlugin(
        steps[0],
        host,
        this.job,
        items.map(
          ({ file }) =>
            () =>
              file,
        ),
        (file) => file,
      );
    if (kind === 'end') {
      const task = new Task(steps, host);
      const { made = [], dropped } = (await task.runEnd().catch((error) => task.fail(error))) ?? {};
      report.add(task.allDiagnostics(), task.allNotes());
      const gone = new Set(dropped);
      return [...items.filter((item) => !gone.has(item)).map(({ file }) => file), ...made];
    }
    const hear = (diagnostics: Diagnostic[]): void => {
      watchdog.touch();
      report.add(diagnostics);
    };
    const streams = steps.map((step) => createStream(step, { host, notes: report.notes, report: hear }));
    return collect(Readable.from(items.map(({ file }) => file)), ...streams);
  }

  async run(stage: Stage, items: PlainItem[], site: SiteView | undefined): Promise<PlainItem[]> {
    const { report, watchdog, surroundings } = this.job;
    const host = hostOf(stage, surroundings, site);
    const siteUrls = new Map(items.map(({ origin, siteUrl }) => [origin.source, siteUrl]));
    const start = performance.now();
    const files = await watchdog.during({ step: stage.steps[0].name }, () => this.#run(stage, items, host));
    for (const step of stage.steps) {
      const stepReport = report.of(step, stage.scope.name);
      stepReport.ran += stage.kind === 'end' ? 1 : items.length;
      stepReport.ms += (performance.now() - start) / stage.steps.length;
    }
    const { output, site: settings } = stage.scope;
    return files.map((file) => toItem(file, output, siteUrls.get(file.origin.source) ?? settings.url));
  }

  rebase({ file, sitePath, siteUrl }: PlainItem): PlainItem {
    file.base = this.job.surroundings.root;
    moveTo(file, sitePath);
    return toItem(file, '', siteUrl);
  }

  async stage(items: PlainItem[]): Promise<Outcome[]> {
    const { staging, output } = this.job;
    const files = items.map(({ file, sitePath }) =>
      createVinyl({ base: staging, path: path.join(staging, usablePath(sitePath)), contents: file.contents }),
    );
    // The cast is for typings that predate the option.
    await collect(Readable.from(files), vfs.dest(staging, { encoding: false } as object));
    return items.map(({ sitePath, origin }) => ({
      path: usablePath(sitePath),
      source: origin.source,
      digest: digestOfFile(path.join(staging, usablePath(sitePath))),
      present: output.look(usablePath(sitePath)),
    }));
  }
}
