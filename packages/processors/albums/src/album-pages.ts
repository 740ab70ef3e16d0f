import { type Context, escapeHtml, folderOf, joinPath, makePage, type PageFile } from '@millrace/core';
import { sortBy } from '@millrace/pages';
import { groupBy, termFolders } from '@millrace/text';
import type { Options } from './options.ts';
import { type Album, albumsOf, below } from './tree.ts';

/** What leads to an album. `cover` is a picture's source, for the `photos` filter. */
export interface AlbumLink {
  title: string;
  url: string;
  count: number;
  from?: Date | undefined;
  to?: Date | undefined;
  cover?: string | undefined;
}

/** What layouts get as `album`. */
export interface AlbumData extends AlbumLink {
  /** Sources, in their order. */
  pictures: string[];
  albums: AlbumLink[];
  /** The albums above it, outermost first, without the top. */
  trail: Pick<AlbumLink, 'title' | 'url'>[];
}

const linkTo = ({ title, url, count, from, date, cover }: Album): AlbumLink => ({
  title,
  url,
  count,
  from,
  to: date,
  cover,
});

function trailTo(folder: string, context: Context): AlbumData['trail'] {
  const parent = folder === context.input ? undefined : albumsOf(context).byFolder.get(folderOf(folder));
  return parent && parent.folder !== context.input
    ? [...trailTo(parent.folder, context), { title: parent.title, url: parent.url }]
    : [];
}

/** Makes a page the one of an album. */
export function show(album: Album, file: PageFile, context: Context<Options>): void {
  const { page, data } = file;
  const [cover] = context.catalog.photosIn(album.cover ? [album.cover] : []);
  const pictures = album.items.map(({ source }) => source);
  data.album = {
    ...linkTo(album),
    pictures,
    albums: album.albums.map(linkTo),
    trail: trailTo(album.folder, context),
  } satisfies AlbumData;
  page.title = album.title;
  page.layout ??= context.options.layout;
  data.sidebar ??= false;
  // The feed tells of albums, and not of the folders that gather them.
  if (pictures.length === 0 || album.folder === context.input) data.feed ??= false;
  if (album.date && album.folder !== context.input) page.date = album.date;
  if (!cover) return;
  data.image ??= cover.url;
  page.summary += `<p><img src="${escapeHtml(cover.renditions[0]?.url ?? cover.url)}" alt="${escapeHtml(String(cover.alt ?? cover.title ?? cover.name))}"></p>`;
}

function newPage(folder: string, title: string, context: Context): PageFile {
  const path = joinPath(folder, 'index.html');
  return makePage(context.createFile(path, '', { title }), context, { html: '', path });
}

function keywordPages(context: Context<Options>): PageFile[] {
  const { items, byFolder } = albumsOf(context);
  const folders = termFolders(items.flatMap(({ keywords }) => keywords));
  const groups = groupBy(items, ({ keywords }) => [
    ...new Set(keywords.map((word) => folders.get(word) as string)),
  ]);
  // An album of this name keeps its address.
  const top = byFolder.has(joinPath(context.input, 'keywords')) ? 'picture-keywords' : 'keywords';
  const trail = [{ title: 'Keywords', url: context.urlOf(`${top}/index.html`) }];
  const pages = [...groups].map(([slug, some]) => {
    const title = some[0]?.keywords.find((word) => folders.get(word) === slug) ?? slug;
    const file = newPage(`${top}/${slug}`, title, context);
    const pictures = some.map(({ source }) => source);
    const album: AlbumData = { title, url: file.page.url, count: some.length, pictures, albums: [], trail };
    Object.assign(file.data, { album, feed: false, sidebar: false, navigation: false });
    file.page.layout = context.options.layout;
    return file;
  });
  if (pages.length === 0) return [];
  const index = newPage(top, 'Keywords', context);
  const terms = pages.map(({ page, data }) => ({
    name: page.title,
    url: page.url,
    count: (data.album as AlbumData).count,
  }));
  index.page.unlisted = true;
  index.page.list = {
    kind: 'terms',
    title: 'Keywords',
    sources: [],
    number: 1,
    count: 1,
    terms: sortBy(terms, ['name'], Reflect.get, context.site.language),
  };
  return [index, ...pages];
}

/** The pages of albums that have none of their own, and of keywords. */
export function albumPages(context: Context<Options>): PageFile[] {
  const { byFolder, items } = albumsOf(context);
  const bare =
    items.length === 0
      ? []
      : [...byFolder.values()].filter(({ page, url }) => !page && !context.catalog.at(url));
  const pages = bare.map((album) => {
    const file = newPage(
      album.folder === context.input ? '' : below(album.folder, context),
      album.title,
      context,
    );
    show(album, file, context);
    // The menu is for the folders that gather albums.
    if (album.albums.length === 0) file.data.navigation = false;
    return file;
  });
  return [...pages, ...(context.options.keywords ? keywordPages(context) : [])];
}
