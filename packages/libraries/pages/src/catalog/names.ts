import { DATE_PREFIX, foldedPath, nameOf, slugify, withoutExtension } from '@millrace/text';
import { placeOf } from '../endings.ts';

/**
 * What a file can be called, best first: its name as spelt; that name but for punctuation or a
 * leading date; an alias; its title.
 */
export const NAME_KINDS = ['file', 'loose', 'alias', 'title'] as const;
type NameKind = (typeof NAME_KINDS)[number];

export function nameKey(kind: NameKind, name: string): string {
  const plain = foldedPath(name);
  return `${kind} ${kind === 'file' ? plain : slugify(name) || plain}`;
}

/** `a/b/c`, `b/c` and `c`: a name may have as many of its folders as tell it from others. */
function tailsOf(path: string): string[] {
  return path === '' ? [] : path.split('/').map((_name, index, names) => names.slice(index).join('/'));
}

/** The keys under which a file is found. */
export function nameKeysOf(
  source: string,
  page: { isIndex: boolean; title: string; aliases: string[] } | undefined,
): string[] {
  const place = placeOf(source, page?.isIndex ?? false);
  const files = [source, ...(page ? [withoutExtension(source), place] : [])].flatMap(tailsOf);
  const keys = [...new Set(files)].flatMap((name) => [nameKey('file', name), nameKey('loose', name)]);
  if (!page) return keys;
  return [
    ...keys,
    nameKey('loose', nameOf(place).replace(DATE_PREFIX, '')),
    // One that starts with a slash is a former address, not a name.
    ...page.aliases.filter((alias) => !alias.startsWith('/')).map((alias) => nameKey('alias', alias)),
    nameKey('title', page.title),
  ];
}

/** The first of the files that are fewest folders up from `from`, and then fewest down. */
export function nearest<File extends { source: string }>(files: File[], from: string): File | undefined {
  const here = from.split('/').slice(0, -1);
  let best: { file: File; shared: number; depth: number } | undefined;
  for (const file of files) {
    const folders = file.source.split('/').slice(0, -1);
    let shared = 0;
    while (shared < here.length && here[shared] === folders[shared]) shared++;
    if (!best || shared > best.shared || (shared === best.shared && folders.length < best.depth))
      best = { file, shared, depth: folders.length };
  }
  return best?.file;
}
