import { htmlToText, isExternalUrl, joinPath } from '@millrace/core';
import type { Entry } from '../book-parts.ts';
import { below, filesBelow, folderFrom, literally } from '../folders.ts';
import { ScriptConfig } from '../script-data/script-config.ts';
import type { Table } from '../script-data/values.ts';
import { type Edition, inLanguages, NEVER_PUBLISHED, themedSite } from '../themed-site.ts';
import { type Reader, step, tidy } from '../translation.ts';
import { foldersOf, pluginsOf } from './folders.ts';
import { inWords, type Locale, localesOf, wordsIn } from './languages.ts';
import { Docs } from './sidebars.ts';

const COVERED =
  /classic|content-(?:docs|blog|pages)|client-redirects|sitemap|search|mermaid|sass|ideal-image/;

const firstIn = (entries: Entry[] = []): string | undefined =>
  entries.map(({ url, children }) => url ?? firstIn(children as Entry[])).find(Boolean);

function menuOf(
  items: unknown,
  docs: Docs | undefined,
  sidebars: Record<string, Entry[]>,
  config: ScriptConfig,
): Entry[] {
  return config.tables(items, 'the navbar').flatMap((item) => {
    const title = config.text(item.label, 'the navbar');
    const typed = config.text(item.to ?? item.href, 'the navbar');
    const inDocs =
      item.type === 'docSidebar'
        ? firstIn(sidebars[String(item.sidebarId)])
        : item.docId && docs?.sourceOf(item.docId);
    const url =
      typed && !isExternalUrl(typed) ? typed.replace(/^\/?/, '/') : (typed ?? (inDocs as string | undefined));
    const children = menuOf(item.items, docs, sidebars, config);
    return title && (url || children.length > 0) ? tidy({ title, url, children }) : [];
  });
}

function nameWhatIsNotRun(
  plugins: [string, Table][],
  scripts: string[],
  file: string,
  config: ScriptConfig,
): void {
  const remedy = 'Write it in Markdown, or do its work in a step of your own.';
  for (const script of scripts)
    config.warn({ file: script, message: 'A page written in React is not built.', remedy });
  for (const [name] of plugins.filter(([each]) => !COVERED.test(each)))
    config.warn({ file, message: `The plugin "${name}" is not run.`, remedy });
}

function redirectsOf(plugins: [string, Table][], config: ScriptConfig): Record<string, string> {
  const given = plugins.find(([name]) => name.includes('client-redirects'))?.[1].redirects;
  return Object.fromEntries(
    config
      .tables(given, 'the redirects')
      .flatMap(({ from, to }) => config.texts(from, 'the redirects').map((each) => [each, String(to)])),
  );
}

