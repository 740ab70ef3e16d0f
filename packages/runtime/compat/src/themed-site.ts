import { isExternalUrl } from '@millrace/core';
import { type Part, type Pipeline, type Step, type Surroundings, step, tidy } from './translation.ts';

type Options = Record<string, unknown>;

/** What differs between the generators whose sites are shown in Millrace's theme. */
export interface ThemedSite {
  tool: string;
  site: Options;
  /** The folder of the pages, and what is left out of it. */
  input: string;
  exclude?: string[];
  markdown: Options;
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
}

const NO_LISTS = { list: false, folders: false, taxonomies: [], years: false };

/** Photos keep their address and their pixels, and lose only their location. */
export const FILE_STEPS: Step[] = [{ exif: { artist: false, copyright: false } }, 'copy'];

/** The pipeline file of a site that keeps its content and addresses, and gets the built-in theme. */
export function themedSite(given: ThemedSite, known: Surroundings): Part {
  const { tool, site, input, exclude, pageSteps = [], listSteps = [], feedSteps = [] } = given;
  const hasAddress = isExternalUrl(String(known.site?.url ?? site.url ?? ''));
  const steps = [
    step('markdown', given.markdown),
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
    pipelines: [tidy({ input: input || '.', exclude, steps }), ...copies, ...(given.otherPipelines ?? [])],
    finish: [...(hasAddress ? ['sitemap'] : []), { search: { index: 'millrace' } }, 'links'],
  };
}
