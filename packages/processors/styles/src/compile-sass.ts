import { createRequire } from 'node:module';
import { posix, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  type Context,
  decodePath,
  folderOf,
  nameOf,
  type Problem,
  projectPath,
  SiteError,
} from '@millrace/core';
import type { SourceMap } from '@millrace/web-assets';
import type * as Sass from 'sass';
import { findImport, firstExisting, type Language } from './find-import.ts';
import type { Options } from './options.ts';
import type { Stylesheet } from './stylesheet.ts';

const require = createRequire(import.meta.url);

function syntaxOf(path: string): Sass.Syntax {
  if (/\.sass$/i.test(path)) return 'indented';
  return /\.css$/i.test(path) ? 'css' : 'scss';
}

/** Sass's own rules for partials, endings, import-only files and indexes. */
function sassLanguage(fromImport: boolean, entry: string, context: Context): Language {
  const onlyOne = (paths: string[]): string | undefined => {
    const found = paths
      .flatMap((path) => [posix.join(folderOf(path), `_${nameOf(path)}`), path])
      // css/main.scss may import the main.scss of a load path.
      .filter((path) => path !== entry && firstExisting([path], context));
    if (found.length > 1) throw new Error(`This could mean ${found.join(' or ')}. Rename one of them.`);
    return found[0];
  };
  const withEnding = (stem: string): string | undefined =>
    onlyOne([`${stem}.sass`, `${stem}.scss`]) ?? onlyOne([`${stem}.css`]);
  const named = (stem: string): string | undefined =>
    (fromImport ? withEnding(`${stem}.import`) : undefined) ?? withEnding(stem);
  return {
    fields: ['sass', 'style'],
    fileAt: (path) =>
      /\.(?:s[ac]ss|css)$/.test(path) ? onlyOne([path]) : (named(path) ?? named(posix.join(path, 'index'))),
  };
}

/** Sass runs in this process and is given no loader but ours, so it reads nothing unrecorded. */
export function compileSass(sheet: Stylesheet, wantsMap: boolean, context: Context<Options>): Stylesheet {
  const sass = require('sass') as typeof Sass;
  const urlOf = (path: string): URL => pathToFileURL(resolve(context.root, path));
  const pathAt = (url: URL | string): string =>
    String(url).startsWith('file:') ? projectPath(context.root, fileURLToPath(String(url))) : sheet.source;
  const placeOf = (span: Sass.SourceSpan | undefined): Partial<Problem> =>
    span?.url ? { file: pathAt(span.url), line: span.start.line + 1, column: span.start.column + 1 } : {};

  const importer: Sass.Importer<'sync'> = {
    nonCanonicalScheme: 'pkg',
    canonicalize(url, { fromImport, containingUrl }) {
      const language = sassLanguage(fromImport, sheet.source, context);
      const found = url.startsWith('file:')
        ? language.fileAt(pathAt(url))
        : findImport(
            decodePath(url),
            containingUrl ? pathAt(containingUrl) : sheet.source,
            language,
            context,
          );
      return found ? urlOf(found) : null;
    },
    load: (url) => ({
      contents: context.readText(pathAt(url)) ?? '',
      syntax: syntaxOf(url.pathname),
      sourceMapUrl: url,
    }),
  };

  try {
    // Jekyll marks a stylesheet with empty front matter.
    const { css, sourceMap } = sass.compileString(
      sheet.text.replace(/^---[ \t]*\n(?:#.*\n|\n)*---/, blankLines),
      {
        url: urlOf(sheet.source),
        syntax: syntaxOf(sheet.source),
        importer,
        importers: [importer],
        sourceMap: wantsMap,
        sourceMapIncludeSources: true,
        alertColor: false,
        logger: {
          warn(message, { deprecation, span, stack }) {
            if (/^\d+ repetitive deprecation warnings/.test(message)) return;
            const place = span ? placeOf(span) : placeInStack(stack, context);
            if (deprecation && (!context.options.deprecations || place.file?.includes('node_modules/')))
              return;
            context.warn({ ...place, message: message.split('\n\n')[0] as string });
          },
          debug: (message, { span }) => context.warn({ ...placeOf(span), message: `Debug: ${message}` }),
        },
      },
    );
    const map =
      sourceMap && ({ ...sourceMap, version: 3, sources: sourceMap.sources.map(pathAt) } as SourceMap);
    return { source: sheet.source, text: css && `${css}\n`, map };
  } catch (error) {
    if (!(error instanceof sass.Exception)) throw error;
    const isMissing = error.sassMessage.startsWith("Can't find stylesheet");
    throw new SiteError({
      ...placeOf(error.span),
      message: isMissing ? `Can't find the stylesheet in ${error.span.text}.` : error.sassMessage,
      remedy: isMissing ? 'Check its name, add its folder to loadPaths, or install its package.' : undefined,
    });
  }
}

function blankLines(text: string): string {
  return text.replace(/.+/g, '');
}

/** `@warn` comes with no span, only a trace whose paths are relative to the working directory. */
function placeInStack(stack: string | undefined, context: Context): Partial<Problem> {
  const [, path, line, column] = /^(.+?) (\d+):(\d+) /.exec(stack ?? '') ?? [];
  return path
    ? { file: projectPath(context.root, resolve(path)), line: Number(line), column: Number(column) }
    : {};
}
