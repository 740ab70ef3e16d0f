// This file imports nothing: `declarations.ts` hands its text to sites that have no node_modules.

/** Markup that is not escaped when it is shown. */
export interface Html extends Pick<string, 'length' | 'includes' | 'split' | 'replace' | 'replaceAll'> {
  toString(): string;
}

/** What JSX and `html` give: a promise if anything inside is asynchronous. */
export type Markup = Html | Promise<Html>;

export type Child =
  Markup | string | number | bigint | boolean | Date | null | undefined | Iterable<Child> | Promise<Child>;

export interface Attributes {
  children?: Child;
  [name: string]: unknown;
}

/** Keys that no schema describes. */
// biome-ignore lint/suspicious/noExplicitAny: without a schema, a layout may use any key in any way
export type Untyped = Record<string, any>;

/** The generated declarations add `site`, `data`, and the `page` of the pipeline in hand. */
// biome-ignore lint/suspicious/noEmptyInterface: filled in by declaration merging
export interface SiteTypes {}

/** The generated declarations add each pipeline's front matter, under the name of its input. */
// biome-ignore lint/suspicious/noEmptyInterface: filled in by declaration merging
export interface Pipelines {}

type Declared<Name extends string> = SiteTypes extends Record<Name, infer Type> ? Type : Untyped;
type Without<Type, Keys> = { [Key in keyof Type as Key extends Keys ? never : Key]: Type[Key] };

export interface PageFields<Data> {
  url: string;
  absoluteUrl: string;
  source: string;
  title: string;
  /** True when the content shows the title already. */
  titleIsHeading?: boolean;
  date: Data extends { date: Date | string } ? Date : Date | undefined;
  updated?: Date;
  author?: string;
  tags: string[];
  summary: Html;
  description: string;
  /** The page without its layout. */
  content: Html;
  headings: { depth: number; text: string; id?: string }[];
  links: { href: string; url?: string; target?: string }[];
  aliases: string[];
  id?: string;
  layout?: string | false;
  isIndex: boolean;
  unlisted?: boolean;
  data: Data;
  previous?: Page<Data>;
  next?: Page<Data>;
  siblings: Page<Data>[];
  children: Page<Data>[];
  descendants: Page<Data>[];
  backlinks: AnyPage[];
}

export type Page<Data = Declared<'page'>> = PageFields<Data> & Without<Data, keyof PageFields<Data>>;

/** A page of any pipeline. */
export type AnyPage = Page<Declared<'anyPage'>>;

export interface List<Data = Declared<'page'>> extends Untyped {
  title: string;
  pages: Page<Data>[];
  number: number;
  count: number;
  previous?: string;
  next?: string;
}

export interface Photo extends Untyped {
  url: string;
  source: string;
  width: number;
  height: number;
  type: string;
  srcset: string;
  sizes: string;
  sources: { type: string; srcset: string }[];
  renditions: { url: string; width: number; height: number; type: string }[];
  original?: string;
}

export interface Settings {
  title?: string;
  description?: string;
  url?: string;
  author?: string;
  language: string;
  timezone: string;
}

export interface Helpers {
  /** A path in the site as a root-relative URL, with the site's sub-path once. */
  url(link: string | undefined): string;
  absoluteUrl(link: string | undefined): string;
  /** The same as `url`, if the site has a file at that address. */
  publishedUrl(link: string | undefined): string | undefined;
  /** In the site's time zone and language: `long`, `full`, `medium`, `short`, `iso`, `rfc822` or `%Y-%m-%d`. */
  formatDate(date: Date | string | number | null | undefined, format?: string): string;
  /** The build's clock; by default, the start of today. */
  now(precision?: 'year' | 'day' | 'exact'): Date;
  /** The photos in a folder of the project; by default, the page's own. */
  photos(folder?: string): Photo[];
}

interface Variables<Data> extends Helpers {
  title: string;
  tags: string[];
  content: Html;
  children?: Child;
  page: Page<Data>;
  pages: AnyPage[];
  list?: List<Data>;
  site: Settings & Declared<'site'>;
  data: Declared<'data'>;
}

interface FromPage {
  date?: Date | string;
  updated?: Date | string;
  author?: string;
  summary: Html | string;
  description: string;
}

type PropsFor<Data> = Variables<Data> &
  Without<Data, keyof Variables<Data>> &
  Without<FromPage, string extends keyof Data ? never : keyof Data>;

/** What a layout is called with. Name a pipeline's input, as in `LayoutProps<'apps'>`, to get its front matter. */
export type LayoutProps<Data extends keyof Pipelines | object = Declared<'page'> & object> = PropsFor<
  Data extends keyof Pipelines ? Pipelines[Data] : Data
>;

interface CallVariables extends Omit<Variables<Declared<'page'>>, 'title' | 'tags' | 'list'> {
  /** The same as `content` and `children`: the call's body. */
  body: Html;
  /** The body as it was typed. */
  source?: string;
  /** Whether the call stands within a line of text. */
  inline: boolean;
  /** Every argument, by its name or its position. */
  args: Untyped;
  positional: string[];
}

/** What a file in `layouts/components` is called with. Give its arguments, as in `ComponentProps<{ title: string }>`. */
export type ComponentProps<Args extends object = Untyped> = Args &
  Without<CallVariables, string extends keyof Args ? never : keyof Args>;
