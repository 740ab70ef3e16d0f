import { type Context, compilePatterns, isExternalUrl, joinPath, type Problem } from '@millrace/core';
import { isOn } from '@millrace/pages';
import { isTimeZone } from '@millrace/text';
import { listOf, tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { below, filesBelow, literally } from '../folders.ts';
import { FILE_STEPS, noAddress, themedSite } from '../themed-site.ts';
import { type Reader, type Step, step, tidy } from '../translation.ts';
import { Config } from './config.ts';
import { whereaboutsOf } from './places.ts';
import { feedPathOf } from './plugin-tags.ts';

const COVERED =
  /^(?:feed|sitemap|seo-tag|redirect-from|paginate(?:-v2)?|archives|avatar|gist|jemoji|include-cache|remote-theme|relative-links|optional-front-matter|readme-index|default-layout|titles-from-headings|sass-converter|commonmark.*|watch|compose|admin|github-(?:pages|metadata)|theme-.*|kramdown.*|rouge|webrick|wdm|tzinfo.*)$/;
const ALWAYS_EXCLUDED = [
  'Gemfile',
  'Gemfile.lock',
  'gemfiles',
  'node_modules',
  'vendor/bundle',
  'vendor/cache',
  'vendor/gems',
  'vendor/ruby',
];

/** The files and folders that Jekyll passes over, each at the highest level. */
function leftOut(config: Config, context: Context): { exclude: string[]; files: string[] } {
  const { values, input } = config;
  const testOf = (typed: string[]): ((path: string) => boolean) => {
    const patterns = typed.map((each) => each.replace(/^\.?\/|\/$/g, '')).filter(Boolean);
    return patterns.length > 0
      ? compilePatterns(patterns.map((each) => (each.startsWith('*') ? each : `/${each}`)))
      : () => false;
  };
  const isExcluded = testOf([
    ...textsOf(values.exclude),
    ...ALWAYS_EXCLUDED,
    wordsOf(values.destination) ?? '_site',
  ]);
  const included = textsOf(values.include).map((each) => each.replace(/\/$/, ''));
  const [exclude, files]: [string[], string[]] = [[], []];
  const visit = (folder: string, depth: number): void => {
    for (const name of depth > 20 ? [] : context.listFolder(joinPath(input, folder))) {
      const bare = name.replace(/\/$/, '');
      const path = joinPath(folder, bare);
      if (name.startsWith('.') || /^(?:node_modules|public-ssg)$/.test(path)) continue;
      const isCollection = name !== bare && whereaboutsOf(`${path}/-`, config).inner === '-';
      const isHidden = /^[_#~]|~$/.test(bare) && !isCollection && path !== values.collections_dir;
      if ((isHidden || isExcluded(path)) && !included.some((each) => each === bare || each === path))
        exclude.push(`/${literally(path)}`);
      else if (name === bare) files.push(path);
      else visit(path, depth + 1);
    }
  };
  visit('', 0);
  return { exclude, files };
}

/** Whether the site's own layouts make whole pages, with no part from a theme. */
function standsAlone(config: Config, context: Context): { isWhole: boolean; text: string } {
  const [layouts, includes] = [config.folder('layouts'), config.folder('includes')];
  const read = (folder: string): string[] =>
    filesBelow(folder, [], context).map((path) => context.readText(joinPath(folder, path)) ?? '');
  const own = read(layouts).join('\n');
  const text = [own, ...read(includes)].join('\n');
  if (!(config.values.theme ?? config.values.remote_theme)) return { isWhole: own !== '', text };
  const named = [...own.matchAll(/\{%-?\s*include(?:_cached)?\s+([\w./-]+)\s/g)];
  const hasParts = named.every(([, name = '']) => context.readFile(joinPath(includes, name)));
  return { isWhole: hasParts && context.filesNamed(joinPath(layouts, 'default')).length > 0, text };
}

function nameWhatIsNotRun(config: Config, isThemed: boolean, context: Context): Problem[] {
  const { file, values } = config;
  const lineOf = (word: string): number | undefined =>
    (context.readText(file) ?? '').split('\n').findIndex((line) => line.includes(word)) + 1 || undefined;
  const remedy = 'Do without it, or do its work in a script before the build or in a step of your own.';
  const own = filesBelow(config.folder('plugins'), [], context).filter((path) => path.endsWith('.rb'));
  const theme = wordsOf(values.theme ?? values.remote_theme);
  return [
    ...config.plugins
      .filter((name) => !COVERED.test(name))
      .map((name) => ({ file, line: lineOf(name), message: `The plugin "${name}" is not run.`, remedy })),
    ...own.map((path) => ({
      file: joinPath(config.folder('plugins'), path),
      message: 'Ruby plugins are not run.',
      remedy,
    })),
    ...(isThemed && theme
      ? [
          {
            file,
            line: lineOf(theme),
            message: `The site is shown in Millrace's theme, in place of "${theme}".`,
            remedy: "To keep its look, copy the theme's _layouts, _includes, _sass and assets into the site.",
          },
        ]
      : []),
  ];
}

function menuOf(config: Config): unknown[] | undefined {
  const pages = textsOf(config.values.header_pages ?? tableOf(config.values.minima).nav_pages);
  return pages.length > 0 ? pages : undefined;
}

export const read: Reader = ({ folder, sign }, context, known) => {
  const names = context.listFolder(folder);
  if (sign.endsWith('/') && !names.includes('_posts/')) return undefined;
  // Hexo and Jupyter Book have a file of this name too.
  if (
    names.includes('_toc.yml') ||
    (context.listFolder(joinPath(folder, 'source')).includes('_posts/') &&
      !context.readText(joinPath(folder, sign))?.match(/^source:/m))
  )
    return undefined;
  const config = new Config(joinPath(folder, sign.endsWith('/') ? '_config.yml' : sign), context);
  const { values, input } = config;
  const { exclude, files } = leftOut(config, context);
  const { isWhole, text: layoutText } = standsAlone(config, context);
  // GitHub Pages takes the address from this file.
  const host = /^[\w-]+(?:\.[\w-]+)+$/m.exec(context.readText(joinPath(input, 'CNAME')) ?? '')?.[0];
  const origin =
    /^https?:\/\/[^/\s]+/.exec(wordsOf(values.url) ?? (host ? `https://${host}` : ''))?.[0] ?? '';
  const base = (wordsOf(values.baseurl) ?? '').replace(/^https?:\/\/[^/]+/, '');
  const timezone = wordsOf(values.timezone);
  const site = tidy({
    title: wordsOf(values.title) ?? wordsOf(values.name),
    description: wordsOf(values.description),
    author: wordsOf(tableOf(values.author).name ?? values.author),
    url: origin || base.replace('/', '') ? `${origin}/${base}/`.replace(/(?<!:)\/{2,}/g, '/') : undefined,
    language: wordsOf(values.lang ?? values.locale),
    timezone: timezone && isTimeZone(timezone) ? timezone : undefined,
    future: isOn(values.future) ? undefined : false,
  });
  const hasAddress = isExternalUrl(String(known.site?.url ?? site.url ?? ''));
  const options = {
    config: config.file === '_config.yml' ? undefined : config.file,
    theme: isWhole ? undefined : true,
  };
  const content = ['jekyll-pages', 'jekyll-documents', 'jekyll-liquid'].map((name) => step(name, options));
  const sheets = files.filter(
    (path) => /\.s[ac]ss$/.test(path) && context.readText(joinPath(input, path))?.startsWith('---'),
  );
  const patterns = sheets.map((path) => `/${literally(path)}`);
  const hasFeed = (config.has('feed') || values.theme === 'minima') && !files.includes(feedPathOf(config));
  const limit = Number(tableOf(values.feed).posts_limit) || 10;
  const feedOf = (path: string, filter?: object): Step => step('feed', { path, limit, filter });
  const byCategory = textsOf(listOf(tableOf(values.feed).categories)).map((name) =>
    feedOf(`feed/${name}.xml`, { categories: name }),
  );
  const feeds = hasFeed ? [feedOf(feedPathOf(config)), ...byCategory] : [];
  const problems = nameWhatIsNotRun(config, !isWhole, context);
  const hasSitemap = config.has('sitemap') && !files.includes('sitemap.xml');
  if (!hasAddress && (hasFeed || hasSitemap)) problems.push(noAddress(config.file, 'url'));
  const sitemap =
    hasAddress && hasSitemap
      ? [step('sitemap', { robots: files.includes('robots.txt') ? undefined : true })]
      : [];

  if (!isWhole) {
    const given = {
      tool: 'Jekyll',
      site: tidy({ ...site, menu: menuOf(config) }),
      input,
      exclude: [...exclude, ...patterns],
    };
    const theme = { feeds: hasAddress && hasFeed ? [feedPathOf(config)] : [] };
    const part = themedSite(
      {
        ...given,
        markdown: false,
        pageSteps: content,
        theme,
        template: { exclude: ['*.{tsx,liquid,json}'] },
        feedSteps: feeds,
      },
      known,
    );
    const finish = part.finish?.flatMap((each): Step | Step[] =>
      each !== 'sitemap' ? each : files.includes('sitemap.xml') ? [] : (sitemap[0] ?? each),
    );
    return { tool: 'Jekyll', parts: [{ ...part, finish }], problems };
  }
  const steps = [
    ...content,
    'math',
    'diagrams',
    { collections: { list: false, folders: false, taxonomies: [], years: false } },
    step('jekyll-layouts', options),
    ...(sheets.length > 0 ? [step('styles', { include: patterns, loadPaths: config.sassFolders })] : []),
    ...(hasAddress ? feeds : []),
    ...FILE_STEPS,
  ];
  const keepsStylesInPublic =
    below('', input) === '' && names.includes('public/') && /[/}"']public\//.test(layoutText);
  const part = {
    site: { movedFrom: 'Jekyll', ...site, imageSizes: false },
    ...(keepsStylesInPublic && { output: '_site' }),
    collisions: 'warn' as const,
    pipelines: [tidy({ input: input || '.', exclude, steps })],
    finish: [...sitemap, 'links'],
  };
  return { tool: 'Jekyll', parts: [part], problems };
};
