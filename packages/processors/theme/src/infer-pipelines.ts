import type { Context } from '@millrace/core';
import type { Known } from '@millrace/pages/survey';

/** The keys of a pipeline file. */
export interface Inferred {
  site: Record<string, string>;
  data?: string;
  pipelines: { input: string; exclude: string[]; steps: unknown[] }[];
  finish: unknown[];
}

/**
 * Pipelines for a folder of Markdown, or undefined when there is none. Programs rely on this list of steps, so
 * it is fixed. The one that `ssg` follows is in `@millrace/preset`.
 */
export async function inferPipelines(context: Context, known: Known): Promise<Inferred | undefined> {
  const survey = (await import('@millrace/pages/survey')).surveyFolder(context, known);
  if (!survey) return undefined;
  const { input, exclude, site, hasAddress, hasTemplates } = survey;
  const sizes = '(max-width: 45rem) 100vw, 42rem';
  const steps = [
    { markdown: { wikiLinks: context.listFolder(input).includes('.obsidian/') } },
    ...(hasTemplates ? [] : [{ 'copy-linked': { rendered: false } }]),
    { resize: { include: ['*.{jpg,jpeg}'], widths: [480, 960, 1600], sizes } },
    { exif: { artist: false, copyright: false } },
    { collections: { auto: true, folders: true } },
    { theme: { search: true, feeds: hasAddress ? ['feed.xml'] : [] } },
    { template: { theme: '@millrace/theme', exclude: ['*.tsx'] } },
    ...(hasAddress ? ['feed'] : []),
    ...(hasTemplates ? ['copy-linked'] : []),
  ];
  return {
    site,
    ...(!hasTemplates && { data: '.data' }),
    pipelines: [{ input: input || '.', exclude, steps }],
    finish: [...(hasAddress ? [{ sitemap: { robots: true } }] : []), 'search', 'links'],
  };
}
