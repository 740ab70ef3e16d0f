import type { Part } from '@millrace/compat';
import { type Context, isRecord } from '@millrace/core';
import { CAMERA_FILES, PHOTO_FILES, VIDEO_FILES } from '@millrace/pages';
import { type Known, type Survey, surveyFolder } from '@millrace/pages/survey';

type Steps = Part['pipelines'][number]['steps'];

const skipDamaged = true;

function themeSteps({ hasAddress }: Survey): Steps {
  return [
    { theme: { search: true, feeds: hasAddress ? ['feed.xml'] : [] } },
    // A program's components lie in such folders too, and must not be run as pages.
    { template: { theme: '@millrace/theme', exclude: ['*.tsx'] } },
  ];
}

function stepsOfPages(survey: Survey): Steps {
  const { hasTemplates, hasAddress } = survey;
  const sizes = '(max-width: 45rem) 100vw, 42rem';
  return [
    // The theme links to nothing of its own accord, so files that no page uses can go before any is opened.
    ...(hasTemplates ? [] : [{ 'copy-linked': { rendered: false } }]),
    // Screenshots, drawings and animations only lose by being resized.
    { resize: { include: ['*.{jpg,jpeg}', CAMERA_FILES], widths: [480, 960, 1600], sizes, skipDamaged } },
    // Nobody has said whose the pictures are, so no credit is written.
    { exif: { artist: false, copyright: false, removePlaceNames: true, skipDamaged } },
    { video: { skipDamaged } },
    { collections: { auto: true, folders: true } },
    ...themeSteps(survey),
    ...(hasAddress ? ['feed'] : []),
    ...(hasTemplates ? ['copy-linked'] : []),
  ];
}

function stepsOfPortfolio(survey: Survey, { site }: Known): Steps {
  return [
    { resize: { widths: [480, 960, 2048], skipDamaged } },
    { exif: { removePlaceNames: true, skipDamaged } },
    { video: { skipDamaged } },
    { albums: isRecord(site.portfolio) ? site.portfolio : {} },
    ...themeSteps(survey),
    ...(survey.hasAddress ? [{ feed: { content: 'summary', undated: true } }] : []),
    { 'copy-linked': { exclude: [PHOTO_FILES, VIDEO_FILES] } },
  ];
}

/** The pipeline file for a folder of Markdown or of pictures. Undefined when there is neither. */
export async function describeBareFolder(context: Context, known: Known): Promise<Part | undefined> {
  const survey = surveyFolder(context, known);
  if (!survey) return undefined;
  const { input, exclude, site, hasAddress, hasTemplates, vault, showsPictures } = survey;
  const steps = [
    'markdown',
    'math',
    'diagrams',
    ...(showsPictures ? stepsOfPortfolio(survey, known) : stepsOfPages(survey)),
  ];
  const part: Part = {
    site,
    // With no layout to read it, a folder named "data" is the owner's business: nothing in it is parsed or run.
    ...(!hasTemplates && { data: '.data' }),
    pipelines: [{ input: input || '.', exclude, steps }],
    finish: [
      ...(hasAddress ? [{ sitemap: { robots: true } }] : []),
      { search: { index: 'millrace' } },
      'links',
    ],
  };
  return vault === undefined
    ? part
    : (await import('@millrace/compat/obsidian')).asVault(part, vault, context);
}
