import type { Problem } from '@millrace/core';
import type { Reading } from './read-html.ts';

/** A page differs much when this share of its words, and at least so many, are not on the other one. */
const MUCH = { share: 0.2, words: 15 };
const SHOWN = 8;

/** The words that are left when each of the others has cancelled one. */
function without(words: string[], others: string[]): string[] {
  const counts = new Map<string, number>();
  for (const word of others) counts.set(word, (counts.get(word) ?? 0) + 1);
  return words.filter((word) => {
    const count = counts.get(word) ?? 0;
    counts.set(word, count - 1);
    return count <= 0;
  });
}

export function lostHeadingIds(url: string, old: Reading, now: Reading): Problem | undefined {
  const lost = [...new Set(old.own.headingIds)].filter((id) => !now.anchors.has(id));
  if (lost.length === 0) return undefined;
  return {
    message: `Lost heading ids on ${url}: ${lost.map((id) => `#${id}`).join(', ')}.`,
    remedy: 'To keep one, write it after its heading, as in "## Cooling {#old-id}".',
  };
}

/** Each side's own text is looked for in all of the other page, since themes draw that line differently. */
export function changedText(url: string, old: Reading, now: Reading): Problem | undefined {
  const sides = [
    { what: 'of the old words are missing', words: old.own.words, others: now.allWords },
    { what: 'of the words are new', words: now.own.words, others: old.allWords },
  ];
  for (const { what, words, others } of sides) {
    const odd = without(words, others);
    if (odd.length < Math.max(MUCH.words, words.length * MUCH.share)) continue;
    const percent = Math.round((odd.length / words.length) * 100);
    return {
      message: `The text of ${url} differs: ${percent}% ${what}, such as "${odd.slice(0, SHOWN).join(' ')}".`,
      remedy: 'Look at both pages. The warnings about its source may say why.',
    };
  }
  return undefined;
}
