import { type Context, type FileData, makePage, type PageFile } from '@millrace/core';
import { partOfList, partsOf, type WholeList } from '@millrace/pages';

/** Makes the pages of a list from this number on. */
export function listPages(list: WholeList, from: number, context: Context, data: FileData = {}): PageFile[] {
  return Array.from({ length: Math.max(0, partsOf(list) - from + 1) }, (_none, at) => {
    const path = list.pathOf(from + at);
    const made = context.createFile(path, '', { ...data, title: list.title });
    const file = makePage(made, context, { html: '', path });
    Object.assign(file.page, { unlisted: true, list: partOfList(list, from + at, context) });
    return file;
  });
}

/** An address that a user typed, as a path that cannot leave the output. A folder's ends in `index.html`. */
export function pathOfAddress(address: string): string {
  const names = address.split(/[\\/]/).filter((name) => !/^\.{0,2}$/.test(name));
  return [...names, ...(address.endsWith('/') || names.length === 0 ? ['index.html'] : [])]
    .join('/')
    .replace(/\p{Cc}/gu, '');
}

/** Files that are never text, and need not be opened to find that out. */
export const MEDIA =
  '*.{jpg,jpeg,png,gif,webp,avif,heic,tif,tiff,ico,mp4,mov,webm,mp3,wav,flac,pdf,zip,gz,woff,woff2,ttf,otf,eot}';
