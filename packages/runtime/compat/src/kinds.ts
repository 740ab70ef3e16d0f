import type { Context } from '@millrace/core';
import type { Reader, Surroundings } from './translation.ts';

interface Kind {
  /** What `site.movedFrom` calls it. */
  name: string;
  /** A name in the site's folder, without which its reader is not loaded. Folders end in a slash. */
  sign: RegExp;
  /** It is looked for only at the top, and only where there is no pipeline file at all. */
  isTopOnly?: true;
  load(): Promise<{ read: Reader }>;
}

/** Where a folder has the signs of several, the first one whose reader accepts it wins. */
const KINDS: Kind[] = [
  {
    name: 'IronBeard',
    sign: /^beard\.json$/i,
    isTopOnly: true,
    load: () => import('./ironbeard/translate.ts'),
  },
  {
    name: 'swingor',
    sign: /^appsettings\.json$/i,
    isTopOnly: true,
    load: () => import('./swingor/translate.ts'),
  },
  { name: 'Nimatic', sign: /^templates\/$/, isTopOnly: true, load: () => import('./nimatic/translate.ts') },
  { name: 'MkDocs', sign: /^mkdocs\.ya?ml$/, load: () => import('./mkdocs/translate.ts') },
  { name: 'mdBook', sign: /^book\.toml$/, load: () => import('./mdbook/translate.ts') },
  {
    name: 'Docusaurus',
    sign: /^docusaurus\.config\.[cm]?[jt]s$/,
    load: () => import('./docusaurus/translate.ts'),
  },
  {
    name: 'Hugo',
    sign: /^(?:(?:hugo|config)\.(?:toml|ya?ml|json)|config\/)$/,
    load: () => import('./hugo/translate.ts'),
  },
  {
    name: 'Jekyll',
    sign: /^_config\.(?:ya?ml|toml)$|^_layouts\/$/,
    load: () => import('./jekyll/translate.ts'),
  },
  { name: 'VitePress', sign: /^\.vitepress\/$/, load: () => import('./vitepress/translate.ts') },
];

/** Where a repository keeps its site, if not at the top. */
const SITE_FOLDERS = ['docs', 'doc', 'documentation', 'website', 'site', 'www', 'book', 'guide'];

export interface Candidate extends Pick<Kind, 'load'> {
  folder: string;
  /** The name in the folder that is the generator's sign. */
  sign: string;
}

/** The generators that may have made the site in this project, likeliest first. It reads only listings. */
export function candidatesIn(context: Context, known: Surroundings): Candidate[] {
  const chosen = known.site?.movedFrom;
  const isChosen = ({ name }: Kind): boolean =>
    chosen === undefined || String(chosen).toLowerCase() === name.toLowerCase();
  const top = known.input ?? '';
  const below = known.input ? [] : SITE_FOLDERS.filter((name) => context.listFolder('').includes(`${name}/`));
  return [top, ...below].flatMap((folder) =>
    KINDS.filter(isChosen).flatMap(({ sign: pattern, isTopOnly, load }) => {
      if (isTopOnly && (known.hasFile || folder !== top)) return [];
      const sign = context.listFolder(folder).find((name) => pattern.test(name));
      return sign ? { folder, sign, load } : [];
    }),
  );
}
