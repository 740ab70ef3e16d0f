import { posix } from 'node:path';
import {
  type Context,
  defineProcessor,
  folderOf,
  joinPath,
  moveTo,
  nameOf,
  type Processor,
  withoutExtension,
} from '@millrace/core';
import * as v from 'valibot';
import { below, filesBelow } from '../folders.ts';
import { RAZOR, razorProblem } from './razor.ts';

const options = v.strictObject({
  index: v.pipe(
    v.optional(v.string(), 'index'),
    v.description('The name of the pages that stand for their folders.'),
  ),
  urls: v.pipe(
    v.optional(v.picklist(['bare', 'file']), 'bare'),
    v.description('Whether a.md becomes a (bare) or a.html (file). Index pages always end in .html.'),
  ),
  layoutName: v.pipe(v.optional(v.string(), '_Layout'), v.description('The name of Razor layouts.')),
  layouts: v.pipe(
    v.optional(v.array(v.string()), []),
    v.description('Layout files. A page gets the nearest in its folder or above, else the first.'),
  ),
});

export type IronBeardPagesOptions = v.InferInput<typeof options>;

/** The layouts that have been written in the place of Razor ones, among some files. */
export const layoutsAmong = (files: string[], layoutName: string): string[] =>
  files.filter(
    (path) =>
      /\.(?:liquid|tsx|html)$/i.test(path) &&
      withoutExtension(nameOf(path)).toLowerCase() === layoutName.toLowerCase(),
  );

/** A layout may be written after `ssg import` has listed those that there were. */
function allLayouts(listed: string[], layoutName: string, outer: Context): string[] {
  const found = outer.memo(`layouts ${layoutName}`, (context) => {
    const files = filesBelow(context.input, [joinPath(context.input, 'www')], context);
    return layoutsAmong(files, layoutName).map((path) => joinPath(context.input, path));
  });
  return [...listed, ...found.filter((path) => !/\.html$/i.test(path))];
}

function layoutFor(source: string, layouts: string[]): string | undefined {
  const above = layouts.filter((path) => below(folderOf(path), source) !== undefined);
  const layout = above.sort((a, b) => folderOf(b).length - folderOf(a).length)[0] ?? layouts[0];
  return layout && `./${posix.relative(`/${folderOf(source)}`, `/${layout}`)}`;
}

/** Gives pages IronBeard's paths and layout, and names each Razor file, since it cannot be built. */
export const ironBeardPages: Processor<IronBeardPagesOptions> = defineProcessor({
  name: 'ironbeard-pages',
  options,
  takes: false,
  reserves: ({ layouts }) => layouts,
  file(file, context): void {
    const { index, urls, layoutName, layouts } = context.options;
    const { source, relative, madeBy } = file.origin;
    const problem = RAZOR.test(source) && razorProblem(source, layoutName, context);
    if (problem) context.warn(problem);
    if (!file.page || madeBy) return;
    const stem = withoutExtension(relative);
    const isIndex = nameOf(stem).toLowerCase() === index.toLowerCase();
    moveTo(file, isIndex || urls === 'file' ? `${stem}.html` : stem);
    file.page.isIndex = isIndex;
    const layout = file.page.layout ?? layoutFor(source, allLayouts(layouts, layoutName, context));
    if (layout !== undefined) file.page.layout = layout;
  },
});
