import { type Context, folderOf, isRecord, joinPath, type Problem, parseYaml } from '@millrace/core';
import { readSource } from '@millrace/pages';
import { tableOf, wordsOf } from '../book-parts.ts';
import { titleOfFile } from './names.ts';
import { merged, type Table } from './tables.ts';

export interface Source {
  meta: Table;
  body: string;
  bodyLine: number;
  warnings: Problem[];
}

/** MultiMarkdown's `Key: value` lines, which MkDocs takes off the top of a page that has no front matter. */
const KEY_LINES = /^(?: {0,3}[\w-]+:.*\n(?: {4}.*\S.*\n)*)+/;

function ownMeta(text: string, file: string, context: Context): Source {
  const lines = KEY_LINES.exec(text)?.[0];
  if (!lines) {
    const { data, body, bodyLine, warnings } = readSource(text, file, context);
    return { meta: data, body, bodyLine, warnings };
  }
  const pairs = [...lines.replace(/\n {4,}/g, ' ').matchAll(/([\w-]+):(.*)/g)];
  const meta = Object.fromEntries(pairs.map(([, key = '', value = '']) => [key.toLowerCase(), value.trim()]));
  return { meta, body: text.slice(lines.length), bodyLine: lines.split('\n').length, warnings: [] };
}

function defaultsIn(folder: string, top: string, metaFile: string, outer: Context): Table {
  return outer.memo(`meta ${folder}`, (context) => {
    const file = joinPath(folder, metaFile);
    const above = folder === top || folder === '' ? {} : defaultsIn(folderOf(folder), top, metaFile, context);
    return merged(above, tableOf(parseYaml(context.readText(file) ?? '', file)), true);
  });
}

/** Splits a page, and lays its keys over those of each `metaFile` between it and `top`. */
export function readMeta(
  text: string,
  place: { file: string; top: string; metaFile?: string },
  context: Context,
): Source {
  const { file, top, metaFile } = place;
  const source = ownMeta(text, file, context);
  if (!metaFile) return source;
  return { ...source, meta: merged(defaultsIn(folderOf(file), top, metaFile, context), source.meta, true) };
}

/** A page's title as MkDocs knows it before rendering, which is when posts get their addresses. */
export function typedTitleOf({ meta, body }: Source, path: string): string {
  return wordsOf(meta.title) ?? /^\s*# (.*)/.exec(body)?.[1]?.trim() ?? titleOfFile(path);
}

export const createdOf = ({ date }: Table): string | undefined =>
  wordsOf(isRecord(date) ? date.created : date);
