import { joinPath, nameOf, SiteError } from '@millrace/core';
import { toLanguageTag } from '@millrace/text';
import * as v from 'valibot';
import { tableOf, wordsOf } from '../book-parts.ts';
import { literally } from '../folders.ts';
import { themedSite } from '../themed-site.ts';
import { type Part, type Pipeline, type Reader, type Surroundings, step, tidy } from '../translation.ts';
import { addBlog } from './blog-nav.ts';
import { options as blogOptions, inBlog, postsOf } from './blog-places.ts';
import { Config } from './config.ts';
import { Docs } from './docs.ts';
import { rulesReaderOf } from './folder-rules.ts';
import { withLanguage } from './languages.ts';
import { settingsOf, themeFilesOf } from './look.ts';
import { markdownOf } from './markdown.ts';
import { Navigation } from './nav.ts';
import { type Edition, editionsOf, feedsOf, nameWhatIsNotRun, optionsFor, redirectsOf } from './plugins.ts';
import { navigationSettings } from './sidebar.ts';
import { merged } from './tables.ts';
import { options as tagOptions } from './tags.ts';
import { jinjaOf, variablesOf } from './variables.ts';

/** The site in one language, as if it had no other. */
async function partOf(
  edition: Edition,
  docs: Docs,
  themeFiles: string[],
  known: Surroundings,
): Promise<Part> {
  const { config } = docs;
  const { context, input } = config;
  const { language } = edition;
  const values = merged({ ...config.values, theme: config.theme }, edition.values);
  const urls = config.urls === 'file' ? 'file' : undefined;
  const pages = docs.pagesIn(language);
  const localised = (path: string): string[] =>
    language ? [language.code, language.all[0] ?? ''].map((code) => withLanguage(path, code, language)) : [];
  const exists = (path: string): boolean =>
    themeFiles.includes(path) || [path, ...localised(path)].some((each) => docs.files.has(each));
  const site = settingsOf(values, config, exists);
  if (language) site.language = language.code;
  if (config.plugin('git-revision-date', 'git-revision-date-localized')) site.gitDates = true;
  if (config.plugin('social')) site.cards = true;
  if (config.plugin('llmstxt')) site.llmsTxt = true;

  const givenBlogs = config.plugins
    .filter(({ name }) => name === 'blog')
    .map(({ options }) => tidy({ ...optionsFor(blogOptions, options, config), urls }));
  const blogs = givenBlogs.map((options) => v.parse(blogOptions, options));
  const posts = blogs.map(postsOf);
  const output = language && language.code !== language.all[0] ? language.code : '';
  const translations = tableOf(values.nav_translations);
  const wording = {
    pages,
    prefix: output && `${output}/`,
    titleOf: (title: string): string => wordsOf(translations[title]) ?? title,
  };
  // The blog makes its index if there is none.
  for (const index of blogs.map((blog) => inBlog('index.md', blog)))
    if (!pages.has(index)) pages.set(index, `/${wording.prefix}${index.slice(0, -'index.md'.length)}`);

  const literate = config.plugin('literate-nav');
  const navFile = literate && (wordsOf(literate.nav_file) ?? 'SUMMARY.md');
  const isListed = (path: string): boolean =>
    !docs.isUnlisted(path) &&
    nameOf(path) !== navFile &&
    !posts.some((folder) => path.startsWith(`${folder}/`));
  const find = (path: string): string =>
    localised(path)
      .map((each) => joinPath(input, each))
      .find((file) => context.readFile(file)) ?? joinPath(input, path);
  const items = new Navigation(docs, pages, isListed, await rulesReaderOf(config, find)).build(
    values.nav ?? values.pages,
  );
  for (const blog of blogs) addBlog(items, blog, docs, wording, toLanguageTag(String(site.language ?? 'en')));

  const tags = config.plugin('tags');
  const feeds = feedsOf(config, [...pages.values()]);
  const { excludeDocs, excludePatterns, draftDocs, metaFile } = docs;
  const part = themedSite(
    {
      tool: 'MkDocs',
      site: { ...site, ...navigationSettings(items, config, wording) },
      input,
      exclude: docs.skipped
        .filter((name) => context.listFolder(joinPath(input, name)).length > 0)
        .map((name) => `/${literally(name)}/`),
      markdown: markdownOf(config),
      pageSteps: [
        step('mkdocs-pages', {
          urls,
          excludeDocs,
          excludePatterns,
          draftDocs,
          metaFile,
          posts,
          language,
          autorefs: config.plugin('autorefs', 'mkdocstrings') && true,
          variables: variablesOf(config),
          jinja: jinjaOf(config),
        }),
        ...givenBlogs.map((options) => step('mkdocs-blog', options)),
        ...(tags ? [step('mkdocs-tags', optionsFor(tagOptions, tags, config))] : []),
      ],
      collections: { redirects: redirectsOf(config, pages) },
      theme: { feeds: (known.site?.url ?? site.url) ? feeds.announced : [] },
      feedSteps: feeds.steps,
    },
    known,
  );
  return output ? { ...part, output } : part;
}

/** The pipeline of a further language, with the settings in which that differs. */
function pipelineOf({ site = {}, output, pipelines: [pipeline] }: Part, first: Part): Pipeline {
  const differs = ([key, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(first.site?.[key]);
  const { input, ...rest } = pipeline as Pipeline;
  return {
    name: output,
    input,
    output,
    site: Object.fromEntries(Object.entries(site).filter(differs)),
    ...rest,
  };
}

export const read: Reader = async ({ folder, sign }, context, known) => {
  const config = new Config(joinPath(folder, sign), context);
  const encryption = config.plugin('encryptcontent');
  if (
    encryption &&
    ['global_password', 'password_file', 'password_inventory'].some((key) => key in encryption)
  ) {
    throw new SiteError({
      ...config.placeOf('encryptcontent'),
      message: 'Pages cannot be encrypted, and building this site would publish them openly.',
      remedy: 'Remove the plugin, and list the pages that must stay private under exclude_docs.',
    });
  }
  const docs = new Docs(config);
  if (docs.files.size === 0 && context.listFolder(config.input).length === 0) {
    throw new SiteError({
      ...config.placeOf('docs_dir'),
      message: `There is nothing in "${config.input}", where the pages of this site should be.`,
      remedy: 'Correct docs_dir, or set site.movedFrom to false to build the folder as it is.',
    });
  }
  nameWhatIsNotRun(config);
  const theme = themeFilesOf(docs);
  const editions = editionsOf(config);
  const parts: Part[] = [];
  for (const edition of editions) parts.push(await partOf(edition, docs, theme.files, known));
  const [first, ...others] = parts as [Part, ...Part[]];
  const languages = editions.map(({ language, name }) => tidy({ code: language?.code, name }));
  const part = {
    ...first,
    site: { ...first.site, ...(others.length > 0 && { languages }) },
    pipelines: [...first.pipelines, ...others.map((other) => pipelineOf(other, first)), ...theme.pipelines],
  };
  // Each language meets the same faults again.
  const problems = new Map(config.problems.map((problem) => [problem.message, problem]));
  return { tool: 'MkDocs', parts: [part], problems: [...problems.values()] };
};
