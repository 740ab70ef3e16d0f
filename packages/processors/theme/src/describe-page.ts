import { posix } from 'node:path';
import { type Context, encodePath, type Heading, isExternalUrl, type PageFile } from '@millrace/core';
import { isOff, ownLanguageOf, resolveLink, robotsOf } from '@millrace/pages';
import { describeGalleries, type Galleries } from './galleries.ts';
import { type Feature, type Hero, heroOf } from './hero.ts';
import { type Translations, translationsOf } from './languages.ts';
import { type Navigation, navigationOf } from './navigation.ts';
import type { Options } from './options.ts';
import { urlInRepository } from './outside-links.ts';
import { type SiteFiles, siteFilesOf } from './site-files.ts';
import { type TitleHeading, titleHeadingOf } from './title-heading.ts';

const FEWEST_HEADINGS = 3;
/** A menu of more letters than this gets a row of its own. */
const MENU_LETTERS = { manual: 56, blog: 36 };

/** What layouts get as `themed`. */
export interface Themed extends Navigation, SiteFiles, Translations, Galleries {
  heading?: TitleHeading;
  hero?: Hero;
  features?: Feature[];
  hasLongMenu: boolean;
  /** Where the page's source can be edited. */
  editUrl?: string;
  toc: { id: string; text: string; isNested: boolean }[];
  /** The picture for previews of links to the page. */
  image?: string;
  /** The page's own `lang`, as a language tag. */
  language?: string;
  /** The language as Open Graph writes it, which needs a region: `en_US`. */
  locale?: string;
  /** The content of the robots `<meta>`. */
  robots?: string;
}

declare module '@millrace/core' {
  interface FileData {
    themed?: Themed;
  }
}

/** The top two levels of headings. */
function tableOfContents(file: PageFile, titleId: string | undefined): Themed['toc'] {
  const { toc } = file.data;
  if (isOff(toc) || file.contents.includes('<nav class="toc"')) return [];
  const isListed = (heading: Heading): heading is Required<Heading> =>
    !!heading.id && !!heading.text && heading.id !== titleId && heading.id !== 'footnote-label';
  const headings = file.page.headings.filter(isListed);
  const [top, second] = [...new Set(headings.map(({ depth }) => depth))].sort();
  const entries = headings
    .filter(({ depth }) => depth === top || depth === second)
    .map(({ id, text, depth }) => ({ id, text, isNested: depth !== top }));
  return entries.length >= FEWEST_HEADINGS || toc === true ? entries : [];
}

/** The page's `image`, else its card, else its first photo, else the site's `image`. */
function imageOf(file: PageFile, context: Context): string | undefined {
  if (!context.site.url) return undefined;
  const existing = (typed: unknown, prefix = ''): string | undefined => {
    if (typeof typed !== 'string' || typed === '') return undefined;
    if (isExternalUrl(typed)) return typed;
    return resolveLink(typed.startsWith('/') ? typed : prefix + typed, file, context).target?.url;
  };
  return (
    existing(file.data.image) ??
    existing(file.data.card) ??
    file.page.links.find(({ url, target }) => target && /\.(?:jpe?g|png|webp)$/i.test(url ?? ''))?.url ??
    existing(context.site.image, '/')
  );
}

function editUrlOf({ origin, data }: PageFile, isManual: boolean, context: Context): string | undefined {
  const { editUrl } = context.site;
  // A page that stands in for a translation is edited in its original.
  const source = typeof data.untranslated === 'string' ? data.untranslated : !origin.madeBy && origin.source;
  if (!source || editUrl === false) return undefined;
  if (typeof editUrl === 'string') {
    const path =
      source === origin.source ? origin.relative : posix.relative(`/${context.input}`, `/${source}`);
    return editUrl.replace(':path', () => encodePath(path));
  }
  const isInRepository = isManual && isExternalUrl(String(context.site.repository));
  return isInRepository ? urlInRepository(source, context) : undefined;
}

function localeOf(tag: string): string | undefined {
  const [, language, region] = /^([a-z]+)(?:-[A-Za-z]{4})?-([A-Z]{2})\b/.exec(tag) ?? [];
  return region && `${language}_${region}`;
}

export function describePage(file: PageFile, context: Context<Options>): Themed {
  const heading = titleHeadingOf(file.page, file.contents);
  const image = imageOf(file, context);
  const language = ownLanguageOf(file.data);
  const locale = localeOf(language ?? context.site.language);
  const robots = robotsOf(file.data);
  const { section, ...navigation } = navigationOf(file.page, context);
  const home = heroOf(file, context);
  const editUrl = editUrlOf(file, navigation.isManual, context);
  const letters = navigation.menu.reduce((sum, { title }) => sum + title.length + 3, 0);
  return {
    ...siteFilesOf(context),
    ...navigation,
    ...(section && !home.hero && !isOff(file.data.sidebar) && { section }),
    ...home,
    ...describeGalleries(file, context),
    ...translationsOf(file, context),
    hasLongMenu: letters > MENU_LETTERS[navigation.hasSections ? 'manual' : 'blog'],
    ...(editUrl && { editUrl }),
    toc: home.hero ? [] : tableOfContents(file, heading?.id),
    ...(heading && { heading }),
    ...(image && { image }),
    ...(language && { language }),
    ...(locale && { locale }),
    ...(robots && { robots }),
  };
}
