import { type Context, isExternalUrl, joinPath, orUndefined, type Problem } from '@millrace/core';
import { isOff, isOn } from '@millrace/pages';
import { htmlToText, isTimeZone } from '@millrace/text';
import { listOf, tableOf, textsOf, wordsOf } from '../book-parts.ts';
import { filesBelow, folderFrom, literally } from '../folders.ts';
import { layered } from '../script-data/script-config.ts';
import type { Table } from '../script-data/values.ts';
import { type Edition, FILE_STEPS, inLanguages, NO_LISTS, noAddress, themedSite } from '../themed-site.ts';
import { type Pipeline, type Reader, step, tidy } from '../translation.ts';
import { type Config, readConfig } from './config.ts';
import { menuOf } from './menus.ts';

const KINDS = ['page', 'section', 'taxonomy', 'term'];
const USUAL_DATES = ['date', 'publishdate', 'pubdate', 'published', 'lastmod', 'modified'];
const THEME_CODE = '*.{html,xml,css,scss,sass,less,js,map,woff,woff2,ttf,otf,eot}';
const when = (isSo: unknown): true | undefined => (isSo ? true : undefined);
const at = (table: unknown, path: string): unknown =>
  path.split('.').reduce((owner, key) => tableOf(owner)[key], table);

function permalinksOf(given: unknown): Table {
  const entries = Object.entries(tableOf(given));
  const textsIn = (table: [string, unknown][]): Table =>
    Object.fromEntries(table.filter(([, pattern]) => typeof pattern === 'string'));
  const byKind = Object.fromEntries(
    entries
      .filter(([key, value]) => KINDS.includes(key) && typeof value === 'object')
      .map(([key, value]) => [key, textsIn(Object.entries(tableOf(value)))]),
  );
  return tidy(layered({ page: textsIn(entries), term: textsIn(entries) }, byKind));
}

function optionsOf(values: Table, codes: string[]): Table {
  const dates = textsOf(at(values, 'frontmatter.date')).flatMap((key) =>
    key === ':default' ? USUAL_DATES : key.toLowerCase(),
  );
  const { uglyurls: ugly } = values;
  const taxonomies =
    values.taxonomies === undefined ? undefined : textsOf(Object.values(tableOf(values.taxonomies)));
  const disabled = textsOf(values.disablekinds).map((kind) =>
    kind.toLowerCase().replace('taxonomyterm', 'taxonomy'),
  );
  return {
    permalinks: permalinksOf(values.permalinks),
    taxonomies,
    dates,
    cascade: listOf(values.cascade).map(tableOf),
    languages: codes.length > 1 ? codes : [],
    mainSections: textsOf(values.mainsections ?? at(values, 'params.mainsections')),
    disabled: [
      ...disabled.filter((kind) => KINDS.includes(kind)),
      ...(taxonomies?.length === 0 ? ['taxonomy', 'term'] : []),
    ],
    paginate:
      Math.floor(Math.max(0, Number(at(values, 'pagination.pagersize') ?? values.paginate))) || undefined,
    paginatePath: wordsOf(at(values, 'pagination.path') ?? values.paginatepath),
    ugly: when(isOn(ugly)) ?? Object.keys(tableOf(ugly)).filter((name) => isOn(tableOf(ugly)[name])),
    keepCase: when(isOn(values.disablepathtolower)),
    removeAccents: when(isOn(values.removepathaccents)),
    expired: when(isOn(values.buildexpired)),
  };
}

function markdownOf(values: Table): Table {
  const goldmark = at(values, 'markup.goldmark');
  const typographer = at(goldmark, 'extensions.typographer');
  const ids = wordsOf(at(goldmark, 'parser.autoheadingidtype') ?? at(goldmark, 'parser.autoidtype'));
  const extras = ['mark', 'insert', 'subscript', 'superscript'].map((name) => [
    name,
    when(at(goldmark, `extensions.extras.${name}.enable`)),
  ]);
  return {
    dialect: 'hugo',
    headingIds: { 'github-ascii': 'hugo-ascii', blackfriday: 'blackfriday' }[ids ?? ''],
    smartPunctuation: isOff(typographer) || tableOf(typographer).disable ? false : undefined,
    breaks: when(at(goldmark, 'renderer.hardwraps')),
    lineNumbers: when(at(values, 'markup.highlight.linenos')),
    ...Object.fromEntries(extras),
  };
}

