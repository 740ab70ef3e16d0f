import type { Context, SiteSettings } from '@millrace/contract';
import { isExternalUrl, joinPath } from '@millrace/text';
import { isOff } from '../source/known-keys.ts';
import { languagesOf } from '../translations.ts';
import { glanceAt } from './glance.ts';
import { identityOf } from './identity.ts';
import { isPortfolio } from './portfolio.ts';
import { languageOf } from './script.ts';
import { evidentInput, FOREIGN_FOLDERS, findSources, homePageOf, type Sources } from './sources.ts';
import { vaultOf } from './vault.ts';

export { FOREIGN_FOLDERS, findSources };

/** What the flags, the environment and a pipeline file with no pipelines say about a folder. */
export interface Known {
  input: string | undefined;
  site: SiteSettings;
  hasFile: boolean;
  note?(text: string): void;
}

export interface Survey {
  /** The folder of the pages; empty for the project itself. */
  input: string;
  /** Folders in it that hold no pages of this site. */
  exclude: string[];
  /** The title and description, unless the title is known. */
  site: Record<string, string>;
  hasAddress: boolean;
  /** Whether there are layouts or Liquid pages. */
  hasTemplates: boolean;
  /** Whether it is a portfolio, all of whose pictures are published. */
  showsPictures: boolean;
  /** The folder of the Obsidian vault that it is. */
  vault: string | undefined;
}

function addressNote(hasFile: boolean): string {
  const setting = hasFile
    ? '"url: https://example.org/" under "site"'
    : '"site: { url: https://example.org/ }"';
  const file = hasFile ? 'the pipeline file' : 'a file named ssg.yaml';
  return `For a feed and a sitemap, give the site's address: write ${setting} in ${file}.`;
}

const SAMPLES = 24;

/** The starts of some pages from all over the site. */
function samplesOf(pages: string[], context: Context): string[] {
  const stride = Math.ceil(pages.length / SAMPLES);
  return pages
    .filter((_path, at) => at % stride === 0)
    .map((path) => glanceAt(path, context).toString('utf8', 0, 6000));
}

function homeInFirstLanguage(input: string, sources: Sources, { site }: Known): string | undefined {
  const [first] = languagesOf(site);
  return (
    first &&
    (homePageOf(joinPath(input, first.code), sources) ??
      sources.markdown.find((path) => path === joinPath(input, `index.${first.code}.md`)))
  );
}

/** What a folder shows about the site in it. Undefined when there is neither Markdown nor a picture. */
export function surveyFolder(context: Context, known: Known): Survey | undefined {
  const sources = findSources(known.input ?? '', context);
  const { portfolio } = known.site;
  const showsPictures =
    portfolio === undefined
      ? isPortfolio(sources, context) && !context.listFolder('').includes('.obsidian/')
      : !!portfolio && !isOff(portfolio);
  if (sources.markdown.length === 0 && !showsPictures) return undefined;
  const input = known.input ?? (showsPictures ? '' : evidentInput(sources));
  const hasAddress = isExternalUrl(known.site.url ?? '');
  if (!hasAddress) known.note?.(addressNote(known.hasFile));
  const pages = sources.markdown.filter((path) => path.startsWith(input && `${input}/`));
  const samples = samplesOf(pages, context);
  // The settings have English unless they are told otherwise, and what they are told wins anyway.
  const language = known.site.languages ? undefined : languageOf(samples);
  return {
    input,
    showsPictures,
    vault: vaultOf(input, pages, samples, context),
    exclude: FOREIGN_FOLDERS,
    site: {
      ...(!known.site.title &&
        identityOf(input, homePageOf(input, sources) ?? homeInFirstLanguage(input, sources, known), context)),
      ...(language && { language }),
    },
    hasAddress,
    hasTemplates: sources.templates.length > 0 || context.listFolder('layouts').length > 0,
  };
}
