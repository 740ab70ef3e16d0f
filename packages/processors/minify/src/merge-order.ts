import { type Context, compareText, compilePatterns, type FileView, SiteError } from '@millrace/core';
import type { CheckedMergeOptions } from './options.ts';

export function below(folder: string, path: string): string {
  return folder && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path;
}

/** The files to merge, each once. One that is named outright goes there, even if a pattern comes first. */
export function inStatedOrder(context: Context<CheckedMergeOptions>): FileView[] {
  const { into, files: patterns } = context.options;
  const kind = /\.css$/i.test(into) ? /\.css$/i : /\.js$/i;
  const candidates = context.files
    .filter(({ path }) => kind.test(path))
    .sort((a, b) => compareText(a.path, b.path));
  const groups = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .map((pattern) => {
      const test = compilePatterns([pattern]);
      const files = candidates.filter(({ path, source }) =>
        [
          below(context.output, path),
          below(context.input, source),
          ...(pattern.includes('/') ? [source] : []),
        ].some((each) => test(each.normalize())),
      );
      return { pattern, files, isName: !/[*?{]/.test(pattern) && /\.\w+$/.test(pattern) };
    });
  const missing = groups.filter(({ files, isName }) => isName && files.length === 0);
  if (missing.length > 0) {
    throw new SiteError(
      missing.map(({ pattern }) => ({
        message: `There is no "${pattern}" to merge into ${into}.`,
        remedy: 'Check its name, and that Sass or Less is compiled by an earlier step.',
      })),
    );
  }
  const named = new Set(groups.flatMap(({ files, isName }) => (isName ? files : [])));
  return [
    ...new Set(groups.flatMap(({ files, isName }) => files.filter((file) => isName || !named.has(file)))),
  ];
}
