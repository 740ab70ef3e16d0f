import { lazy, nameOf } from '@millrace/text';
import type { Origin } from './file.ts';

const picomatch = lazy<typeof import('picomatch')>('picomatch', import.meta.url);

export type PathTest = (path: string) => boolean;
export type FileTest = (path: string, origin: Origin) => boolean;

const isNegated = (pattern: string): boolean => /^!(?!\()/.test(pattern);

function compileOne(typed: string): PathTest {
  const pattern = typed.trim().replaceAll('\\', '/').normalize();
  if (pattern === '**' || pattern === '*') return () => true;
  const bare = pattern.replace(/^\.?\//, '').replace(/\/$/, '');
  if (bare === '') return () => pattern !== '';
  const glob = picomatch().makeRe(bare, { nocase: true, dot: true, windows: false });
  // A name such as "notes [old].md" is meant as it stands, whatever a glob would make of it.
  const literal = bare.toLowerCase();
  const matches: PathTest = (path) =>
    glob.test(path) || (path.length === literal.length && path.toLowerCase() === literal);
  const isAnyDepth = !pattern.replace(/\/$/, '').includes('/');
  if (isAnyDepth && bare.startsWith('*.')) return (path) => glob.test(nameOf(path));
  if (isAnyDepth) return (path) => path.split('/').some(matches);
  return (path) =>
    path.split('/').some((_name, index, names) => matches(names.slice(0, index + 1).join('/')));
}

/**
 * Patterns ignore case. One with no slash matches a name at any depth; one that matches a folder
 * matches all that is in it; one that starts with `!` takes matches back.
 */
export function compilePatterns(patterns: readonly string[]): PathTest {
  const wanted = patterns.filter((pattern) => !isNegated(pattern)).map(compileOne);
  const unwanted = patterns.filter(isNegated).map((pattern) => compileOne(pattern.slice(1)));
  if (wanted.length === 0 && unwanted.length > 0) wanted.push(() => true);
  if (wanted.length === 1 && unwanted.length === 0) return wanted[0] as PathTest;
  return (path) => wanted.some((test) => test(path)) && !unwanted.some((test) => test(path));
}

function anyPathOf(patterns: readonly string[]): FileTest {
  const test = compilePatterns(patterns);
  // From the project's top only for patterns with a folder, or the input's own name would match everything.
  const withFolder = patterns.filter((pattern) => /[/\\]./.test(pattern));
  const testInProject = withFolder.length > 0 ? compilePatterns(withFolder) : undefined;
  return (path, { relative, source }) =>
    test(path.normalize()) ||
    (relative !== path && test(relative.normalize())) ||
    (testInProject?.(source.normalize()) ?? false);
}

/** What is taken back by any of a file's paths stays so, whatever its other paths match. */
function fileTestOf(patterns: readonly string[]): FileTest {
  const wanted = patterns.filter((pattern) => !isNegated(pattern));
  if (wanted.length === patterns.length) return anyPathOf(wanted);
  const isWanted = anyPathOf(wanted.length > 0 ? wanted : ['**']);
  const isUnwanted = anyPathOf(patterns.filter(isNegated).map((pattern) => pattern.slice(1)));
  return (path, origin) => isWanted(path, origin) && !isUnwanted(path, origin);
}

/** Tests a file's current path and its source path. No `include` means every file. */
export function compileFileTest(include: readonly string[], exclude: readonly string[]): FileTest {
  const isIncluded = include.length > 0 ? fileTestOf(include) : undefined;
  const isExcluded = exclude.length > 0 ? fileTestOf(exclude) : undefined;
  return (path, origin) => (isIncluded?.(path, origin) ?? true) && !isExcluded?.(path, origin);
}
