import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type Context, compareText, type SiteFile } from '@millrace/core';
import { languagesOf } from '@millrace/pages';
import { type Contents, NAME_BYTES, NAMES_IN_FILE, toLengthCode } from '../browser/format.ts';
import type { Options } from '../options.ts';
import { gzipJson } from './gzip.ts';
import { FOLDER, isRecord } from './index-page.ts';
import { type PageRecord, readRecord } from './record.ts';
import { toShards } from './shards.ts';
import { stemmedLanguages, stemmerScript } from './stemmers.ts';

/** `src/browser`, as the package's build joins it. */
const FINDER = new URL('finder.js', import.meta.url);

/** A page's number comes from its name, so that adding a page seldom renumbers another, and few shards change. */
function numbered(records: PageRecord[]): (PageRecord | undefined)[] {
  const size = 2 ** Math.ceil(Math.log2(1.2 * records.length + 1));
  const pages = new Array<PageRecord | undefined>(size).fill(undefined);
  for (const record of records.sort((a, b) => compareText(a.name, b.name))) {
    let number = Number.parseInt(record.name, 16) % size;
    while (pages[number]) number = (number + 1) % size;
    pages[number] = record;
  }
  return pages;
}

/** Takes the pages' records out of the site, and makes of them the index and the scripts that read it. */
export function mergeIndex(context: Context<Options>): SiteFile[] {
  const paths = languagesOf(context.site).map(({ path }) => path);
  const languageOf = new Map<PageRecord | undefined, number>();
  const records = context.files.filter(isRecord).map((file) => {
    context.drop(file);
    const record = readRecord(file.contents);
    if (paths.length > 0) languageOf.set(record, Number(file.data.language));
    return record;
  });
  const pages = numbered(records);
  const files = new Map<string, Buffer | string>();
  // Named by their bytes, so that no browser can mix the files of two builds.
  const add = (bytes: Buffer): string => {
    const name = hash('sha256', bytes).slice(0, 10);
    files.set(`index/${name}.bin`, bytes);
    return name;
  };
  const names: string[] = [];
  for (let first = 0; first < pages.length; first += NAMES_IN_FILE) {
    const some = pages
      .slice(first, first + NAMES_IN_FILE)
      .map((page) => page?.name ?? '00'.repeat(NAME_BYTES));
    names.push(add(Buffer.from(some.join(''), 'hex')));
  }
  const contents: Contents = {
    pages: records.length,
    lengths: pages.map((page) => (page ? toLengthCode(page.length) : ' ')).join(''),
    names,
    shards: toShards(pages).map(({ from, bytes }) => ({ from, file: add(bytes), size: bytes.length })),
    stemmers: stemmedLanguages(records.map((record) => record.language)),
    includeCharacters: context.options.includeCharacters,
  };
  if (paths.length > 0)
    contents.languages = {
      paths,
      pages: pages.map((page) => String.fromCharCode(65 + (languageOf.get(page) ?? -1))).join(''),
    };
  files.set('index.bin', gzipJson(contents));
  for (const language of contents.stemmers) files.set(`stem-${language}.js`, stemmerScript(language));
  files.set('finder.js', readFileSync(FINDER));
  return [...files].map(([path, bytes]) => context.createFile(`${FOLDER}/${path}`, bytes));
}
