import { posix } from 'node:path';
import {
  type Context,
  defineProcessor,
  moveTo,
  type Processor,
  pathOf,
  type SiteFile,
  withoutExtension,
} from '@millrace/core';
import { attachMap, chainMaps } from '@millrace/web-assets';
import { bundleCss } from './bundle-css.ts';
import { compileLess } from './compile-less.ts';
import { compileSass } from './compile-sass.ts';
import { type Options, options, type StylesOptions } from './options.ts';

export type { StylesOptions };

/** A name that starts with `_`, or Sass or Less in a folder whose name does. */
const PARTIAL = /(?:^|\/)_(?:[^/]*|.*\.(?:s[ac]ss|less))$/i;

/** From the input folder, as gulp has it. Where a package or an outside folder lies is this machine's affair. */
function nameInMap(source: string, file: SiteFile, context: Context): string {
  if (source === file.origin.source) return file.origin.relative;
  const inPackage = /^.*(node_modules\/.*)$/.exec(source)?.[1];
  const isOutside = /^(?:\.\.\/|\/|\w:)/.test(source);
  if (inPackage) return inPackage;
  if (isOutside && !source.startsWith(`${context.input}/`)) return `external/${posix.basename(source)}`;
  return posix.relative(`/${context.input}`, `/${source}`);
}

export const styles: Processor<StylesOptions> = defineProcessor<StylesOptions, Options>({
  name: 'styles',
  options,
  include: ['*.scss', '*.sass', '*.less', '*.css'],
  gives: ['sourceMap'],
  uses: ['sourceMap'],
  async file(file, context) {
    const path = pathOf(file);
    const language = /\.(s[ac]ss|less|css)$/i.exec(path)?.[1]?.toLowerCase();
    if (!language) return;
    if (PARTIAL.test(path)) return null;

    const earlier = file.sourceMap;
    const wantsMap = Boolean(earlier || context.options.sourceMap);
    const written = { source: file.origin.source, text: context.textOf(file) };
    const compile = language === 'less' ? compileLess : compileSass;
    const compiled = language === 'css' ? written : await compile(written, wantsMap, context);
    const { text, map } = bundleCss(compiled, wantsMap, context);
    file.contents = Buffer.from(text);
    if (language !== 'css') moveTo(file, `${withoutExtension(path)}.css`);
    if (!map) return;

    const named = { ...map, sources: map.sources.map((source) => nameInMap(source, file, context)) };
    const chained = chainMaps(named, (source) => (source === file.origin.relative ? earlier : undefined));
    return attachMap(file, chained, context.options.sourceMap, context);
  },
});

export default styles;
