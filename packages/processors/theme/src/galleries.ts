import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type Context,
  closestMatch,
  folderOf,
  joinPath,
  locateKey,
  type PageFile,
  type SiteFile,
} from '@millrace/core';
import { galleriesOf } from '@millrace/pages';

const FOLDER = 'lightbox';

/** What a page with pictures needs. */
export interface Galleries {
  /** The address of the lightbox's script. */
  lightbox?: string;
  isAlbum?: true;
}

export function describeGalleries(file: PageFile, context: Context): Galleries {
  const { page, data } = file;
  const folders = galleriesOf(page.source, page.layout, data);
  for (const folder of folders.filter((each) => context.catalog.photosIn(each, true).length === 0)) {
    const exists = context.listFolder(folder).length > 0;
    const others = context.listFolder(folderOf(folder)).filter((name) => name.endsWith('/'));
    const likely =
      !exists &&
      closestMatch(
        folder,
        others.map((name) => joinPath(folderOf(folder), name.slice(0, -1))),
      );
    context.warn({
      ...locateKey(file, 'gallery', context),
      message: `The gallery is empty: ${exists ? `no step has prepared a picture in "${folder || '.'}"` : `there is no folder "${folder}"`}.`,
      remedy: likely
        ? `Did you mean "${likely}"?`
        : 'Name a folder of the project whose pictures pass through resize or exif.',
    });
  }
  const isAlbum = Array.isArray(Object(data.album).pictures);
  if (!isAlbum && folders.length === 0) return {};
  file.hasGallery = true;
  return { lightbox: context.urlOf(`${FOLDER}/lightbox.js`), ...(isAlbum && { isAlbum }) };
}

export function lightboxFiles(context: Context): SiteFile[] {
  const isUsed = context.catalog.filesWith('hasGallery').some(({ url }) => url.startsWith(context.urlOf('')));
  if (!isUsed) return [];
  const library = dirname(createRequire(import.meta.url).resolve('photoswipe/style.css'));
  const files = {
    'lightbox.js': fileURLToPath(new URL('../assets/lightbox.js', import.meta.url)),
    'photoswipe.js': join(library, 'photoswipe.esm.min.js'),
    'photoswipe.css': join(library, 'photoswipe.css'),
  };
  return Object.entries(files).map(([name, path]) =>
    context.createFile(`${FOLDER}/${name}`, context.readFile(path) as Buffer),
  );
}
