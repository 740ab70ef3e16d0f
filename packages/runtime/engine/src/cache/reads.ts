import { UNKNOWABLE } from '@millrace/core/run';
import type { Facts, Reads } from './stored.ts';

/** A stage can vouch for all reads of the first two kinds at once. Unknowable ones never hold. */
export const KINDS = { outside: 'o', catalog: 'c', bytes: 'b', unknowable: 'u', reason: 'r' } as const;

function kindOf(key: string, value: string): string {
  if (value === UNKNOWABLE) return KINDS.unknowable;
  if (/^(?:notes:|(?:fields|column):(?:contents|body))/.test(key)) return KINDS.bytes;
  return /^(?:query|members|fields|column):/.test(key) ? KINDS.catalog : KINDS.outside;
}

export function toReads(facts: Facts): Reads[] {
  const byKind: Record<string, string> = {};
  for (const key in facts) {
    const value = facts[key] as string;
    const kind = kindOf(key, value);
    byKind[kind] =
      `${byKind[kind] ? `${byKind[kind]},` : `${kind}{`}${JSON.stringify(key)}:${JSON.stringify(value)}`;
  }
  return Object.values(byKind).map((text) => `${text}}`);
}

export const factsIn = (reads: Reads): Facts => JSON.parse(reads.slice(1));

export const keysIn = (all: readonly Reads[]): string[] =>
  all.flatMap((reads) => Object.keys(factsIn(reads)));

export function splitFact(key: string): { kind: string; argument: string } {
  const colon = key.indexOf(':');
  return { kind: key.slice(0, colon), argument: key.slice(colon + 1) };
}
