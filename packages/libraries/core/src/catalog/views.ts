import type { FileData, ImageInfo, Page } from '../file.ts';
import { shownContent } from '../pages/shown-content.ts';
import { folderOf } from '../paths.ts';
import { Html } from '../text/html.ts';
import { fieldOf } from './fields.ts';
import { lazyList, sharedList } from './lazy-list.ts';
import { placeOf, type Query } from './queries.ts';
import type { CatalogRecord } from './record.ts';
import type { Snapshot } from './snapshot.ts';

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
  readonly backlinks: PageView[];
}

const PAGE_FIELDS = new Map(
  'title titleIsHeading date updated author tags description headings links layout aliases id isIndex unlisted redirect list collection'
    .split(' ')
    .map((key) => [key, `page.${key}`]),
);
/** Relations and content are left out, so that spreading or serialising a page stays finite and small. */
const LISTED_KEYS = [
  'url',
  'source',
  'title',
  'date',
  'updated',
  'author',
  'tags',
  'summary',
  'description',
  'data',
];
/** Names that `await` and template engines probe every object for. */
const PROBES = new Set(['then', 'toJSON', 'toLiquid', 'toValue', 'liquidMethodMissing']);

/** A read-only object whose properties are worked out when they are asked for. */
export function computedObject<Shape>(
  get: (key: string) => unknown,
  keys: () => string[],
  has: (key: string) => boolean = (key) => get(key) !== undefined,
): Shape {
  const isOwn = (key: string | symbol): key is string =>
    typeof key === 'string' && !PROBES.has(key) && !(key in Object.prototype);
  return new Proxy(
    {},
    {
      get: (target, key) => (isOwn(key) ? get(key) : Reflect.get(target, key)),
      has: (_target, key) => isOwn(key) && has(key),
      ownKeys: () => keys(),
      getOwnPropertyDescriptor: (_target, key) =>
        isOwn(key) && has(key) ? { get: () => get(key), enumerable: true, configurable: true } : undefined,
      set: () => false,
      deleteProperty: () => false,
    },
  ) as Shape;
}

/** A layout may sort or change what it is given, which must not reach the next page. */
export function copyOf<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (value instanceof Date) return new Date(value) as Value;
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) as Value;
}

type Read = (field: string) => unknown;

function dataView(read: Read): FileData {
  return computedObject(
    (key) => copyOf(read(`data.${key}`)),
    () => [...(read('keys') as string[])],
  );
}

interface Subject {
  record: CatalogRecord;
  read: Read;
  views: Views;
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
    backlinks: ({ views, record }) => views.pages('backlinks', record.origin.source),
  } satisfies Record<string, (page: Subject) => unknown>),
);

function pageView(record: CatalogRecord, read: Read, views: Views, isOwn = false): PageView {
  const subject = { record, read, views, isOwn };
  const get = (key: string): unknown => {
    const compute = COMPUTED.get(key);
    return compute ? compute(subject) : copyOf(read(PAGE_FIELDS.get(key) ?? `data.${key}`));
  };
  const has = (key: string): boolean => COMPUTED.has(key) || PAGE_FIELDS.has(key) || get(key) !== undefined;
  return computedObject(get, () => LISTED_KEYS, has);
}

/** Any file of the site, read-only. Each property that is read becomes a dependency, and no other. */
export class FileView {
  readonly #record: CatalogRecord;
  readonly #views: Views;
  #page: PageView | undefined;

  constructor(record: CatalogRecord, views: Views) {
    this.#record = record;
    this.#views = views;
  }

  #read<Value>(field: string): Value {
    return this.#views.snapshot.read(this.#record, field) as Value;
  }

  /** The source's path in the project. */
  get source(): string {
    return this.#record.origin.source;
  }

  /** The step that made the file, if it has no source on disk. */
  get madeBy(): string | undefined {
    return this.#read('madeBy');
  }

  /** Below the site's output. */
  get path(): string {
    return this.#read('path');
  }

  get url(): string {
    return this.#read('url');
  }

  /** The same as `url` while the site has no URL. */
  get absoluteUrl(): string {
    return this.#read('absoluteUrl');
  }

  /** Of the contents, without loading them. */
  get digest(): string {
    return this.#read('contents');
  }

  get contents(): Buffer {
    this.#read('contents');
    return this.#record.bytes('contents');
  }

  get data(): Readonly<FileData> {
    return dataView((field) => this.#read(field));
  }

  get image(): ImageInfo | undefined {
    return this.property('image');
  }

  get page(): PageView | undefined {
    return this.#read('isPage') ? this.asPage() : undefined;
  }

  /** Anything else that a step put on the file. Do not change it. */
  property<Value>(name: string): Value | undefined {
    return this.#read(`file.${name}`);
  }

  /** @internal For a file that a query has already shown to be a page. */
  asPage(): PageView {
    this.#page ??= pageView(this.#record, (field) => this.#read(field), this.#views);
    return this.#page;
  }
}

/** One view per file, so that views can be compared and are made only once. */
export class Views {
  readonly #byRecord = new Map<CatalogRecord, FileView>();
  readonly #lists = new WeakMap<object, PageView[]>();
  readonly #positions = new WeakMap<object, Map<string, number>>();

  constructor(readonly snapshot: Snapshot) {}

  readonly file = (record: CatalogRecord): FileView => {
    let view = this.#byRecord.get(record);
    if (!view) {
      view = new FileView(record, this);
      this.#byRecord.set(record, view);
    }
    return view;
  };

  #shared(query: Query, argument: string): PageView[] {
    const records = this.snapshot.ask(query, argument);
    if (records.length === 0) return [];
    let list = this.#lists.get(records);
    if (!list) {
      list = records.map((record) => this.file(record).asPage());
      this.#lists.set(records, list);
    }
    return list;
  }

  readonly pages = (query: Query, argument: string): PageView[] => this.#shared(query, argument).slice();

  /** A folder's pages, less one. Every page of a large folder may ask, so nothing is copied. */
  folder(folder: string, exceptSource = ''): PageView[] {
    const pages = this.#shared('pagesIn', folder);
    return lazyList(() => {
      let positions = this.#positions.get(pages);
      if (!positions) {
        positions = new Map(pages.map((page, index) => [page.source, index]));
        this.#positions.set(pages, positions);
      }
      return sharedList(pages, positions.get(exceptSource));
    });
  }

  /** The page that a task is working on: its own fields are its input, so reading them is not recorded. */
  ownPage(record: CatalogRecord): PageView {
    return pageView(record, (field) => (field === 'body' ? true : fieldOf(record, field)), this, true);
  }
}
