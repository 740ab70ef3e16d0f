import type { Context, SiteSettings } from '@millrace/contract';
import { isExternalUrl } from '@millrace/text';
import { identityOf } from './identity.ts';
import { evidentInput, FOREIGN_FOLDERS, findSources, homePageOf } from './sources.ts';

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
}

function addressNote(hasFile: boolean): string {
  const setting = hasFile
    ? '"url: https://example.org/" under "site"'
    : '"site: { url: https://example.org/ }"';
  const file = hasFile ? 'the pipeline file' : 'a file named ssg.yaml';
  return `For a feed and a sitemap, give the site's address: write ${setting} in ${file}.`;
}

/** What a folder shows about the site in it. Undefined when there is no Markdown. */
export function surveyFolder(context: Context, known: Known): Survey | undefined {
  const sources = findSources(known.input ?? '', context);
  if (sources.markdown.length === 0) return undefined;
  const input = known.input ?? evidentInput(sources);
  const hasAddress = isExternalUrl(known.site.url ?? '');
  if (!hasAddress) known.note?.(addressNote(known.hasFile));
  return {
    input,
    exclude: FOREIGN_FOLDERS,
    site: known.site.title ? {} : identityOf(input, homePageOf(input, sources), context),
    hasAddress,
    hasTemplates: sources.templates.length > 0 || context.listFolder('layouts').length > 0,
  };
}
