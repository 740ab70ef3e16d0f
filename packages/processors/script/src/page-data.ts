import { type Context, type FileData, isHtml, readPage, SiteError } from '@millrace/core';

/** Front matter: the keys that Millrace knows, and any others. */
export interface PageData extends FileData {
  title?: string;
  /** Text without an offset is read in the site's time zone. */
  date?: string | Date;
  updated?: string | Date;
  author?: string;
  tags?: string | string[];
  summary?: string;
  description?: string;
  draft?: boolean;
  layout?: string | false;
  slug?: string;
  permalink?: string;
  aliases?: string | string[];
  id?: string;
}

const MOST_LEVELS = 100;

function copy(value: unknown, key: string, depth: number): unknown {
  if (isHtml(value) || typeof value === 'bigint') return String(value);
  if (value instanceof Date) return new Date(value);
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (['Null', 'Undefined', 'String', 'Number', 'Boolean'].includes(kind)) return value ?? null;
  if (depth > MOST_LEVELS) {
    throw new SiteError({ message: `The data "${key}" contains itself.`, remedy: 'Refer to it by an id.' });
  }
  if (Array.isArray(value)) return Array.from(value, (item) => copy(item, key, depth + 1));
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === 'function' && !ArrayBuffer.isView(value))
    return copy(toJSON.call(value), key, depth + 1);
  if (kind === 'Object') return copyEntries(value as object, key, depth + 1);
  throw new SiteError({
    message: `The data "${key}" holds a value of type ${kind}.`,
    remedy: kind === 'Promise' ? 'Await it.' : 'Give text, numbers, dates, lists and objects.',
  });
}

function copyEntries(holder: object, top: string | undefined, depth: number): FileData {
  const entries = Object.entries(holder).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, copy(value, top ?? key, depth)]));
}

/** A copy that can be cached and sent to a thread, which views of other pages cannot. */
export function toPageData(data: object): FileData {
  return copyEntries(data, undefined, 0);
}

/** Whether this build leaves out a page with this data, by the same rules as for front matter. */
export function isLeftOut(data: FileData, path: string, context: Context): boolean {
  return readPage(context.createFile(path, '', data), context) === undefined;
}
