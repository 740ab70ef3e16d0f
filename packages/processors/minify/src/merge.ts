import { createRequire } from 'node:module';
import { decodeText, defineProcessor, type Processor, pathOf } from '@millrace/core';
import { attachMap, chainMaps, type SourceMap } from '@millrace/web-assets';
import type * as Magic from 'magic-string';
import { withEarlierMap } from './earlier-map.ts';
import { below, inStatedOrder } from './merge-order.ts';
import { prepareScripts, prepareStylesheets } from './merge-parts.ts';
import { type CheckedMergeOptions, type MergeOptions, mergeOptions } from './options.ts';

const require = createRequire(import.meta.url);

/** Apart from `minify`, since it must wait for the whole stream, which minifying need not. */
export const merge: Processor<MergeOptions> = defineProcessor<MergeOptions, CheckedMergeOptions>({
  name: 'merge',
  options: mergeOptions,
  include: ({ files }) => [
    '*.css',
    '*.js',
    '*.{css,js}.map',
    ...files.filter((each) => each.startsWith('!')),
  ],
  takes: false,
  gives: ['sourceMap'],
  uses: ['sourceMap'],
  async end(context) {
    const { into, originals, sourceMap } = context.options;
    const files = inStatedOrder(context);
    if (files.length === 0) {
      context.warn({ message: `There is nothing to merge into ${into}.`, remedy: 'Check "files".' });
      return;
    }
    const { Bundle, default: MagicString } = require('magic-string') as typeof Magic;
    const parts = files.map((file) => {
      const { source } = file;
      const origin = { source, relative: below(context.input, source) };
      const attached = file.property<SourceMap>('sourceMap');
      const earlier = withEarlierMap(
        decodeText(file.contents, source, context.warn),
        attached,
        origin,
        context,
      );
      const path = below(context.output, file.path);
      return { ...earlier, source, path, code: new MagicString(earlier.text) };
    });

    const merged = context.createFile(into, '');
    const top = /\.css$/i.test(into)
      ? prepareStylesheets(parts, pathOf(merged))
      : await prepareScripts(parts);
    const bundle = new Bundle();
    for (const { path, code } of parts) bundle.addSource({ filename: path, content: code });
    bundle.prepend(top.map((line) => `${line}\n`).join(''));
    merged.contents = Buffer.from(`${bundle.toString().trimEnd()}\n`);

    if (!originals) {
      const gone = new Set(files.flatMap(({ path }) => [path, `${path}.map`]));
      for (const file of context.files) if (gone.has(file.path)) context.drop(file);
    }
    const maps = new Map(parts.map(({ path, map }) => [path, map]));
    if (!sourceMap && !parts.some(({ map }) => map)) return merged;
    const own = bundle.generateMap({ hires: 'boundary', includeContent: true }) as SourceMap;
    const output = sourceMap ?? parts.find((part) => part.output)?.output ?? false;
    return attachMap(
      merged,
      chainMaps(own, (source) => maps.get(source)),
      output,
      context,
    );
  },
});
