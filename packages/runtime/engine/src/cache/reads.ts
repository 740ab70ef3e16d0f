import { UNKNOWABLE } from '@millrace/core/run';
import type { Facts, Reads } from './stored.ts';

/** A stage can vouch for all reads of the first two kinds at once. Unknowable ones never hold. */
export const KINDS = { outside: 'o', catalog: 'c', bytes: 'b', unknowable: 'u', reason: 'r' } as const;

/** Nearly all tasks of a stage read the same settings, so those are a group of their own, which is stored once. */
const SETTINGS = `${KINDS.outside} settings`;

/** Its first letter is the kind. */
function groupOf(key: string, value: string): string {
  if (value === UNKNOWABLE) return KINDS.unknowable;
  if (key.startsWith('site:')) return SETTINGS;
  if (/^(?:notes:|(?:fields|column):(?:contents|body))/.test(key)) return KINDS.bytes;
  return /^(?:query|members|fields|column):/.test(key) ? KINDS.catalog : KINDS.outside;
}

export interface Fact {
  key: string;
  value: string;
  group: string;
  /** As it is stored. */
  json: string;
}

export const toFact = (key: string, value: string): Fact => ({
  key,
  value,
  group: groupOf(key, value),
  json: `${JSON.stringify(key)}:${JSON.stringify(value)}`,
});

export function toReads(facts: readonly Fact[]): Reads[] {
  const groups: Record<string, string> = {};
  for (const { group, json } of facts)
    groups[group] = groups[group] ? `${groups[group]},${json}` : `${group[0]}{${json}`;
  return Object.values(groups).map((text) => `${text}}`);
}

export const factsIn = (reads: Reads): Facts => JSON.parse(reads.slice(1));

export const keysIn = (all: readonly Reads[]): string[] =>
  all.flatMap((reads) => Object.keys(factsIn(reads)));

export function splitFact(key: string): { kind: string; argument: string } {
  const colon = key.indexOf(':');
  return { kind: key.slice(0, colon), argument: key.slice(colon + 1) };
}
