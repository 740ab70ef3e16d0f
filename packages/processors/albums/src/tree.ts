import { type Context, folderOf, joinPath, nameOf, type PageView } from '@millrace/core';
import { inOrderTaken, isOff, privateParentOf, sortBy, titleOfName } from '@millrace/pages';
import { closestMatch } from '@millrace/text';

export interface Item {
  source: string;
  date: Date | undefined;
  rating: number;
  keywords: string[];
  isVideo: boolean;
}

export interface Album {
  /** In the project. */
  folder: string;
  title: string;
  url: string;
  page: PageView | undefined;
  items: Item[];
  albums: Album[];
  /** These take in the albums below it. */
  count: number;
  from?: Date | undefined;
  date?: Date | undefined;
  cover?: string | undefined;
}

const ORDERS = {
  date: ['date', 'source'],
  '-date': ['-date', '-source'],
  name: ['source'],
  '-name': ['-source'],
  rating: ['-rating', 'date', 'source'],
};
/** The site's own furniture, which is no part of its work. */
const FURNITURE = /^(?:favicon|apple-touch-icon|logo|icon|watermark)\b[^/]*$/i;

export const below = (source: string, { input }: Context): string =>
  input ? source.slice(input.length + 1) : source;

function itemsOf(context: Context): Item[] {
  const { catalog, input, output } = context;
  const isOwn = ({ source, path }: { source: string; path: string }): boolean =>
    source.startsWith(input && `${input}/`) && path.startsWith(output && `${output}/`);
  const files = [
    ...catalog.filesWith('image').filter(({ image }) => (image?.role ?? 'main') === 'main'),
    ...catalog.filesWith('video'),
  ];
  return files
    .filter(
      (file) =>
        isOwn(file) && !FURNITURE.test(below(file.source, context)) && !privateParentOf(file.source, context),
    )
    .map((file) => ({
      source: file.source,
      date: file.data.date instanceof Date ? file.data.date : undefined,
      rating: Number(file.data.rating) || 0,
      keywords: Array.isArray(file.data.keywords) ? file.data.keywords.map(String) : [],
      isVideo: !file.image,
    }));
}

/** `order` in an album's page: a way to sort, or the names that come first. */
function ordered<Each extends { source: string }>(
  items: Each[],
  usual: string[],
  { page, folder }: Album,
  context: Context,
): Each[] {
  const order = page?.data.order;
  if (Array.isArray(order)) {
    const places = new Map(order.map((name, at) => [joinPath(folder, String(name)), at]));
    return sortBy(items, usual, Reflect.get).sort(
      (a, b) => (places.get(a.source) ?? order.length) - (places.get(b.source) ?? order.length),
    );
  }
  const isKnown = typeof order === 'string' && Object.hasOwn(ORDERS, order);
  if (order && !isKnown)
    context.warn({
      file: page?.source,
      message: `"${order}" is not an order of pictures.`,
      remedy: `Write one of ${Object.keys(ORDERS).join(', ')}, or a list of names.`,
    });
  return sortBy(items, isKnown ? ORDERS[order as 'date'] : usual, Reflect.get);
}

function coverOf(album: Album, all: Item[], context: Context): string | undefined {
  const { page, folder, items, albums } = album;
  const typed = page?.data.cover;
  const sources = typed
    ? all.map(({ source }) => source).filter((source) => source.startsWith(folder && `${folder}/`))
    : [];
  const wanted = joinPath(folder, String(typed).replace(/^\.\//, ''));
  if (sources.includes(wanted)) return wanted;
  if (typed) {
    const likely = closestMatch(wanted, sources);
    context.warn({
      file: page?.source,
      message: `The cover "${typed}" is not among this album's pictures.`,
      remedy: likely ? `Did you mean "${nameOf(likely)}"?` : 'Name one of its files.',
    });
  }
  const stills = items.filter(({ isVideo }) => !isVideo);
  const best =
    stills.find(({ source }) => /^cover\./i.test(nameOf(source))) ??
    stills.toSorted((a, b) => b.rating - a.rating)[0];
  return best?.source ?? albums[0]?.cover ?? items[0]?.source;
}

function finish(album: Album, all: Item[], context: Context): void {
  for (const child of album.albums) finish(child, all, context);
  album.items = ordered(album.items, ORDERS.date, album, context);
  const children = album.albums.filter(({ page }) => !isOff(page?.data.navigation));
  const keyed = children.map((child) => ({
    child,
    source: child.folder,
    date: child.date,
    weight: child.page?.data.weight,
  }));
  album.albums = ordered(keyed, ['weight', '-date', 'source'], album, context).map(({ child }) => child);
  const dates = [
    ...album.items.map(({ date }) => date),
    ...album.albums.flatMap(({ from, date }) => [from, date]),
  ];
  const times = dates.filter((date) => date !== undefined).sort((a, b) => a.getTime() - b.getTime());
  album.count = album.albums.reduce((sum, { count }) => sum + count, album.items.length);
  Object.assign(album, {
    from: times[0],
    date: album.page?.date ?? times.at(-1),
    cover: coverOf(album, all, context),
  });
}

/** Every folder that has pictures in or below it, and all those pictures in the order taken. */
export function albumsOf(outer: Context): { byFolder: Map<string, Album>; items: Item[] } {
  return outer.memo('albums', (context) => {
    const byFolder = new Map<string, Album>();
    const albumAt = (folder: string): Album => {
      const known = byFolder.get(folder);
      if (known) return known;
      const page = context.catalog.pageFor(folder)?.page;
      const isTop = folder === context.input;
      const named = isTop
        ? (context.site.title ?? 'Albums')
        : titleOfName(nameOf(folder).replace(/^\d{4}-\d\d(?:-\d\d)?[-_ ]+(?=\D)/, ''));
      const title = page && (page.data.title || page.titleIsHeading) ? page.title : named;
      const url = page?.url ?? context.urlOf(joinPath(isTop ? '' : below(folder, context), 'index.html'));
      const album: Album = { folder, title, url, page, items: [], albums: [], count: 0 };
      byFolder.set(folder, album);
      if (!isTop) albumAt(folderOf(folder)).albums.push(album);
      return album;
    };
    const items = inOrderTaken(itemsOf(context));
    for (const item of items) albumAt(folderOf(item.source)).items.push(item);
    finish(albumAt(context.input), items, context);
    return { byFolder, items };
  });
}
