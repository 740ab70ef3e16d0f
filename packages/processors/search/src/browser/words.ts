/**
 * Cuts text into words, for the index and for the browser alike. The ranges are spelled out, and nothing asks
 * `Intl`, so that the two agree whichever dictionaries and version of Unicode each has.
 */

/** Han, kana and Hangul, where most words have one or two characters. */
export const SYLLABIC = String.raw`\u3005-\u3007\u3041-\u309a\u309d-\u309f\u30a1-\u30fa\u30fc-\u30ff\u3105-\u312f\u3131-\u318e\u31f0-\u31ff\u3400-\u4dbf\u4e00-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff66-\uff9f\u{20000}-\u{3ffff}`;
/** Thai, Lao, Burmese and Khmer: alphabets that put no spaces between words. */
const ALPHABETIC = String.raw`\u0e01-\u0e3a\u0e40-\u0e4e\u0e81-\u0ecd\u1000-\u103f\u1050-\u109f\u1780-\u17d3`;
const LETTERS = String.raw`a-zA-Z0-9\xaa\xb5\xba\xc0-\xd6\xd8-\xf6\xf8-\u037d\u0386\u0388-\u0556\u0560-\u0588\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4-\u05f2\u0610-\u061a\u0620-\u0669\u066e-\u06d3\u06d5-\u0963\u0966-\u0df3\u0e50-\u0e59\u0ed0-\u0ed9\u0f18-\u0fbc\u1040-\u1049\u10a0-\u135f\u1369-\u166c\u17e0-\u17e9\u180b-\u1fff\u2c00-\u2dff\ua000-\uabff\ufb00-\ufdfb\ufe70-\ufefc\uff10-\uff19\uff21-\uff3a\uff41-\uff5a\u{10000}-\u{1efff}`;
const EMOJI = String.raw`\u{1f300}-\u{1faff}`;
const JOINERS = /[-_'’\u2010\u2011\u200c]+/g;
const PART_EDGES = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L}{2})(?=\d)/u;
/** Those of Latin, Greek and Cyrillic, and the vowel points of Hebrew and Arabic. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|\u0640/g;
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};
const UNPLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');
const UNSPACED = new RegExp(`^[${SYLLABIC}${ALPHABETIC}]`, 'u');
const NOT_ASCII = /[^ -~]/;
export const LONGEST_WORD = 48;

/** In a term, between a word without its accents and the word with them, which a stemmer needs. */
export const WITH_ACCENTS = '\x01';
/** Starts the terms that hold the words of titles once more, for prefixes too short to look up in the text. */
export const IN_TITLE = '\x02';

/** Matches each word, and each run of a script that has no spaces. `extra` is punctuation that counts as letters. */
export function tokenPattern(extra = ''): RegExp {
  const escaped = [...extra].map((character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  const letters = `[${LETTERS}${escaped.join('')}]+`;
  // A joiner that is also a letter could be matched in two ways, but no match can fail after its first letter.
  const word = `${letters}(?:(?:${JOINERS.source}|(?<=\\d)\\.(?=\\d))${letters})*`;
  return new RegExp(`${word}|[${SYLLABIC}]+|[${ALPHABETIC}]+|[${EMOJI}]`, 'gu');
}

/** Text without the invisible characters that would cut a word in two. */
export function clean(text: string): string {
  return text.replace(/[\xad\u200b\u2060\ufeff]/g, '').normalize();
}

/** For a run of a script without spaces, the length of the overlapping pieces that stand for it. For a word, 0. */
export function pieceLengthOf(token: string): number {
  const first = token.charCodeAt(0);
  if (first < 0xe00 || !UNSPACED.test(token)) return 0;
  return first < 0x3000 ? 3 : 2;
}

/** A run with its half-width and other variant characters in their usual forms. */
export function usualForm(run: string): string {
  return /[\uf900-\uff9f]/.test(run) ? run.normalize('NFKC') : run;
}

export function withoutAccents(word: string): string {
  if (!NOT_ASCII.test(word)) return word;
  return word
    .normalize('NFD')
    .replace(ACCENTS, '')
    .replace(UNPLAIN, (letter) => PLAIN[letter] as string);
}

function termOf(word: string): string {
  const lower = (NOT_ASCII.test(word) ? word.normalize('NFKC') : word).toLowerCase().slice(0, LONGEST_WORD);
  const plain = withoutAccents(lower);
  return plain === lower ? lower : plain + WITH_ACCENTS + lower;
}

/** The term for a whole word, then those for its parts if it has any, as `useSelector` and `max_width` do. */
export function termsOf(word: string): string[] {
  if (/^[A-Z]?[a-z]*$/.test(word)) return [termOf(word)];
  const joined = word.split(JOINERS).filter(Boolean);
  const parts = joined.flatMap((piece) => piece.slice(0, 4 * LONGEST_WORD).split(PART_EDGES));
  return [joined.join('') || word, ...(parts.length > 1 ? parts : [])].map(termOf);
}

export const plainOf = (term: string): string => term.split(WITH_ACCENTS)[0] as string;
export const spellingOf = (term: string): string => term.slice(term.indexOf(WITH_ACCENTS) + 1);
