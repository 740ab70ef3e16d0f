import type { FileData, FileView } from '@millrace/contract';
import { nameOf, withoutExtension } from '@millrace/text';
import type { ImageInfo } from '../page.ts';
import { sortBy } from './order.ts';

export interface Rendition {
  url: string;
  width: number;
  height: number;
  type: string;
}

/** All that was made from one photo, ready for an `<img>`. Its data (`caption`, `camera`…) is spread in. */
export interface Picture extends Rendition, FileData {
  source: string;
  srcset: string;
  sizes: string;
  /** For `<source>` elements, best format first. Empty when there is only one format. */
  sources: { type: string; srcset: string }[];
  /** Narrowest first. */
  renditions: Rendition[];
  /** The URL of the untouched original, if that is published. */
  original?: string;
  /** The file's name in words, for a picture with no better description. */
  name: string;
  isVideo?: true;
  poster?: string;
}

const BEST_FIRST = ['image/avif', 'image/webp', 'image/jpeg', 'image/png'];

const wordsOf = (source: string): string =>
  withoutExtension(nameOf(source))
    .replace(/^\d{4}[-._]\d\d[-._]\d\d[-._ ]+(?=\D)/, '')
    .replace(/[-_]+/g, ' ');

/** A video in the shape of a picture, to stand among them. */
export function videoOf(outputs: readonly FileView[]): Picture | undefined {
  const file = outputs.find((each) => each.property('video'));
  if (!file) return undefined;
  const { source, url } = file;
  const poster = outputs.find((each) => each !== file)?.url;
  const empty = { srcset: '', sizes: '', sources: [], renditions: [] };
  return {
    ...file.data,
    ...(file.property('video') as Omit<Rendition, 'url'>),
    ...empty,
    source,
    url,
    name: wordsOf(source),
    isVideo: true,
    poster,
  };
}

/** By the time taken, and then by name, with numbers by their value. */
export const inOrderTaken = <Item extends { source: string }>(pictures: Item[]): Item[] =>
  sortBy(pictures, ['date', 'source'], Reflect.get);

/** Gathers the outputs of one source into a picture; undefined when no photo step measured them. */
export function pictureOf(outputs: readonly FileView[]): Picture | undefined {
  const images = outputs.flatMap((file) => (file.image ? [{ file, ...(file.image as ImageInfo) }] : []));
  const shown = images.filter(({ role }) => role !== 'original').sort((a, b) => a.width - b.width);
  const main = shown.find(({ role }) => role === 'main') ?? shown.at(-1);
  if (!main) return undefined;
  const renditions = shown.map(({ file, width, height, type }) => ({ url: file.url, width, height, type }));
  const ofType = (wanted: string): Rendition[] => renditions.filter(({ type }) => type === wanted);
  const srcsetOf = (type: string): string =>
    ofType(type)
      .map(({ url, width }) => `${url} ${width}w`)
      .join(', ');
  // A browser takes the first source that it can show, so the main type is one too if a worse type follows.
  const types = BEST_FIRST.filter((type) => ofType(type).length > 0);
  if (types.at(-1) === main.type) types.pop();
  return {
    ...main.file.data,
    source: main.file.source,
    name: wordsOf(main.file.source),
    url: main.file.url,
    width: main.width,
    height: main.height,
    type: main.type,
    srcset: srcsetOf(main.type),
    sizes: main.sizes ?? `(max-width: ${main.width}px) 100vw, ${main.width}px`,
    sources: types.map((type) => ({ type, srcset: srcsetOf(type) })),
    renditions,
    original: images.find(({ role }) => role === 'original')?.file.url,
  };
}
