import { isRecord } from '@millrace/core';
import { tableOf } from '../book-parts.ts';
import type { Config } from './config.ts';
import type { Table } from './tables.ts';

const VARIABLE = /(\{%-?\s*raw\s*-?%\})([\s\S]*?)\{%-?\s*endraw\s*-?%\}|\{\{-?\s*([a-z_][\w.]*)\s*-?\}\}/gi;
const SETTINGS = /^(?:site_(?:name|url|author|description)|repo_(?:url|name)|copyright)$/;

/** What the macros and markdownextradata plugins give pages. Undefined for a site with neither. */
export function variablesOf(config: Config): Table | undefined {
  if (!config.plugin('macros', 'markdownextradata')) return undefined;
  const settings = Object.fromEntries(Object.entries(config.values).filter(([key]) => SETTINGS.test(key)));
  const extra = tableOf(config.values.extra);
  return { ...settings, ...extra, config: { ...settings, extra: { ...extra } } };
}

/** Fills in each `{{ name }}` that is known and is text or a number, in code too. */
export function withVariables(body: string, variables: Table): string {
  return body.replace(VARIABLE, (typed, raw: string | undefined, inner: string, path: string) => {
    if (raw) return inner;
    const value = path
      .split('.')
      .reduce<unknown>(
        (holder, key) => (isRecord(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined),
        variables,
      );
    return typeof value === 'string' || typeof value === 'number' ? String(value) : typed;
  });
}
