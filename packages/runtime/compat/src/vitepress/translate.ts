import { compilePatterns, folderOf, joinPath, messageOf, nameOf } from '@millrace/core';
import { below, filesBelow, folderFrom, literally } from '../folders.ts';
import { layered, ScriptConfig } from '../script-data/script-config.ts';
import { Formula, isTable, type Table } from '../script-data/values.ts';
import { inLanguages, NEVER_PUBLISHED, themedSite } from '../themed-site.ts';
import { type Reader, step, tidy } from '../translation.ts';
import { rewriterOf } from './addresses.ts';
import { type Sources, settingsOf } from './settings.ts';

const BUILD = { command: 'build', mode: 'production' };
const DYNAMIC = /\[\w+\]/;

/** As a table, also where the configuration has a function from path to path. */
function rewritesOf(
  given: unknown,
  pages: string[],
  file: string,
  config: ScriptConfig,
): Record<string, string> {
  const effect = 'pages stay at the addresses of their files';
  const pairs =
    given instanceof Formula
      ? pages.map((page) => [page, config.call(given, page)] as const)
      : Object.entries(config.table(config.known(given, 'rewrites', effect), 'rewrites'));
  const usable = pairs.flatMap(([from, value]) => {
    const to = config.known(value, 'rewrites', effect);
    if (typeof to !== 'string' || to === from || to === '') return [];
    try {
      const rewrite = rewriterOf({ [from]: to });
      if (!(given instanceof Formula)) for (const page of pages) rewrite(page);
      return [[from, to]];
    } catch (error) {
      const message = `The rewrite of "${from}" is not used: ${messageOf(error)}.`;
      config.warn({ file, message, remedy: 'Write it as in "en/:rest*": ":rest*".' });
      return [];
    }
  });
  return Object.fromEntries(usable);
}

/** The deepest folder that holds all these paths. */
function folderAround([first = '', ...others]: string[]): string {
  let folder = folderOf(first);
  while (others.some((path) => below(folder, path) === undefined)) folder = folderOf(folder);
  return folder;
}

/** What the `config.ts` files among the pages add: those above a language's pages, and the sidebars of those below. */
function nearbyLayers(files: string[], input: string, sources: Sources, config: ScriptConfig): Table[] {
  const top = folderAround([...sources.values()]);
  const found = files
    .filter((path) => /^config\.m?[jt]s$/.test(nameOf(path)))
    .sort((a, b) => a.length - b.length);
  return found.flatMap((path): Table[] => {
    const folder = folderOf(path);
    const served = [...sources].filter(([, source]) => below(folder, source) !== undefined);
    const values = served.length > 0 ? config.read(joinPath(input, path), BUILD) : undefined;
    if (!isTable(values)) return [];
    if (below(folder, top) !== undefined) return [values];
    const sidebar = isTable(values.themeConfig) ? values.themeConfig.sidebar : undefined;
    const prefix = `/${folderAround(served.map(([address]) => address))}/`;
    return [{ themeConfig: { sidebar: Array.isArray(sidebar) ? { [prefix]: sidebar } : sidebar } }];
  });
}

function nameWhatIsNotRun(values: Table, home: string, file: string, config: ScriptConfig): void {
  const markdown = config.table(values.markdown, 'markdown');
  const hooks = ['transformPageData', 'transformHead', 'transformHtml', 'buildEnd'].filter(
    (key) => values[key],
  );
  const plugins = ['config', 'preConfig'].filter((key) => markdown[key]).map((key) => `markdown.${key}`);
  const hasScripts = Array.isArray(values.head) && values.head.some((tag) => tag?.[0] === 'script');
  const names = [...hooks, ...plugins, ...(hasScripts ? ['the scripts in head'] : [])];
  if (names.length > 0) {
    const remedy = 'Where you need them, use site.scripts, remark plugins or a local step.';
    config.warn({ file, message: `These are not run: ${names.join(', ')}.`, remedy });
  }
  const theme = config.modules.find(joinPath(home, 'theme'));
  if (theme) {
    const message = "The site's own Vue theme and its styles are not used; pages get Millrace's theme.";
    config.warn({ file: theme, message, remedy: 'Set site.accent, site.fonts and site.styles in ssg.yaml.' });
  }
}

