import { lazy } from './lazy.ts';

const levenshtein = lazy<typeof import('fastest-levenshtein')>('fastest-levenshtein', import.meta.url);

/** The candidate that a misspelt word most likely stands for, if any is close. */
export function closestMatch(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = levenshtein().distance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** A remedy for an unknown name: the likely one, or else all of them. */
export function suggest(word: string, candidates: readonly string[]): string {
  const match = closestMatch(word, candidates);
  if (match) return `Did you mean "${match}"?`;
  return candidates.length > 0 ? `Use one of: ${candidates.join(', ')}.` : 'Remove it.';
}
