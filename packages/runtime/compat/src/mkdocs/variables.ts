import { folderOf, isRecord, joinPath } from '@millrace/core';
import * as v from 'valibot';
import { tableOf, wordsOf } from '../book-parts.ts';
import { tidy } from '../translation.ts';
import type { Config } from './config.ts';
import type { Table } from './tables.ts';

const pair = (start: string, end: string) => v.optional(v.tuple([v.string(), v.string()]), [start, end]);

/** How a site writes Jinja. */
export const jinja = v.strictObject({
  variable: pair('{{', '}}'),
  block: pair('{%', '%}'),
  includeDir: v.optional(v.string(), ''),
});

const SETTINGS = /^(?:site_(?:name|url|author|description)|repo_(?:url|name)|copyright)$/;

/** What the macros and markdownextradata plugins give pages. Undefined for a site with neither. */
export function variablesOf(config: Config): Table | undefined {
  if (!config.plugin('macros', 'markdownextradata')) return undefined;
  const settings = Object.fromEntries(Object.entries(config.values).filter(([key]) => SETTINGS.test(key)));
  const extra = tableOf(config.values.extra);
  return { ...settings, ...extra, config: { ...settings, extra: { ...extra } } };
}

export function jinjaOf(config: Config): Table | undefined {
  const macros = config.plugin('macros');
  if (!macros) return undefined;
  const marksOf = (kind: string): string[] | undefined => {
    const [start, end] = ['start', 'end'].map((side) => wordsOf(macros[`j2_${kind}_${side}_string`]));
    return start && end ? [start, end] : undefined;
  };
  const own = wordsOf(macros.include_dir);
  const includeDir = own ? joinPath(folderOf(config.file), own) : config.input;
  return tidy({ variable: marksOf('variable'), block: marksOf('block'), includeDir });
}

/** `(?<…>)` groups for a raw block, an include on a line of its own, and a variable. */
function patternOf({ variable, block }: v.InferOutput<typeof jinja>): RegExp {
  const within = (marks: string[], inner: string): string =>
    marks.map((mark) => mark.replace(/\W/g, '\\$&')).join(String.raw`-?\s*${inner}\s*-?`);
  const include = within(block, String.raw`include\s+["'](?<file>[^"'\n]+)["']`);
  return new RegExp(
    [
      `${within(block, 'raw')}(?<raw>[^]*?)${within(block, 'endraw')}`,
      `^(?<indent>[ \\t>]*)${include}[ \\t]*$`,
      within(variable, String.raw`(?<path>[a-z_][\w.]*)`),
    ].join('|'),
    'gim',
  );
}

/**
 * Fills in each `{{ name }}` that is known and is text or a number, in code too. An include is
 * respelt for the markdown step, which knows what may be included.
 */
export function withVariables(body: string, variables: Table, syntax = v.parse(jinja, {})): string {
  return body.replace(patternOf(syntax), (typed, ...rest) => {
    const { raw, indent, file, path = '' } = rest.at(-1) as Record<string, string | undefined>;
    if (raw !== undefined) return raw;
    if (file) return `${indent}--8<-- "${joinPath(syntax.includeDir, file)}"`;
    const value = path
      .split('.')
      .reduce<unknown>(
        (holder, key) => (isRecord(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined),
        variables,
      );
    return typeof value === 'string' || typeof value === 'number' ? String(value) : typed;
  });
}
