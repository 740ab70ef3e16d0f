import { posix } from 'node:path';
import {
  type Context,
  copyOf,
  type FileData,
  folderOf,
  Html,
  isExternalUrl,
  type PageList,
  type PageView,
  type Picture,
  resolveUrl,
  type SiteFile,
} from '@millrace/core';
import { fileAt, languageAt, languagesOf, lazyList, ownLanguageOf, sharedList } from '@millrace/pages';
import { Body } from './body.ts';
import { withSubPath } from './sub-path.ts';

/** Variables that `page` can supply where the front matter does not. */
const FROM_PAGE = ['title', 'tags', 'date', 'updated', 'author', 'summary', 'description'] as const;

const NO_BODY = new Body(Buffer.alloc(0));

/** On a site that is built once for each language, the pages of the one in hand. */
function inOwnLanguage(pages: PageView[], context: Context): PageView[] {
  if (!context.site.languageInputs) return pages;
  const languages = languagesOf(context.site);
  const own = languageAt(context.urlOf(''), languages);
  return pages.filter(({ url }) => languageAt(url, languages) === own);
}

/** Languages that share an input make lists from the same sources. */
function pageOfList(source: string, context: Context): PageView | undefined {
  const pages = context.site.languages
    ? context.catalog.outputsOf(source).flatMap(({ page }) => page ?? [])
    : [];
  return (pages.length > 1 && inOwnLanguage(pages, context)[0]) || context.catalog.page(source);
}

/** All that one page's layouts can see. Nothing is read from the site until a layout asks for it. */
export class Scope {
  body = NO_BODY;
  /** What the next layout goes around, with a slot for the body. */
  inner = '';
  /** The front matter of the layouts so far. */
  defaults: FileData = {};
  #page: PageView | undefined;
  #list: (PageList & { pages: PageView[] }) | undefined;

  constructor(
    readonly file: SiteFile,
    readonly context: Context,
  ) {}

  get content(): Html {
    return new Html(this.body.textIn(this.inner));
  }

  get page(): PageView | undefined {
    this.#page ??= this.file.page && this.context.viewOf(this.file);
    return this.#page;
  }

  get pages(): PageView[] {
    return lazyList(() =>
      this.context.memo('pages', (context) => sharedList(inOwnLanguage(context.catalog.pages, context))),
    );
  }

  get list(): (PageList & { pages: PageView[] }) | undefined {
    const list = this.file.page?.list;
    this.#list ??= list && {
      ...copyOf(list),
      pages: list.sources.flatMap((source) => pageOfList(source, this.context) ?? []),
    };
    return this.#list;
  }

  /** A key of the front matter. The title and tags are the page's, however they were written. */
  key(name: string): unknown {
    const { data, page } = this.file;
    if (page && (name === 'title' || name === 'tags')) return page[name];
    if (name === 'lang' && ownLanguageOf(data)) return ownLanguageOf(data);
    if (Object.hasOwn(data, name)) return data[name];
    if (Object.hasOwn(this.defaults, name)) return this.defaults[name];
    if (name === 'summary') return page && new Html(page.summary);
    return FROM_PAGE.includes(name as 'title') ? page?.[name as 'title'] : undefined;
  }

  frontMatter(): FileData {
    const names = [...FROM_PAGE, ...Object.keys(this.defaults), ...Object.keys(this.file.data)];
    return Object.fromEntries(names.map((name) => [name, copyOf(this.key(name))]));
  }

  /** What a component is called with. It comes before the usual variables. */
  given(): FileData | undefined {
    return undefined;
  }

  /** A variable as Liquid and snippets name it. Neither can change a value, so nothing is copied. */
  variable(name: string): unknown {
    switch (name) {
      case 'content':
      case 'page':
      case 'pages':
        return this[name];
      case 'site':
      case 'data':
        return this.context[name];
      case 'list':
        return this.list ?? this.key(name);
      case 'url':
        return this.key(name) ?? this.file.page?.url;
      case 'photos':
        return this.key(name) ?? this.photos();
      case 'now':
        return this.key(name) ?? this.context.now('day');
      default:
        return this.key(name);
    }
  }

  /** `folder` is a path in the project; one that starts with a dot is beside the page. */
  photos(folder: string | string[] = '.', withVideos = false): Picture[] {
    if (Array.isArray(folder)) return this.context.catalog.photosIn(folder, withVideos);
    const path = /^\.\.?(?:\/|$)/.test(folder)
      ? posix.join(folderOf(this.file.origin.source), folder)
      : folder;
    return this.context.memo(`photos ${withVideos} ${path}`, ({ catalog }) =>
      catalog.photosIn(path, withVideos),
    );
  }

  url(link: string | undefined): string {
    const typed = String(link ?? '').trim();
    if (isExternalUrl(typed) || /^[#?]/.test(typed)) return typed;
    const encoded = typed.replace(/[^!-~]+/g, (text) => encodeURI(Buffer.from(text).toString()));
    if (/^\.\.?\//.test(typed)) return resolveUrl(encoded, this.file.page?.url ?? this.context.urlOf(''));
    return this.withSubPath(encoded.startsWith('/') ? encoded : `/${encoded}`);
  }

  protected withSubPath(link: string): string {
    return withSubPath(link, this.context);
  }

  publishedUrl(link: string | undefined): string | undefined {
    if (!link) return undefined;
    const url = this.url(link);
    const address = resolveUrl(url, this.file.page?.url ?? '/');
    const isThere = this.context.memo(`published ${address}`, (shared) => !!fileAt(address, '/', shared));
    return isThere ? url : undefined;
  }

  absoluteUrl(link: string | undefined): string {
    const onThisPage = resolveUrl(this.url(link), this.file.page?.url ?? '/');
    return resolveUrl(onThisPage, this.context.site.url ?? '/');
  }
}
