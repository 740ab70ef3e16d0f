import type { FileData } from '@millrace/contract';
import type { Problem, Warn } from '@millrace/text';
import { escapeHtml, isRecord, parseDate } from '@millrace/text';
import type { Page } from '../page.ts';

export const KNOWN_KEYS =
  'title date published updated author tags summary description draft publish layout slug permalink aliases id'.split(
    ' ',
  );

/** Says where a key was written. */
export type Locate = (key: string) => Pick<Problem, 'file' | 'line'>;

/** Drafts go by more spellings than other switches, since a slip would publish one. */
export const YES = /^(?:true|yes|y|on|1)$/i;
export const NO = /^(?:false|no|n|off|0|)$/i;

/** Whether a key of front matter, or a setting, says yes or no in words. Most say neither. */
export const isOn = (value: unknown): boolean => /^(?:true|yes|on)$/i.test(String(value));
export const isOff = (value: unknown): boolean => /^(?:false|no|off)$/i.test(String(value));

/** Repeats `Title` as `title`, and so on, so that steps and layouts need look in one place only. */
export function withKnownKeysInLowerCase(data: FileData): FileData {
  for (const key of Object.keys(data)) {
    const known = key.trim().toLowerCase();
    if (known === key || !KNOWN_KEYS.includes(known)) continue;
    // Of two spellings that disagree, the one that keeps the page private wins.
    const isOverruled =
      known === 'draft'
        ? NO.test(textOf(data.draft) ?? '')
        : known.startsWith('publish') && NO.test(textOf(data[key]) ?? 'unset');
    if (!(known in data) || isOverruled) data[known] = data[key];
  }
  return data;
}

export function textOf(value: unknown): string | undefined {
  if (value === null || value === undefined) return undefined;
  if (Array.isArray(value)) return value.map(textOf).filter(Boolean).join(', ') || undefined;
  if (isRecord(value)) return textOf(value.name);
  return String(value).trim() || undefined;
}

/** Reads `a, b` and `[a, b]` alike, without blanks or repeats. */
export function toTextList(value: unknown): string[] {
  const items: unknown[] = Array.isArray(value) ? value.flat() : (textOf(value)?.split(',') ?? []);
  return [...new Set(items.map(textOf).filter((item) => item !== undefined))];
}

/** The fields of a page that its front matter settles. */
export function pageFieldsFrom(data: FileData, timezone: string, locate: Locate, warn: Warn): Partial<Page> {
  const dateAt = (key: string): Date | undefined => {
    const value = data[key];
    if (value === undefined || value === null || value === '') return undefined;
    if (key === 'published' && (YES.test(String(value)) || NO.test(String(value)))) return undefined;
    const { date, fault } = parseDate(value, timezone);
    if (fault) {
      const message = `The ${key} "${textOf(value)}" ${fault}, so it is ignored.`;
      warn({ ...locate(key), message, remedy: 'Write it as 2031-03-01 or 2031-03-01 10:00 -0700.' });
    }
    return date;
  };
  if (isRecord(data.title)) {
    warn({ ...locate('title'), message: 'The title is not text.', remedy: 'Put quotes around it.' });
  }
  const description = textOf(data.summary) ?? textOf(data.description);
  const layout = textOf(data.layout);
  const fields: Partial<Page> = {
    title: textOf(data.title),
    date: dateAt('date') ?? dateAt('published'),
    updated: dateAt('updated'),
    author: textOf(data.author),
    tags: 'tags' in data ? toTextList(data.tags) : undefined,
    summary: description && escapeHtml(description),
    description,
    layout: layout?.toLowerCase() === 'false' ? false : layout,
    aliases: 'aliases' in data ? toTextList([data.aliases]) : undefined,
    id: textOf(data.id),
  };
  const given: Record<string, unknown> = {};
  for (const key of Object.keys(fields) as (keyof Page)[])
    if (fields[key] !== undefined) given[key] = fields[key];
  return given;
}
