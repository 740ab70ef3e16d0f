import { digestOf } from './digest.ts';
import { compareText, slugify } from './slug.ts';

/** File systems refuse names of more than 255 bytes. */
const LONGEST_SLUG_BYTES = 200;

/** What a slug drops although it may tell names apart. Spaces and dashes between words do not. */
const PUNCTUATION = /^[-_]|[-_]$|[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}\p{Pd}\p{Cf}\s_'’+#&@%]/gu;

const PUNCTUATION_WORDS: Record<string, string> = {
  '.': 'dot',
  '*': 'star',
  '/': 'slash',
  '!': 'bang',
  '?': 'question',
  ':': 'colon',
  '-': 'minus',
  _: 'underscore',
  $: 'dollar',
};

const markOf = (text: string): string => Buffer.from(digestOf(Buffer.from(text))).toString('hex', 0, 5);

/** A name as a folder's: never empty and never too long. */
export function slugOf(name: string): string {
  const slug = slugify(name);
  if (slug && Buffer.byteLength(slug) <= LONGEST_SLUG_BYTES) return slug;
  const mark = markOf(slug || name);
  return slug ? `${[...slug].slice(0, 40).join('')}-${mark}` : mark;
}

/** Whether a term's folder is its `slugOf`, whatever other terms there are. */
export function isPlainTerm(name: string): boolean {
  return name.search(PUNCTUATION) === -1;
}

/** `.NET` as `dot-net`. */
function spelledSlugOf(name: string): string {
  const inWords = (sign: string): string =>
    ` ${PUNCTUATION_WORDS[sign] ?? `u${sign.codePointAt(0)?.toString(16)}`} `;
  return slugOf(name.normalize().replace(PUNCTUATION, inWords));
}

/**
 * The folder of each term of one taxonomy, for its list and its feeds. Where names that differ in punctuation
 * want one folder, the plain name has it and the others are spelled out. Those in `settled` keep theirs.
 */
export function termFolders(
  names: Iterable<string>,
  settled: ReadonlyMap<string, string> = new Map(),
): Map<string, string> {
  const terms = [...new Set([...settled.keys(), ...names])].map((name) => {
    const slug = slugOf(name);
    const spelled = spelledSlugOf(name);
    return { name, slug, spelled, id: `${slug} ${spelled}` };
  });
  terms.sort((a, b) => Number(isPlainTerm(b.name)) - Number(isPlainTerm(a.name)) || compareText(a.id, b.id));

  const folders = new Map<string, string>();
  const taken = new Set<string>();
  const claim = (id: string, folder: string | undefined): void => {
    if (folder === undefined || folders.has(id) || taken.has(folder)) return;
    folders.set(id, folder);
    taken.add(folder);
  };
  for (const { id, name } of terms) claim(id, settled.get(name));
  for (const { id, slug } of terms) claim(id, slug);
  for (const { id, spelled } of terms) claim(id, spelled);
  return new Map(terms.map(({ id, name, spelled }) => [name, folders.get(id) ?? `${spelled}-${markOf(id)}`]));
}
