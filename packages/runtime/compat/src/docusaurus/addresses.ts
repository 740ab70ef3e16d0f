import { posix } from 'node:path';
import { folderOf, joinPath, nameOf, withoutExtension } from '@millrace/core';
import { wordsOf } from '../book-parts.ts';
import type { Table } from '../script-data/values.ts';

/** A name without the number that orders it. Dates and versions keep theirs. */
export function splitNumber(name: string): { name: string; number?: number } {
  const [, number, rest] = (!/^\d+[-_.]\d+/.test(name) && /^(\d+)\s*[-_.]+\s*([^-_.\s].*)$/.exec(name)) || [];
  return rest ? { name: rest, number: Number(number) } : { name };
}

const withoutNumbers = (path: string): string =>
  path
    .split('/')
    .map((name) => splitNumber(name).name)
    .join('/');

/** Whether a doc stands for its folder. */
export const isCategoryIndex = (path: string): boolean =>
  ['index', 'readme', nameOf(folderOf(path)).toLowerCase()].includes(
    withoutExtension(nameOf(path)).toLowerCase(),
  );

export function idOfDoc(path: string, data: Table): string {
  return joinPath(
    withoutNumbers(folderOf(path)),
    wordsOf(data.id) ?? splitNumber(withoutExtension(nameOf(path))).name,
  );
}

/** From the route of the docs. */
export function slugOfDoc(path: string, data: Table): string {
  const slug = wordsOf(data.slug);
  const folder = `/${withoutNumbers(folderOf(path))}`;
  if (slug) return posix.resolve(folder, slug);
  return isCategoryIndex(path) ? `${folder}/` : `/${idOfDoc(path, data)}`;
}

const POST = /^(.*?)(\d{4})[-/](\d{1,2})[-/](\d{1,2})[-/]?(.*?)(?:\/index)?\.mdx?$/;

/** From the route of the blog, with the day that a post's name gives. */
export function slugOfPost(path: string, data: Table): { slug: string; day?: string } {
  const [, folder, year, month, day, name] = POST.exec(path) ?? [];
  const usual = year ? `${year}/${month}/${day}/${folder}${name}` : path.replace(/(?:\/index)?\.mdx?$/, '');
  return { slug: `/${wordsOf(data.slug) ?? usual}`, ...(year && { day: `${year}-${month}-${day}` }) };
}

export const kebabCase = (text: string): string =>
  (
    text
      .normalize('NFD')
      .replace(/[\p{Mn}'’]/gu, '')
      .match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+|\p{L}+/gu) ?? []
  )
    .join('-')
    .toLowerCase();
