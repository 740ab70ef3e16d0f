import type { SiteFile } from '@millrace/contract';
export interface Heading {
  depth: number;
  text: string;
  id?: string;
}

export interface Link {
  /** As it was written. */
  href: string;
  /** What a link within the site became. */
  url?: string;
  /** The source of the file that it reaches. */
  target?: string;
  line?: number;
}

/** One page of a paginated list. */
export interface PageList {
  title: string;
  /** The `source` of each page shown; layouts get the pages themselves as `list.pages`. */
  sources: string[];
  /** This page's number, from 1, and how many pages the list has. */
  number: number;
  count: number;
  /** URLs of the neighbouring pages of the list. */
  previous?: string;
  next?: string;
  [key: string]: unknown;
}

/** What Millrace computes about a page. Front matter stays apart, in `file.data`. */
export interface Page {
  /** Root-relative and percent-encoded, with the site's sub-path. Setting it moves the file. */
  url: string;
  /** The source's path in the project. It identifies the page. */
  source: string;
  title: string;
  /** True when the title is the first heading, which the content therefore shows already. */
  titleIsHeading?: boolean;
  date?: Date;
  updated?: Date;
  author?: string;
  tags: string[];
  /** HTML. */
  summary: string;
  /** The summary as plain text. */
  description: string;
  headings: Heading[];
  links: Link[];
  layout?: string | false;
  aliases: string[];
  id?: string;
  /** True for the page that stands for its folder. */
  isIndex: boolean;
  /** Kept out of `pages`, lists and feeds, as 404 and list pages are. */
  unlisted?: boolean;
  /** On a redirect page, where it leads. */
  redirect?: string;
  list?: PageList;
  /** The run of pages, and its order, that `previous` and `next` move through. */
  collection?: { name: string; sort: string[] };
}

/** One rendition of a picture. */
export interface ImageInfo {
  /** As displayed, after orientation. */
  width: number;
  height: number;
  /** A media type such as `image/webp`. */
  type: string;
  /** `main` goes in `src`; a `variant` joins `srcset`; an `original` is in neither. */
  role?: 'main' | 'variant' | 'original';
  /** The `sizes` attribute to go with `srcset`. */
  sizes?: string;
}

export type PageFile = SiteFile & { page: Page };

declare module '@millrace/contract' {
  interface SiteFile {
    page?: Page;
    image?: ImageInfo;
    /** On a video: its size as displayed and its media type. Its poster has the same source. */
    video?: Pick<ImageInfo, 'width' | 'height' | 'type'>;
    /** On a page with links that can be settled only when all files have their addresses. */
    hasSiteLinks?: true;
  }
}
