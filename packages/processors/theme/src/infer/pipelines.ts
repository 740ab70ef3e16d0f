import { type Context, isExternalUrl, type SiteSettings } from '@millrace/core';
import { identityOf } from './identity.ts';
import { evidentInput, FOREIGN_FOLDERS, homePageOf, surveyFolder } from './survey.ts';

/** The keys of a pipeline file. */
export interface Inferred {
  site: Record<string, string>;
  data?: string;
  pipelines: { input: string; exclude: string[]; steps: unknown[] }[];
  finish: unknown[];
}

const PHOTO_STEPS = [
  // Screenshots, drawings and animations only lose by being resized.
  {
    resize: { include: ['*.{jpg,jpeg}'], widths: [480, 960, 1600], sizes: '(max-width: 45rem) 100vw, 42rem' },
  },
  // Nobody has said whose the pictures are, so no credit is written.
  { exif: { artist: false, copyright: false } },
];

function addressNote(hasFile: boolean): string {
  const setting = hasFile
    ? '"url: https://example.org/" under "site"'
    : '"site: { url: https://example.org/ }"';
  const file = hasFile ? 'the pipeline file' : 'a file named ssg.yaml';
  return `For a feed and a sitemap, give the site's address: write ${setting} in ${file}.`;
}

/** The pipelines for a folder of Markdown that names none. Undefined when there is no Markdown. */
export async function inferPipelines(
  context: Context,
  known: { input: string | undefined; site: SiteSettings; hasFile: boolean; note?(text: string): void },
): Promise<Inferred | undefined> {
  const survey = surveyFolder(known.input ?? '', context);
  if (survey.markdown.length === 0) return undefined;
  const input = known.input ?? evidentInput(survey);
  const hasAddress = isExternalUrl(known.site.url ?? '');
  if (!hasAddress) known.note?.(addressNote(known.hasFile));
  const hasTemplates = survey.templates.length > 0 || context.listFolder('layouts').length > 0;

  // The theme links to nothing of its own accord, so files that no page uses can go before any is opened.
  const steps = [
    { markdown: { wikiLinks: context.listFolder(input).includes('.obsidian/') } },
    ...(hasTemplates ? [] : [{ 'copy-linked': { rendered: false } }]),
    ...PHOTO_STEPS,
    { collections: { auto: true, folders: true } },
    { theme: { search: true, feeds: hasAddress ? ['feed.xml'] : [] } },
    // A program's components lie in such folders too, and must not be run as pages.
    { template: { theme: '@millrace/theme', exclude: ['*.tsx'] } },
    ...(hasAddress ? ['feed'] : []),
    ...(hasTemplates ? ['copy-linked'] : []),
  ];
  return {
    site: known.site.title ? {} : identityOf(input, homePageOf(input, survey), context),
    // With no layout to read it, a folder named "data" is the owner's business: nothing in it is parsed or run.
    ...(!hasTemplates && { data: '.data' }),
    pipelines: [{ input: input || '.', exclude: FOREIGN_FOLDERS, steps }],
    finish: [...(hasAddress ? [{ sitemap: { robots: true } }] : []), 'search', 'links'],
  };
}
