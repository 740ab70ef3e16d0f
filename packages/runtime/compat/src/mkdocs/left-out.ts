import { lazy } from '@millrace/text';

const ignore = lazy<typeof import('ignore')>('ignore', import.meta.url);

/** Whether lines in the format of .gitignore, or any of the regular expressions, match a path. */
export function matcherOf(lines: string[], patterns: string[] = []): (path: string) => boolean {
  const rules =
    lines.length > 0 ? ignore()({ ignorecase: false, allowRelativePaths: true }).add(lines) : undefined;
  const expressions = patterns.map((pattern) => new RegExp(pattern));
  return (path) => rules?.ignores(path) || expressions.some((expression) => expression.test(path));
}
