import { htmlToText, isExternalUrl, joinPath } from '@millrace/core';
import type { Entry } from '../book-parts.ts';
import { below, filesBelow, folderFrom, literally } from '../folders.ts';
import { ScriptConfig } from '../script-data/script-config.ts';
import type { Table } from '../script-data/values.ts';
import { NEVER_PUBLISHED, themedSite } from '../themed-site.ts';
import { type Reader, step, tidy } from '../translation.ts';
import { Docs } from './sidebars.ts';

const COVERED =
  /classic|content-(?:docs|blog|pages)|client-redirects|sitemap|search|mermaid|sass|ideal-image/;

/** Each preset and plugin, as its name and its options. */
function pluginsOf(values: Table, config: ScriptConfig): [string, Table][] {
  const given = [values.presets, values.plugins].flatMap((list) => (Array.isArray(list) ? list : []));
  return given.flatMap((each): [string, Table][] => {
    const [name, options] = Array.isArray(each) ? each : [each];
    return each
      ? [
          [
            typeof name === 'string' ? name : 'written in the configuration',
            config.table(options, 'a plugin'),
          ],
        ]
      : [];
  });
}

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

export const read: Reader = ({ folder, sign }, context, known) => {
  const config = new ScriptConfig(context);
  const file = joinPath(folder, sign);
  const values = config.table(config.read(file), 'the whole configuration');
  const plugins = pluginsOf(values, config);
  const classic = plugins.find(([name]) => name.includes('classic'))?.[1] ?? {};
  const instancesOf = (kind: string): Table[] => [
    ...(classic[kind] === false ? [] : [config.table(classic[kind], kind)]),
    ...plugins.filter(([name]) => name.endsWith(`content-${kind}`)).map(([, options]) => options),
  ];
  const given = (['docs', 'blog', 'pages'] as const).flatMap((kind) =>
    instancesOf(kind).map((options) => ({
      kind,
      options,
      folder: folderFrom(
        folder,
        config.text(options.path, 'path') ?? (kind === 'pages' ? 'src/pages' : kind),
        file,
      ),
      route: (config.text(options.routeBasePath, 'routeBasePath') ?? (kind === 'pages' ? '' : kind)).replace(
        /^\/|\/$/g,
        '',
      ),
      sidebar: config.modules.find(
        joinPath(
          folder,
          (typeof options.sidebarPath === 'string' ? options.sidebarPath : 'sidebars').replace(
            /^\.\/|^\/.*\//,
            '',
          ),
        ),
      ),
    })),
  );
  // The newest version has the docs' own address, and the working copy is "next".
  const versions = config.texts(
    config.modules.find(joinPath(folder, 'versions.json')) && config.read(joinPath(folder, 'versions.json')),
    'versions',
  );
  const [main] = given;
  const last = config.text(main?.options.lastVersion, 'lastVersion') ?? versions[0];
  for (const version of main?.kind === 'docs' ? versions : []) {
    const sidebar = config.modules.find(
      joinPath(folder, `versioned_sidebars/version-${version}-sidebars.json`),
    );
    const route = joinPath(main?.route ?? '', version === last ? '' : version);
    given.push({
      kind: 'docs',
      options: {},
      folder: joinPath(folder, `versioned_docs/version-${version}`),
      route,
      sidebar,
    });
  }
  if (main && last && last !== 'current') main.route = joinPath(main.route, 'next');
  const found = given.filter((each) =>
    filesBelow(each.folder, [], context).some((path) => /\.mdx?$/.test(path)),
  );
  const input = found.every((each) => below(folder, each.folder) !== undefined) ? folder : '';
  const folders = found.map((each) => ({ ...each, path: below(input, each.folder) ?? '' }));

  const allDocs = folders
    .filter(({ kind }) => kind === 'docs')
    .map((each) => {
      const docs = new Docs(each.folder, each.path, each.route, config);
      return { docs, sidebars: docs.sidebars(each.sidebar) };
    });
  const shown = allDocs.find(({ docs }) => docs.folder.endsWith(`version-${last}`)) ?? allDocs[0];
  const theme = config.table(values.themeConfig, 'themeConfig');
  const navbar = config.table(theme.navbar, 'the navbar');
  const logo = config.table(navbar.logo, 'the logo');
  const locales = config.table(values.i18n, 'i18n');
  const base = `${/^https?:\/\/[^/]+/.exec(config.text(values.url, 'url') ?? '')?.[0] ?? ''}${config.text(values.baseUrl, 'baseUrl') ?? '/'}`;
  const editUrl =
    typeof main?.options.editUrl === 'string' && input === folder
      ? `${main.options.editUrl.replace(/\/$/, '')}/:path`
      : undefined;
  const site = tidy({
    title: config.title(navbar.title ?? values.title),
    description: config.text(values.tagline, 'the tagline'),
    url: base === '/' ? undefined : base,
    language: config.text(locales.defaultLocale, 'i18n'),
    logo: tidy({ light: config.text(logo.src, 'the logo'), dark: config.text(logo.srcDark, 'the logo') }),
    icon: config.text(values.favicon, 'the favicon'),
    editUrl,
    footer: htmlToText(config.text(config.table(theme.footer, 'the footer').copyright, 'the footer') ?? ''),
    menu: menuOf(navbar.items, shown?.docs, shown?.sidebars ?? {}, config),
    sidebar: Object.fromEntries(
      allDocs.flatMap(({ docs, sidebars }) =>
        Object.entries(sidebars).map(([name, entries]) => [`${docs.path} ${name}`, entries]),
      ),
    ),
  });

  const remedy = 'Write it in Markdown, or do its work in a step of your own.';
  const scripts = filesBelow(joinPath(folder, 'src/pages'), [], context).filter((path) =>
    /(?:^|\/)[^_/][^/]*\.[jt]sx?$/.test(path),
  );
  for (const path of scripts)
    config.warn({
      file: joinPath(folder, `src/pages/${path}`),
      message: 'A page written in React is not built.',
      remedy,
    });
  for (const [name] of plugins.filter(([each]) => !COVERED.test(each)))
    config.warn({ file, message: `The plugin "${name}" is not run.`, remedy });
  if (config.texts(locales.locales, 'i18n').length > 1)
    config.warn({
      file,
      message: 'The translations in i18n/ are not built.',
      remedy: 'Keep each beside its original, as a.fr.md, and set site.languages.',
    });

  const moves = config.tables(
    plugins.find(([name]) => name.includes('client-redirects'))?.[1].redirects,
    'the redirects',
  );
  const redirects = Object.fromEntries(
    moves.flatMap(({ from, to }) => config.texts(from, 'the redirects').map((each) => [each, String(to)])),
  );
  const start = firstIn(Object.values(shown?.sidebars ?? {})[0]);
  const hasHome = scripts.some((path) => /^index\./.test(path));
  const statics = config
    .texts(values.staticDirectories ?? 'static', 'staticDirectories')
    .map((each) => folderFrom(folder, each, file))
    .filter((each) => context.listFolder(each).length > 0);
  const blogs = folders.filter(({ kind }) => kind === 'blog');
  const feedOf = ({ path, route }: (typeof blogs)[number]) =>
    step('feed', {
      formats: ['rss', 'atom'],
      path: { rss: joinPath(route, 'rss.xml'), atom: joinPath(route, 'atom.xml') },
      include: [`/${literally(path)}/**`],
    });
  const pages = step('docusaurus-pages', {
    folders: folders.map(({ kind, path, route, options }) => ({
      kind,
      path,
      route,
      ...(typeof options.postsPerPage === 'number' && { paginate: options.postsPerPage }),
    })),
    categories: allDocs.flatMap(({ docs }) => docs.categories),
    urls: values.trailingSlash === false ? 'file' : undefined,
  });
  const part = themedSite(
    {
      tool: 'Docusaurus',
      site,
      input,
      include: folders.map(({ path }) => `/${literally(path)}/**`),
      exclude: [...NEVER_PUBLISHED, '_*.{md,mdx}', '**/_*/**/*.{md,mdx}', '_category_.*'],
      markdown: { dialect: 'docusaurus', includePaths: [folder || '.'], include: ['*.{md,mdx}'] },
      pageSteps: [pages],
      collections: { redirects: { ...(hasHome && start && { '/': start }), ...redirects } },
      theme: {
        feeds: isExternalUrl(base) ? blogs.slice(0, 1).map(({ route }) => joinPath(route, 'atom.xml')) : [],
      },
      feedSteps: blogs.map(feedOf),
      staticFolders: statics,
      finishSteps: [step('used-files', { folders: folders.map((each) => each.folder) })],
    },
    known,
  );
  return { tool: 'Docusaurus', parts: [part], problems: config.problems };
};
