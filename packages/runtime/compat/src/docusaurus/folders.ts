import { joinPath } from '@millrace/core';
import { filesBelow, folderFrom } from '../folders.ts';
import type { ScriptConfig } from '../script-data/script-config.ts';
import type { Table } from '../script-data/values.ts';

type Kind = 'docs' | 'blog' | 'pages';

/** The Markdown of one plugin, or of one version of the docs. */
export interface PageFolder {
  kind: Kind;
  options: Table;
  folder: string;
  /** Where a language keeps its pages, below its folder in `i18n`. */
  translations: string;
  route: string;
  sidebar: string | undefined;
}

/** Each preset and plugin, as its name and its options. */
export function pluginsOf(values: Table, config: ScriptConfig): [string, Table][] {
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

function translationsOf(kind: Kind, id: string | undefined, version: string): string {
  const plugin = `docusaurus-plugin-content-${kind}${id && id !== 'default' ? `-${id}` : ''}`;
  return kind === 'docs' ? `${plugin}/${version}` : plugin;
}

/** The folders that hold Markdown, the first plugin's options, and the version that has the docs' own address. */
export function foldersOf(
  plugins: [string, Table][],
  folder: string,
  file: string,
  config: ScriptConfig,
): { found: PageFolder[]; main: Table; last: string | undefined } {
  const { context } = config;
  const classic = plugins.find(([name]) => name.includes('classic'))?.[1] ?? {};
  const instancesOf = (kind: string): Table[] => [
    ...(classic[kind] === false ? [] : [config.table(classic[kind], kind)]),
    ...plugins.filter(([name]) => name.endsWith(`content-${kind}`)).map(([, options]) => options),
  ];
  const given: PageFolder[] = (['docs', 'blog', 'pages'] as const).flatMap((kind) =>
    instancesOf(kind).map((options) => ({
      kind,
      options,
      translations: translationsOf(kind, config.text(options.id, 'id'), 'current'),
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
      translations: translationsOf('docs', undefined, `version-${version}`),
      folder: joinPath(folder, `versioned_docs/version-${version}`),
      route,
      sidebar,
    });
  }
  if (main && last && last !== 'current') main.route = joinPath(main.route, 'next');
  const found = given.filter((each) =>
    filesBelow(each.folder, [], context).some((path) => /\.mdx?$/.test(path)),
  );
  return { found, main: main?.options ?? {}, last };
}
