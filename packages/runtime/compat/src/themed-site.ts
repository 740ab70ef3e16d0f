import { isDeepStrictEqual } from 'node:util';
import { isExternalUrl, type Problem } from '@millrace/core';
import { type Part, type Pipeline, type Step, type Surroundings, step, tidy } from './translation.ts';

type Options = Record<string, unknown>;

/** What differs between the generators whose sites are shown in Millrace's theme. */
export interface ThemedSite {
  tool: string;
  site: Options;
  /** The folder of the pages, and what is left out of it. */
  input: string;
  include?: string[];
  exclude?: string[];
  /** False where the page steps convert the pages themselves. */
  markdown: Options | false;
  /** Steps that give the pages their generator's addresses, titles and so on. */
  pageSteps?: Step[];
  /** Without these options there are no lists, only redirects. */
  collections?: Options;
  /** Steps that need the lists, and come before the layout. */
  listSteps?: Step[];
  theme?: Options;
  template?: Options;
  /** Steps that follow the layout. */
  lateSteps?: Step[];
  /** They run only where the site's address is known. */
  feedSteps?: Step[];
  /** Folders whose files are published as they are, at the top of the site. */
  staticFolders?: string[];
  otherPipelines?: Pipeline[];
  /** They come first among the steps that see all pipelines. */
  finishSteps?: Step[];
  hasRobots?: boolean;
}

export const NO_LISTS = { list: false, folders: false, taxonomies: [], years: false };

/** Photos keep their address and their pixels, and lose only their location. */
export const FILE_STEPS: Step[] = [
  { exif: { artist: false, copyright: false, skipDamaged: true } },
  { video: { poster: false, skipDamaged: true } },
  'copy',
];

/** What lies beside the pages of a site that Node builds. It need not be copied to find that nothing links to it. */
export const NEVER_PUBLISHED = [
  '*.{vue,jsx,tsx,mts,cts,lock}',
  'package.json',
  'package-lock.json',
  'pnpm-lock.yaml',
];

export const noAddress = (file: string, key: string): Problem => ({
  file,
  message: 'There is no feed or sitemap, since the address of the site is not known.',
  remedy: `Set "${key}" to the whole address, such as https://example.org.`,
});

/** The pipeline file of a site that keeps its content and addresses, and gets the built-in theme. */
export function themedSite(given: ThemedSite, known: Surroundings): Part {
  const { tool, site, input, exclude, pageSteps = [], listSteps = [], feedSteps = [] } = given;
  const hasAddress = isExternalUrl(String(known.site?.url ?? site.url ?? ''));
  const steps = [
    ...(given.markdown ? [step('markdown', given.markdown)] : []),
    ...pageSteps,
    'math',
    'diagrams',
    { collections: { ...NO_LISTS, ...tidy(given.collections ?? {}) } },
    ...listSteps,
    step('theme', { search: true, ...given.theme }),
    // To the other generator these are files like any other, so they must not be run.
    step('template', { theme: '@millrace/theme', exclude: ['*.{tsx,liquid}'], ...given.template }),
    ...(given.lateSteps ?? []),
    ...(hasAddress ? feedSteps : []),
    ...FILE_STEPS,
  ];
  const copies = (given.staticFolders ?? []).map((folder) => ({ input: folder, steps: FILE_STEPS }));
  return {
    site: tidy({ movedFrom: tool, ...site }),
    collisions: 'warn',
    pipelines: [
      tidy({ input: input || '.', include: given.include, exclude, steps }),
      ...copies,
      ...(given.otherPipelines ?? []),
    ],
    finish: [
      ...(given.finishSteps ?? []),
      ...(hasAddress ? [given.hasRobots ? { sitemap: { robots: true } } : 'sitemap'] : []),
      { search: { index: 'millrace' } },
      'links',
    ],
  };
}

/** A site in one language, described as if it had no other. */
export interface Edition {
  part: Part;
  name?: string;
  /** Its folder in the output. */
  path: string;
  /** False for pages at the top that belong to no language of the switcher. */
  isListed?: boolean;
}

/** The first edition, with a pipeline for each other that has the settings in which it differs. */
export function inLanguages(editions: Edition[]): Part {
  const [{ part: first, path: home }, ...others] = editions as [Edition, ...Edition[]];
  const pipelines = others.map(
    ({
      part: {
        site = {},
        pipelines: [pipeline],
      },
      path,
    }): Pipeline => {
      const { input, ...rest } = pipeline as Pipeline;
      const own = Object.entries(site).filter(
        ([key, value]) => key === 'language' || !isDeepStrictEqual(value, first.site?.[key]),
      );
      return { name: path, input, output: path, site: Object.fromEntries(own), ...rest };
    },
  );
  const languages = editions
    .filter(({ isListed }) => isListed !== false)
    .map(({ part, name, path }) => ({ ...tidy({ code: part.site?.language, name }), path }));
  return {
    ...first,
    site: { ...first.site, ...(languages.length > 1 && { languages }) },
    pipelines: [
      ...first.pipelines.map((each, at) => (at === 0 && home ? { ...each, output: home } : each)),
      ...pipelines,
    ],
  };
}
