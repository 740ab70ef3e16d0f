import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import {
  type Context,
  decodePath,
  digestOf,
  isExternalUrl,
  joinPath,
  projectPath,
  SiteError,
} from '@millrace/core';
import type { SourceMap } from '@millrace/web-assets';
import { findImport, firstExisting } from './find-import.ts';
import type { Options } from './options.ts';
import type { Stylesheet } from './stylesheet.ts';

const require = createRequire(import.meta.url);

interface Less {
  AbstractFileManager: new () => object;
  render(text: string, options: object): Promise<{ css: string; map?: string }>;
}

interface LessError {
  type?: string;
  message: string;
  filename?: string;
  line?: number | null;
  column?: number;
}

interface Request {
  ext?: string;
  mime?: string;
  rawBuffer?: boolean;
}

type Loaded = { filename: string; contents: string | Buffer | undefined } | { error: LessError };

/** Answers every request, so that Less never falls back on the disk or the network. */
function fileManager(less: Less, context: Context<Options>): object {
  const load = (name: string, folder: string, { ext, mime, rawBuffer }: Request): Loaded => {
    const refusal = (message: string): Loaded => ({ error: { type: 'File', message } });
    if (mime === 'application/javascript')
      return refusal(`Less plugins are not run. Remove @plugin "${name}".`);
    if (isExternalUrl(name) && !name.startsWith('pkg:')) {
      // Font services serve CSS at URLs that do not end in .css, which Less would take for Less.
      if (ext && !/\.less$/i.test(name)) {
        const filename = resolve(context.root, `remote-${digestOf(name)}.less`);
        return { filename, contents: `@import (css) url(${JSON.stringify(name)});` };
      }
      return refusal(`"${name}" is not fetched. Save a copy in the project and use that.`);
    }
    const fileAt = (path: string): string | undefined =>
      firstExisting(ext && !/\.(?:less|css)$/i.test(path) ? [path + ext, path] : [path], context);
    const from = joinPath(projectPath(context.root, folder), 'importer');
    const found = findImport(name, from, { fields: ['less', 'style'], fileAt }, context);
    if (!found) {
      return refusal(
        `Can't find "${name}". Check its name, add its folder to loadPaths, or install its package.`,
      );
    }
    const contents = rawBuffer ? context.readFile(found) : context.readText(found);
    return { filename: resolve(context.root, found), contents };
  };
  return Object.assign(new less.AbstractFileManager(), {
    supports: () => true,
    supportsSync: () => true,
    loadFileSync: load,
    async loadFile(name: string, folder: string, request: Request): Promise<Loaded> {
      const loaded = load(name, folder, request);
      if ('error' in loaded) throw loaded.error;
      return loaded;
    },
  });
}

export async function compileLess(
  sheet: Stylesheet,
  wantsMap: boolean,
  context: Context<Options>,
): Promise<Stylesheet> {
  const less = require('less') as Less;
  const filename = resolve(context.root, sheet.source);
  const install = (_less: Less, plugins: { addFileManager(manager: object): void }): void =>
    plugins.addFileManager(fileManager(less, context));
  try {
    const result = await less.render(sheet.text, {
      filename,
      plugins: [{ install }],
      sourceMap: wantsMap && {
        outputSourceFiles: true,
        disableSourcemapAnnotation: true,
        sourceMapBasepath: '',
      },
    });
    const map = result.map ? (JSON.parse(result.map) as SourceMap) : undefined;
    if (map) map.sources = map.sources.map((source) => projectPath(context.root, decodePath(source)));
    return { source: sheet.source, text: result.css, map };
  } catch (error) {
    const { type, message, filename: faulty = filename, line, column = 0 } = error as LessError;
    if (!type) throw error;
    const file = projectPath(context.root, faulty);
    throw new SiteError({ file, line: line ?? undefined, column: Math.max(column, 0) + 1, message });
  }
}
