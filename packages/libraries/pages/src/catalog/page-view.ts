import type { CatalogRecord, FileData } from '@millrace/contract';
import { computedObject, copyOf } from '@millrace/contract';
import { folderOf, Html } from '@millrace/text';
import { placeOf } from '../endings.ts';
import type { Page } from '../page.ts';
import { shownContent } from '../shown-content.ts';
import type { Query } from './queries.ts';

/** A page as other pages see it. Keys of its front matter can also be read from it directly. */
export interface PageView<Data = FileData> extends Readonly<Omit<Page, 'summary'>> {
  /** The same as `url` while the site has no URL. */
  readonly absoluteUrl: string;
  readonly summary: Html;
  /** The page without its layout. Seen from another page, its footnotes have ids that no other page's have. */
  readonly content: Html;
  readonly data: Readonly<Data>;
  /** The older and the newer post; for undated pages, the neighbours in the folder. */
  readonly previous: PageView | undefined;
  readonly next: PageView | undefined;
  readonly siblings: PageView[];
  readonly children: PageView[];
  /** The pages below it, at any depth, newest first. */
  readonly descendants: PageView[];
  readonly backlinks: PageView[];
}

const PAGE_FIELDS = new Map(
  'title titleIsHeading date updated author tags description headings links layout aliases id isIndex unlisted redirect list collection'
    .split(' ')
    .map((key) => [key, `page.${key}`]),
);
/** Relations and content are left out, so that spreading or serialising a page stays finite and small. */
const LISTED_KEYS = 'url source title date updated author tags summary description data'.split(' ');
export type Read = (field: string) => unknown;

export function dataView(read: Read): FileData {
  return computedObject(
    (key) => copyOf(read(`data.${key}`)),
    () => [...(read('keys') as string[])],
  );
}

/** The lists that relate a page to others. */
export interface Relations {
  pages(query: Query, argument: string): PageView[];
  folder(folder: string, exceptSource?: string): PageView[];
}

interface Subject {
  record: CatalogRecord;
  read: Read;
  views: Relations;
  /** Whether this is the page being rendered, and not one that it shows. */
  isOwn: boolean;
}

function placeOfPage({ record, read }: Subject): string {
  return placeOf(record.origin.source, read('page.isIndex') as boolean);
}

const COMPUTED = new Map<string, (page: Subject) => unknown>(
  Object.entries({
    source: ({ record }) => record.origin.source,
    url: ({ read }) => read('url'),
    absoluteUrl: ({ read }) => read('absoluteUrl'),
    summary: ({ read }) => new Html(read('page.summary')),
    content: ({ read, record, isOwn }) => {
      read('body');
      const html = record.bytes('body').toString();
      return isOwn ? new Html(html) : shownContent(html, record.origin.source);
    },
    data: ({ read }) => dataView(read),
    previous: ({ views, record }) => views.pages('previous', record.origin.source)[0],
    next: ({ views, record }) => views.pages('next', record.origin.source)[0],
    siblings: (page) => page.views.folder(folderOf(placeOfPage(page)), page.record.origin.source),
    children: (page) => page.views.folder(placeOfPage(page)),
    descendants: (page) =>
      page.views
        .pages('pagesBelow', placeOfPage(page))
        .filter(({ source }) => source !== page.record.origin.source),
    backlinks: ({ views, record }) => views.pages('backlinks', record.origin.source),
  } satisfies Record<string, (page: Subject) => unknown>),
);

export function pageView(record: CatalogRecord, read: Read, views: Relations, isOwn = false): PageView {
  const subject = { record, read, views, isOwn };
  const get = (key: string): unknown => {
    const compute = COMPUTED.get(key);
    return compute ? compute(subject) : copyOf(read(PAGE_FIELDS.get(key) ?? `data.${key}`));
  };
  const has = (key: string): boolean => COMPUTED.has(key) || PAGE_FIELDS.has(key) || get(key) !== undefined;
  return computedObject(get, () => LISTED_KEYS, has);
}