export const read: Reader = ({ folder }, context, known) => {
  const config = new ScriptConfig(context);
  const home = joinPath(folder, '.vitepress');
  const file = config.modules.find(joinPath(home, 'config'));
  // A repository may have a stray cache at its top, and its site further down.
  if (!file && !context.listFolder(folder).includes('index.md')) return undefined;
  const values = config.table(file && config.read(file, BUILD), 'the whole configuration');
  const input = folderFrom(folder, config.text(values.srcDir, 'srcDir') ?? '.', file);
  const vite = isTable(values.vite) ? values.vite : {};
  const staticFolder = folderFrom(
    input,
    typeof vite.publicDir === 'string' ? vite.publicDir : 'public',
    file,
  );
  const outDir = config.text(values.outDir, 'outDir')?.replace(/^\.\//, '');
  const skipped = [staticFolder, joinPath(folder, outDir ?? 'dist'), joinPath(input, 'dist')];
  const srcExclude = config
    .texts(values.srcExclude, 'srcExclude')
    .map((glob) => glob.replace(/^(?:\.?\/)?(?!\*\*)/, '/'));
  const isExcluded = compilePatterns(srcExclude);
  const files = filesBelow(input, skipped, context).filter((path) => !isExcluded(path));
  const dynamic = files.filter((path) => path.endsWith('.md') && DYNAMIC.test(path));
  const pages = files.filter((path) => path.endsWith('.md') && !DYNAMIC.test(path));
  for (const path of dynamic) {
    const message = 'The pages of a dynamic route are made by code, so they are not built.';
    config.warn({
      file: joinPath(input, path),
      message,
      remedy: 'Write the pages, or make them with a local step.',
    });
  }
  nameWhatIsNotRun(values, home, file ?? home, config);

  const rewrites = rewritesOf(values.rewrites, pages, file ?? home, config);
  const rewrite = rewriterOf(rewrites);
  const all: Sources = new Map(pages.map((page) => [rewrite(page), page]));
  const locales = new Map(Object.entries(config.table(values.locales, 'locales')));
  const codeOf = (path: string): string =>
    locales.has(path.split('/')[0] ?? '') ? (path.split('/')[0] as string) : 'root';
  const sourcesIn = (key: string): Sources => new Map([...all].filter(([path]) => codeOf(path) === key));
  const others = [...locales.keys()].filter((key) => key !== 'root' && sourcesIn(key).size > 0);
  const patternsOf = (key: string): string[] => {
    const sources = [...sourcesIn(key).values()];
    const top = folderAround(sources);
    const isAlone =
      top !== '' && pages.filter((page) => below(top, page) !== undefined).length === sources.length;
    return isAlone ? [`/${literally(top)}/**/*.md`] : sources.map((source) => `/${literally(source)}`);
  };

  const base = (config.text(values.base, 'base') ?? '/').replace(/^\.?\/*|\/*$/g, '/').replace(/^\/+$/, '/');
  const host = config.text(config.table(values.sitemap, 'sitemap').hostname, 'sitemap');
  const url = `${/^https?:\/\/[^/]+/.exec(host ?? '')?.[0] ?? ''}${base}`;
  const exclude = [
    ...srcExclude,
    ...dynamic.map((path) => `/${literally(path)}`),
    ...skipped
      .slice(1)
      .flatMap((each) =>
        context.listFolder(each).length > 0 && below(input, each) ? `/${below(input, each)}/` : [],
      ),
  ];
  const hasStatic = context.listFolder(staticFolder).length > 0;
  const editions = ['root', ...others].map((key) => {
    const locale = config.table(locales.get(key), 'locales');
    const layers = layered(values, locale, ...nearbyLayers(files, input, sourcesIn(key), config));
    const isRoot = key === 'root';
    const part = themedSite(
      {
        tool: 'VitePress',
        site: { ...(url !== '/' && { url }), ...settingsOf(layers, config, all) },
        input,
        include: isRoot ? undefined : patternsOf(key),
        exclude: isRoot ? [...exclude, ...NEVER_PUBLISHED, ...others.flatMap(patternsOf)] : exclude,
        markdown: { dialect: 'vitepress', urls: 'file', includePaths: [input || '.'], include: ['*.md'] },
        pageSteps: [step('vitepress-pages', { rewrites })],
        staticFolders: isRoot && hasStatic ? [staticFolder] : [],
        finishSteps: [step('used-files', tidy({ folders: [input || '.'], keep: [staticFolder] }))],
      },
      known,
    );
    return {
      part,
      name: config.text(locale.label, 'locales'),
      path: isRoot ? '' : key,
      isListed: !isRoot || locales.has(key),
    };
  });
  return { tool: 'VitePress', parts: [inLanguages(editions)], problems: config.problems };
};