export const read: Reader = ({ folder, sign }, context, known) => {
  const config = new ScriptConfig(context);
  const file = joinPath(folder, sign);
  const values = config.table(config.read(file), 'the whole configuration');
  const plugins = pluginsOf(values, config);
  const { found, main, last } = foldersOf(plugins, folder, file, config);
  const locales = localesOf(values, folder, file, config);
  const input = found.every((each) => below(folder, each.folder) !== undefined) ? folder : '';
  const theme = config.table(values.themeConfig, 'themeConfig');
  const navbar = config.table(theme.navbar, 'the navbar');
  const logo = config.table(navbar.logo, 'the logo');
  const base = `${/^https?:\/\/[^/]+/.exec(config.text(values.url, 'url') ?? '')?.[0] ?? ''}${config.text(values.baseUrl, 'baseUrl') ?? '/'}`;
  const shared = {
    title: config.title(navbar.title ?? values.title),
    description: config.text(values.tagline, 'the tagline'),
    url: base === '/' ? undefined : base,
    logo: tidy({ light: config.text(logo.src, 'the logo'), dark: config.text(logo.srcDark, 'the logo') }),
    icon: config.text(values.favicon, 'the favicon'),
    editUrl:
      typeof main.editUrl === 'string' && input === folder
        ? `${main.editUrl.replace(/\/$/, '')}/:path`
        : undefined,
    footer: htmlToText(config.text(config.table(theme.footer, 'the footer').copyright, 'the footer') ?? ''),
  };
  const scripts = filesBelow(joinPath(folder, 'src/pages'), [], context).filter((path) =>
    /(?:^|\/)[^_/][^/]*\.[jt]sx?$/.test(path),
  );
  nameWhatIsNotRun(
    plugins,
    scripts.map((path) => joinPath(folder, `src/pages/${path}`)),
    file,
    config,
  );
  const hasHome = scripts.some((path) => /^index\./.test(path));
  const statics = config
    .texts(values.staticDirectories ?? 'static', 'staticDirectories')
    .map((each) => folderFrom(folder, each, file))
    .filter((each) => context.listFolder(each).length > 0);
  const withPages = [...found, ...locales].flatMap((each) => each.folder ?? []);

  const editionOf = (locale: Locale): Edition => {
    const folders = found.map((each) => {
      const translated = locale.folder && joinPath(locale.folder, each.translations);
      const original = translated && (below(input, each.folder) ?? '');
      return { ...each, translated, original, path: below(input, translated ?? each.folder) ?? '' };
    });
    const allDocs = folders
      .filter(({ kind }) => kind === 'docs')
      .map((each) => {
        const docs = new Docs(each, config);
        const words = wordsIn(
          locale,
          `${each.translations}.json`,
          /^sidebar\.[^.]+\.(?:category|link|doc)\./,
          config,
        );
        const sidebars = Object.fromEntries(
          Object.entries(docs.sidebars(each.sidebar)).map(([name, entries]) => [
            name,
            inWords(entries, words),
          ]),
        );
        const categories = docs.categories.map((category) => ({ ...category, title: words(category.title) }));
        return { docs, sidebars, categories };
      });
    const shown = allDocs.find(({ docs }) => docs.folder.endsWith(`version-${last}`)) ?? allDocs[0];
    const site = tidy({
      ...shared,
      language: locale.code,
      menu: inWords(
        menuOf(navbar.items, shown?.docs, shown?.sidebars ?? {}, config),
        wordsIn(locale, 'docusaurus-theme-classic/navbar.json', /^item\.label\./, config),
      ),
      sidebar: Object.fromEntries(
        allDocs.flatMap(({ docs, sidebars }) =>
          Object.entries(sidebars).map(([name, entries]) => [`${docs.path} ${name}`, entries]),
        ),
      ),
    });
    const start = firstIn(Object.values(shown?.sidebars ?? {})[0]);
    const blogs = folders.filter(({ kind }) => kind === 'blog');
    const pages = step('docusaurus-pages', {
      folders: folders.map(({ kind, path, original, route, options }) => ({
        kind,
        path,
        route,
        ...(original !== undefined && { original }),
        ...(typeof options.postsPerPage === 'number' && { paginate: options.postsPerPage }),
      })),
      categories: allDocs.flatMap(({ categories }) => categories),
      urls: values.trailingSlash === false ? 'file' : undefined,
    });
    const part = themedSite(
      {
        tool: 'Docusaurus',
        site,
        input,
        include: folders.flatMap(({ path, original }) => [
          `/${literally(path)}/**`,
          ...(original === undefined ? [] : [`/${literally(original)}/**/*.{md,mdx}`]),
        ]),
        exclude: [...NEVER_PUBLISHED, '_*.{md,mdx}', '**/_*/**/*.{md,mdx}', '_category_.*'],
        markdown: { dialect: 'docusaurus', includePaths: [folder || '.'], include: ['*.{md,mdx}'] },
        pageSteps: [pages],
        collections: {
          redirects: { ...(hasHome && start && { '/': start }), ...redirectsOf(plugins, config) },
        },
        theme: {
          feeds: isExternalUrl(base) ? blogs.slice(0, 1).map(({ route }) => joinPath(route, 'atom.xml')) : [],
        },
        feedSteps: blogs.map(({ path, route }) =>
          step('feed', {
            formats: ['rss', 'atom'],
            path: { rss: joinPath(route, 'rss.xml'), atom: joinPath(route, 'atom.xml') },
            include: [`/${literally(path)}/**`],
          }),
        ),
        staticFolders: statics,
        finishSteps: [step('used-files', { folders: withPages })],
      },
      known,
    );
    return { part, path: locale.path, name: locale.name };
  };
  return { tool: 'Docusaurus', parts: [inLanguages(locales.map(editionOf))], problems: config.problems };
};
