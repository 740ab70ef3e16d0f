import { encodePath, folderOf, joinPath, nameOf, withoutExtension } from '@millrace/core';

export const isIndex = (path: string): boolean => /^(?:index|README)$/.test(withoutExtension(nameOf(path)));

/** Where MkDocs writes the page of a Markdown file. */
export function pathOfPage(source: string, urls: 'directory' | 'file'): string {
  if (isIndex(source)) return joinPath(folderOf(source), 'index.html');
  return withoutExtension(source) + (urls === 'file' ? '.html' : '/index.html');
}

export const addressOf = (path: string): string => `/${encodePath(path).replace(/(^|\/)index\.html$/, '$1')}`;

/** `getting-started` → `Getting started`; a name with a capital keeps its case. */
export function titleOfName(name: string): string {
  const words = name.replace(/[-_]/g, ' ');
  return words === words.toLowerCase() ? words.replace(/^./u, (first) => first.toUpperCase()) : words;
}

export function titleOfFile(source: string): string {
  if (!isIndex(source)) return titleOfName(withoutExtension(nameOf(source)));
  return folderOf(source) === '' ? 'Home' : 'Index';
}

/** The slug that Material gives a post, a category or a tag. */
export function slugOf(text: string, separator = '-'): string {
  return text
    .normalize()
    .replace(/<\/?[^>]*>/g, '')
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', separator);
}

/** The order of Python's `sorted`, which puts capitals first. */
export const byCode = (a: string, b: string): number => Number(a > b) - Number(a < b);
