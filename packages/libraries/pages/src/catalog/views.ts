import { type CatalogRecord, type FileData, type FileView, fieldOf, type Snapshot } from '@millrace/contract';
import { remembered } from '@millrace/text';
import type { ImageInfo } from '../page.ts';
import { lazyList, sharedList } from './lazy-list.ts';
import { dataView, type PageView, pageView, type Relations } from './page-view.ts';
import type { Query } from './queries.ts';

declare module '@millrace/contract' {
  interface FileView {
    readonly image: ImageInfo | undefined;
    readonly page: PageView | undefined;
  }
}

class SiteFileView implements FileView {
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

  get source(): string {
    return this.#record.origin.source;
  }

  get madeBy(): string | undefined {
    return this.#read('madeBy');
  }

  get path(): string {
    return this.#read('path');
  }

  get url(): string {
    return this.#read('url');
  }

  get absoluteUrl(): string {
    return this.#read('absoluteUrl');
  }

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
    return this.#read('has.page') ? this.asPage() : undefined;
  }

  property<Value>(name: string): Value | undefined {
    return this.#read(`file.${name}`);
  }

  /** For a file that a query has already shown to be a page. */
  asPage(): PageView {
    this.#page ??= pageView(this.#record, (field) => this.#read(field), this.#views);
    return this.#page;
  }
}

/** One view per file, so that views can be compared and are made only once. */
export class Views implements Relations {
  readonly #byRecord = new Map<CatalogRecord, SiteFileView>();
  readonly #lists = new WeakMap<object, PageView[]>();
  readonly #positions = new WeakMap<object, Map<string, number>>();

  constructor(readonly snapshot: Snapshot) {}

  readonly file = (record: CatalogRecord): SiteFileView =>
    remembered(this.#byRecord, record, () => new SiteFileView(record, this));

  #shared(query: Query, argument: string): PageView[] {
    const records = this.snapshot.ask(query, argument);
    if (records.length === 0) return [];
    return remembered(this.#lists, records, () => records.map((record) => this.file(record).asPage()));
  }

  readonly pages = (query: Query, argument: string): PageView[] => this.#shared(query, argument).slice();

  /** A folder's pages, less one. Every page of a large folder may ask, so nothing is copied. */
  folder(folder: string, exceptSource = ''): PageView[] {
    const pages = this.#shared('pagesIn', folder);
    const number = () => new Map(pages.map((page, index) => [page.source, index]));
    return lazyList(() => sharedList(pages, remembered(this.#positions, pages, number).get(exceptSource)));
  }

  /** The page that a task is working on: its own fields are its input, so reading them is not recorded. */
  ownPage(record: CatalogRecord): PageView {
    return pageView(record, (field) => (field === 'body' ? true : fieldOf(record, field)), this, true);
  }
}
