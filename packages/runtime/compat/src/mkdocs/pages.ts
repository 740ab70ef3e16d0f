import {
  defineProcessor,
  moveTo,
  type PageFile,
  type Processor,
  type ProcessorDefinition,
} from '@millrace/core';
import { decodeUtf8 } from '@millrace/text';
import { entriesBySource, wordsOf } from '../book-parts.ts';
import { withAnnotations } from './annotations.ts';
import { autorefs, hasReferences } from './autorefs.ts';
import { keepLinksInLanguage, splitLanguage } from './languages.ts';
import { pathOfPage, titleOfFile } from './names.ts';
import { type MkDocsPagesOptions, type Options, options } from './page-options.ts';
import { sources } from './sources.ts';

const OPENS_WITH_TITLE = /^(?:\s|<!--(?:(?!-->)[\s\S])*-->)*<h1[\s>]/;

/** Gives pages MkDocs' addresses, titles and code annotations. */
export const mkDocsPages: Processor<MkDocsPagesOptions> = defineProcessor<MkDocsPagesOptions, Options>({
  name: 'mkdocs-pages',
  options,
  takes: false,
  only: 'page',
  uses: ['page'],
  gives: ['autorefs'],
  followUps: [autorefs],
  prelude: sources as ProcessorDefinition,
  file(file, context): void {
    const { page, data, origin } = file as PageFile;
    const { urls, language } = context.options;
    const { path } = splitLanguage(origin.relative, language);
    moveTo(file, pathOfPage(path, urls));
    if (data.date === undefined) delete page.date;
    if (path === '404.md') delete page.unlisted;

    const heading = page.headings.find(({ depth }) => depth === 1);
    const opening = heading && OPENS_WITH_TITLE.test(file.contents.toString('utf8', 0, 4096)) && heading.text;
    const entry = entriesBySource(context).get(origin.source);
    // The title of an entry with children is that of the section.
    const inNavigation = entry?.children ? undefined : entry?.title;
    page.title = wordsOf(data.title) ?? inNavigation ?? (opening || titleOfFile(path));
    if (heading) page.titleIsHeading = true;
    else delete page.titleIsHeading;
    const html = file.contents.includes('class="token comment') ? decodeUtf8(file.contents) : '';
    const annotated = withAnnotations(html);
    if (annotated !== html) file.contents = Buffer.from(annotated);
    if (context.options.autorefs && hasReferences(decodeUtf8(file.contents))) file.autorefs = true;
    if (language) keepLinksInLanguage(file as PageFile, language, context);
  },
});
