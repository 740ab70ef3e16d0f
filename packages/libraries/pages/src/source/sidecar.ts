import type { Context, SiteFile } from '@millrace/contract';
import { isRecord, isSiteError, nameOf, orUndefined, parseJson, withoutExtension } from '@millrace/text';
import { lineOfKey } from './front-matter.ts';

export interface Sidecar {
  file: string;
  data: Record<string, unknown>;
  lineOf(key: string): number | undefined;
}

/** The front matter in `a.json` or `a.md.json` beside `a.md`. JSON that is not an object is an ordinary file. */
export function readSidecar(source: string, context: Context): Sidecar | undefined {
  const stem = withoutExtension(source);
  const names = [`${source}.json`.toLowerCase(), `${stem}.json`.toLowerCase()];
  const beside = context.filesNamed(stem);
  const file = names.map((name) => beside.find((path) => path.toLowerCase() === name)).find(Boolean);
  const text = file && file !== source ? context.readText(file) : undefined;
  if (!file || text === undefined) return undefined;
  const data = text.trim() === '' ? {} : parseJson(text, file);
  return isRecord(data) ? { file, data, lineOf: (key) => lineOfKey(text, key) } : undefined;
}

/** Whether a JSON file is the sidecar of a page whose name `isPageName` accepts. It is not for publishing. */
export function isSidecar(file: SiteFile, context: Context, isPageName: (name: string) => boolean): boolean {
  const { source } = file.origin;
  const stem = withoutExtension(source);
  const pages = context.filesNamed(isPageName(nameOf(stem)) ? withoutExtension(stem) : stem);
  const isOf = (page: string): boolean =>
    isPageName(nameOf(page)) && readSidecar(page, context)?.file === source;
  // The page reports what is wrong with its sidecar.
  return orUndefined(() => pages.some(isOf), isSiteError) ?? true;
}
