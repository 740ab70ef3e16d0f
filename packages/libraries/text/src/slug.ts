/** Symbols that tell words apart, as in C, C++ and C#. */
const SYMBOL_WORDS: Record<string, string> = {
  '+': 'plus',
  '#': 'sharp',
  '&': 'and',
  '@': 'at',
  '%': 'percent',
};

/** A readable, lower-case path segment that keeps letters of every script. May be empty. */
export function slugify(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[+#&@%]/g, (symbol) => `-${SYMBOL_WORDS[symbol]}-`)
    .replace(/[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}]+/gu, '-')
    .replace(/^-|-$/g, '');
}

/** Orders by code unit, the same in every locale. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
