import { isUtf8 } from 'node:buffer';
import {
  type Context,
  defineProcessor,
  isSiteError,
  type Processor,
  pathOf,
  SiteError,
  type SiteFile,
} from '@millrace/core';
import { isHtmlFile, mayBePage, PAGE_FILES } from '@millrace/pages';
import { attachMap, chainMaps } from '@millrace/web-assets';
import { codeBanner, withHeader, withHtmlBanner } from './banner.ts';
import { type Minified, minifyJs } from './code.ts';
import { minifyCss } from './css.ts';
import { withEarlierMap } from './earlier-map.ts';
import { minifyHtml, tidyHtml } from './html.ts';
import { type MinifyOptions, type Options, options } from './options.ts';

async function page(file: SiteFile, context: Context<Options>): Promise<void> {
  const { html, banner } = context.options;
  // Saved as UTF-8, it would no longer be what it says that it is.
  const declaresOther = /<meta\s[^>]*charset=["']?(?!utf-?8)\w/i.test(
    file.contents.toString('latin1', 0, 1024),
  );
  if ((!html && !banner) || (declaresOther && !isUtf8(file.contents))) return;
  let text = context.textOf(file);
  if (html) text = html === 'tidy' ? tidyHtml(text, context) : await minifyHtml(text, context);
  file.contents = Buffer.from(banner ? withHtmlBanner(text, banner) : text);
}

/** A line of compiled CSS or of a merged script is not that line of the file's source. */
function inGeneratedFile(error: unknown, path: string): unknown {
  if (!isSiteError(error)) return error;
  return new SiteError(
    error.problems.map(({ line, message, remedy }) => ({
      message: `In line ${line} of ${path}: ${message}`,
      remedy,
    })),
  );
}

async function code(file: SiteFile, language: 'css' | 'js', context: Context<Options>): Promise<SiteFile[]> {
  const { banner, sourceMap, [language]: isWanted } = context.options;
  const earlier = withEarlierMap(context.textOf(file), file.sourceMap, file.origin, context);
  const output = sourceMap ?? earlier.output;
  const name = output || file.sourceMap ? file.origin.relative : undefined;
  const charset = language === 'css' ? /^(?:@charset "[^"]*";)?/.exec(earlier.text)?.[0] : undefined;

  let result: Minified = { text: earlier.text.slice(charset?.length), map: earlier.map };
  try {
    if (isWanted) {
      result =
        language === 'css' ? minifyCss(earlier.text, context.warn, name) : await minifyJs(earlier.text, name);
      result.map &&= chainMaps(result.map, () => earlier.map);
    }
  } catch (error) {
    throw file.origin.source.endsWith(file.extname) ? error : inGeneratedFile(error, pathOf(file));
  }
  const comment = banner ? [codeBanner(banner)] : [];
  const needsCharset = language === 'css' && /\P{ASCII}/u.test(result.text + comment);
  const { text, map } = withHeader(result, [...(needsCharset ? ['@charset "UTF-8";'] : []), ...comment]);
  file.contents = Buffer.from(text);
  return map ? attachMap(file, map, output, context) : [file];
}

export const minify: Processor<MinifyOptions> = defineProcessor<MinifyOptions, Options>({
  name: 'minify',
  options,
  include: [...PAGE_FILES, '*.{css,js,mjs,cjs}', '*.{css,js,mjs,cjs}.map'],
  gives: ['sourceMap'],
  uses: ['sourceMap'],
  file(file, context) {
    const [, ending, isMap] = /\.(css|[mc]?js)(\.map)?$/i.exec(pathOf(file)) ?? [];
    if (!ending) {
      const isBarePage = file.page && /^\s*<!doctype html/i.test(file.contents.toString('latin1', 0, 64));
      if (isBarePage || isHtmlFile(file.path)) return page(file, context);
      // A source that no step has made a page of must not be published for having been looked at.
      if (mayBePage(file.path)) file.taken ??= false;
      return;
    }
    const language = ending.toLowerCase() === 'css' ? 'css' : 'js';
    const cameMinified = !file.origin.madeBy && /\.min\.\w+(?:\.map)?$/i.test(file.origin.source);
    if (cameMinified || !(context.options[language] || context.options.banner)) return;
    // The old map describes code that is no more; the new one comes with the code.
    return isMap ? null : code(file, language, context);
  },
});