function settingsOf(values: Table, code: string): Table {
  const params = tableOf(values.params);
  const url = wordsOf(values.baseurl)?.replace(/^\/\//, 'https://');
  const timezone = wordsOf(values.timezone);
  const author = params.author ?? values.author;
  const language = wordsOf(values.locale ?? values.languagecode) ?? code;
  return tidy({
    title: wordsOf(values.title),
    description: wordsOf(htmlToText(wordsOf(params.description) ?? '')),
    author: wordsOf(tableOf(author).name ?? author),
    url:
      url && url !== '/' && (url.startsWith('/') || (/^https?:/.test(url) && URL.canParse(url)))
        ? url
        : undefined,
    language,
    gitDates: when(isOn(values.enablegitinfo)),
    timezone: timezone && isTimeZone(timezone) ? timezone : undefined,
    future: isOn(values.buildfuture) ? undefined : false,
    footer: wordsOf(values.copyright)
      ?.replace(/\[([^\]]*)\]\([^)]*\)|<[^>]*>/g, '$1')
      .replace('&copy;', '©'),
    // What {{< param >}} may show.
    params: Object.fromEntries(Object.entries(params).filter(([, value]) => typeof value !== 'object')),
  });
}

function mountsOf(values: Table, target: string): Table[] {
  return listOf(at(values, 'module.mounts'))
    .map(tableOf)
    .filter((mount) => mount.target === target && wordsOf(mount.source));
}

/** Pages may use a theme's pictures and downloads. Its code serves only its own templates, and the site's files go first. */
function themeFilesOf(values: Table, folder: string, ownFolders: string[], context: Context): Pipeline[] {
  const themes = textsOf(values.theme)
    .map((name) => joinPath(folder, `${wordsOf(values.themesdir) ?? 'themes'}/${name}/static`))
    .filter((input) => !/^\/|\.\./.test(input) && context.listFolder(input).length > 0);
  if (themes.length === 0) return [];
  const taken = new Set(ownFolders.flatMap((own) => filesBelow(own, [], context)));
  return themes.flatMap((input) => {
    const files = filesBelow(input, [], context);
    const hidden = files.filter((path) => taken.has(path)).map((path) => `/${literally(path)}`);
    for (const path of files) taken.add(path);
    return files.length > 0 ? { input, exclude: [THEME_CODE, ...hidden], steps: FILE_STEPS } : [];
  });
}

function nameWhatIsNotRun(
  { file, values }: Config,
  folder: string,
  inputs: string[],
  context: Context,
): Problem[] {
  const theme = [
    ...textsOf(values.theme),
    ...listOf(at(values, 'module.imports')).flatMap((each) => textsOf(tableOf(each).path)),
  ];
  const hasLayouts = filesBelow(joinPath(folder, 'layouts'), [], context).some((path) =>
    path.endsWith('.html'),
  );
  const look = [...theme.map((name) => `"${name}"`), ...(hasLayouts ? ['the templates in layouts/'] : [])];
  const formats = [...new Set(Object.values(tableOf(values.outputs)).flatMap(textsOf))].filter(
    (name) => !/^(?:html|rss)$/i.test(name),
  );
  const foreign = inputs
    .flatMap((input) => filesBelow(input, [], context).map((path) => joinPath(input, path)))
    .filter((path) => /\.(?:adoc|asciidoc|org|rst|pdc|gotmpl)$/.test(path));
  return [
    ...(look.length > 0
      ? [
          {
            file,
            message: `Go templates are not run, so the site is shown in Millrace's theme, without ${look.join(' and ')}.`,
            remedy: 'Set site.accent, site.logo and site.styles in ssg.yaml, or write layouts in Liquid.',
          },
        ]
      : []),
    ...(formats.length > 0
      ? [
          {
            file,
            message: `These output formats are not written: ${formats.join(', ')}.`,
            remedy: 'Write each as a Liquid file, such as index.json.liquid.',
          },
        ]
      : []),
    ...foreign.map((path) => ({
      file: path,
      message: 'Only Markdown and HTML become pages, so this file is left out.',
      remedy: 'Convert it to Markdown.',
    })),
  ];
}

