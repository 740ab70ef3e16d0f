import type { Violation } from '@millrace/core';

export type Values = Record<string, unknown>;

/** What is checked: a page's front matter, or the site's settings. */
export interface Subject {
  values: Values;
  /** What is known from elsewhere, such as a date in the file's name, for a schema that asks for it. */
  implied: Values;
  /** Keys that Millrace itself reads, which need not be declared. */
  known: readonly string[];
  timezone: string;
}

export interface Outcome {
  values: Values;
  violations: Violation[];
}

/** `"links[0].url"`, in quotes. */
export function fieldName(path: readonly PropertyKey[]): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return `"${steps.join('').replace(/^\./, '')}"`;
}
