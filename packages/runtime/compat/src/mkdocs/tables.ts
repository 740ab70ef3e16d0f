import { isRecord } from '@millrace/core';

export type Table = Record<string, unknown>;

/** Tables are merged key by key. Lists are replaced, unless they are to be joined. */
export function merged(under: Table, over: Table, joinsLists = false): Table {
  const entries = Object.entries(over).map(([key, value]) => {
    const old = under[key];
    if (isRecord(old) && isRecord(value)) return [key, merged(old, value, joinsLists)];
    return [key, joinsLists && Array.isArray(old) && Array.isArray(value) ? [...old, ...value] : value];
  });
  return { ...under, ...Object.fromEntries(entries) };
}
