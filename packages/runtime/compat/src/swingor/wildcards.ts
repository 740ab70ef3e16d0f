import { joinPath } from '@millrace/core';
import { literally } from '../folders.ts';

/** .NET's wildcards as patterns. `*.*` is every file, and a `?` at the end of a name may match nothing. */
export function toPatterns(wildcards: string[]): string[] {
  const spellings = (pattern: string): string[] => {
    const shorter = pattern.replace(/\?(?=\.|$)/, '');
    return shorter === pattern ? [pattern] : [...spellings(shorter), pattern];
  };
  const patterns = wildcards.map((typed) => literally(typed.replaceAll('\\', '/').replace(/^\*\.\*$/, '*')));
  return [...new Set(patterns.flatMap(spellings))];
}

const isAnchored = (pattern: string): boolean => /\/./.test(pattern);

/** Patterns for a folder, as seen from above it. */
export function fromAbove(folder: string, patterns: string[]): string[] {
  if (folder === '') return patterns;
  return patterns.map((pattern) =>
    joinPath(literally(folder), isAnchored(pattern) ? pattern.replace(/^\.?\//, '') : `**/${pattern}`),
  );
}

/** Patterns for a folder, as seen from this sub-folder of it. */
export function fromWithin(folder: string, patterns: string[]): string[] {
  if (folder === '') return patterns;
  const prefix = `${literally(folder)}/`.toLowerCase();
  return patterns.flatMap((typed) => {
    const pattern = typed.replace(/^\.?\//, '');
    if (prefix.startsWith(`${pattern.replace(/\/$/, '').toLowerCase()}/`)) return '*';
    if (!isAnchored(typed)) return typed;
    return pattern.toLowerCase().startsWith(prefix) ? `/${pattern.slice(prefix.length)}` : [];
  });
}