export const read: Reader = ({ folder, sign }, context, known) => {
  const names = context.listFolder(folder);
  // Many programs have a config.toml, and Zola has one beside a content folder.
  const isLikely = sign.startsWith('hugo') || names.includes('content/') || names.includes('archetypes/');
  const config = isLikely ? readConfig(folder, context) : undefined;
  if (!config || 'base_url' in config.values) return undefined;
  const { values, file } = config;
  if (
    !config.file.match(/hugo\.\w+$/) &&
    !['baseurl', 'theme', 'languagecode', 'permalinks', 'languages', 'module'].some((key) => key in values)
  )
    return undefined;
  const languages = tableOf(values.languages);
  const first = (wordsOf(values.defaultcontentlanguage) ?? 'en').toLowerCase();
  const isBuilt = (code: string): boolean =>
    !tableOf(languages[code]).disabled && !textsOf(values.disablelanguages).includes(code);
  const weightOf = (code: string): number =>
    code === first ? -1e9 : Number(tableOf(languages[code]).weight) || 1e9;
  const all = [...new Set([first, ...Object.keys(languages)])];
  const codes = all.filter(isBuilt).sort((a, b) => weightOf(a) - weightOf(b));
  const inputOf = (code: string): string => {
    const mounts = mountsOf(values, 'content');
    const mount = mounts.find(({ lang }) => lang === code) ?? mounts.find(({ lang }) => !lang);
    return folderFrom(
      folder,
      wordsOf(tableOf(languages[code]).contentdir ?? mount?.source ?? values.contentdir) ?? 'content',
      file,
    );
  };
  const statics = [
    ...textsOf(values.staticdir ?? 'static'),
    ...mountsOf(values, 'static').map(({ source }) => String(source)),
  ];
  const staticFolders = [
    ...new Set(statics.map((typed) => joinPath(folder, typed.replace(/^\.\/|\/$/g, '')))),
  ].filter((path) => !path.includes('..') && context.listFolder(path).length > 0);
  const ignored = textsOf(values.ignorefiles).flatMap((typed) => orUndefined(() => new RegExp(typed)) ?? []);
  const inSubfolder = isOn(values.defaultcontentlanguageinsubdir);
  const hasAddress = isExternalUrl(String(known.site?.url ?? settingsOf(values, first).url ?? ''));

  const editions = codes
    .filter((code) => context.listFolder(inputOf(code)).length > 0)
    .map((code): Edition => {
      // The site's own tag is that of its first language.
      const { locale: _locale, languagecode: _tag, ...shared } = values;
      const own = layered(code === first ? values : shared, languages[code]);
      if (tableOf(languages[code]).menus ?? tableOf(languages[code]).menu)
        own.menus = tableOf(languages[code]).menus ?? tableOf(languages[code]).menu;
      const [input, path] = [inputOf(code), code === first && !inSubfolder ? '' : code];
      const ownsFolder = code === first || input !== inputOf(first);
      const others = all.filter((other) => other !== code).map((other) => `*.${other}.*`);
      const files = filesBelow(input, [], context);
      const languageOf = (name: string): string | undefined =>
        all.find((each) => name.toLowerCase().match(/\.([^./]+)\.[^./]+$/)?.[1] === each);
      const pages = files.filter((name) => (languageOf(name) ?? (ownsFolder ? code : '')) === code);
      const options = optionsOf(own, all);
      const site = { ...settingsOf(own, code), menu: menuOf(own, pages, input, path, context) };
      const feed = `${wordsOf(at(own, 'outputformats.rss.basename')) ?? 'index'}.xml`;
      const hasFeeds = !textsOf(own.disablekinds).some((kind) => /^rss$/i.test(kind));
      const limit = Number(at(own, 'services.rss.limit') ?? own.rsslimit);
      const part = themedSite(
        {
          tool: 'Hugo',
          site: tidy(site),
          input,
          include: ownsFolder ? undefined : [`*.${code}.*`],
          exclude: [
            ...others,
            '*.{adoc,asciidoc,org,rst,pdc,gotmpl}',
            ...files
              .filter((name) => ignored.some((pattern) => pattern.test(`/${input}/${name}`)))
              .map((name) => `/${literally(name)}`),
          ],
          markdown: markdownOf(own),
          pageSteps: [step('hugo-pages', options), step('hugo-lists', options)],
          collections: path === '' && codes.length > 1 ? { redirects: { [`/${code}/`]: '/' } } : {},
          theme: { feeds: hasAddress && hasFeeds ? [feed] : [] },
          template: { ignore: ['*.html'] },
          feedSteps: hasFeeds
            ? [
                step('feed', {
                  formats: ['rss'],
                  path: feed,
                  lists: true,
                  undated: true,
                  content: 'summary',
                  limit: limit > 0 && limit,
                }),
              ]
            : [],
          lateSteps:
            hasAddress && codes.length > 1
              ? [step('sitemap', { path: path ? undefined : `${code}/sitemap.xml` })]
              : [],
          staticFolders: code === first ? staticFolders : [],
          otherPipelines: code === first ? themeFilesOf(values, folder, staticFolders, context) : [],
          hasRobots: isOn(values.enablerobotstxt),
        },
        known,
      );
      return { part, path, name: wordsOf(own.languagename ?? own.label) };
    });
  if (editions.length === 0) return undefined;
  const part = inLanguages(editions);
  const steps: Pipeline['steps'] = [
    { collections: { ...NO_LISTS, redirects: { '/': `/${first}/` } } },
    { template: { ignore: ['*.html'] } },
  ];
  const top: Pipeline[] = inSubfolder ? [{ name: 'top', input: inputOf(first), exclude: ['**'], steps }] : [];
  const problems = nameWhatIsNotRun(config, folder, [...new Set(codes.map(inputOf))], context);
  if (!hasAddress) problems.push(noAddress(file, 'baseURL'));
  return { tool: 'Hugo', parts: [{ ...part, pipelines: [...part.pipelines, ...top] }], problems };
};
