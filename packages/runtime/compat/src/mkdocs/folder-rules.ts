import { joinPath } from '@millrace/core';
import { isOn } from '@millrace/pages';
import { listOf, tableOf, textsOf, wordsOf } from '../book-parts.ts';
import type { Config } from './config.ts';
import type { Table } from './tables.ts';
import { readYaml } from './yaml.ts';

/** What a plugin's file in a folder says of its navigation. */
export interface Rules {
  /** Where it is written. */
  file?: string;
  title?: string;
  nav?: unknown[];
  isHidden?: boolean;
  /** Whether a section of one entry is replaced by it: here, or here and below. */
  collapses?: boolean;
  collapsesBelow?: boolean;
  order?: {
    byTitle: boolean;
    isNatural: boolean;
    ignoresCase: boolean;
    isReversed: boolean;
    sections: unknown;
  };
  /** Only awesome-nav hands settings down to other folders. */
  handed?: Table;
  ignore?: string[];
  usesIndexTitle?: boolean;
  keepsName?: boolean;
}

export type RulesReader = (folder: string, above: Rules) => Rules;
/** The file of the project for a name in a folder of the docs. */
type Finder = (path: string) => string;

const switchOf = (value: unknown): boolean | undefined => (value === undefined ? undefined : isOn(value));

function awesomePages(options: Table, find: Finder, config: Config): RulesReader {
  return (folder, above) => {
    const file = find(joinPath(folder, wordsOf(options.filename) ?? '.pages'));
    const own = tableOf(readYaml(file, config.context));
    const { order, sort_type, order_by, ignore_case } = { ...options, ...own };
    const arranged = own.arrange ? [...listOf(own.arrange), '...'] : undefined;
    return {
      file,
      title: wordsOf(own.title),
      nav: own.nav ? listOf(own.nav) : arranged,
      isHidden: isOn(own.hide),
      collapses: switchOf(own.collapse),
      collapsesBelow:
        switchOf(own.collapse_single_pages) ?? above.collapsesBelow ?? isOn(options.collapse_single_pages),
      ...(Boolean(order ?? sort_type ?? order_by) && {
        order: {
          byTitle: order_by === 'title',
          isNatural: sort_type === 'natural',
          ignoresCase: isOn(ignore_case),
          isReversed: order === 'desc',
          sections: 'with index',
        },
      }),
    };
  };
}

function awesomeNav(options: Table, find: Finder, config: Config): RulesReader {
  return (folder, above) => {
    const file = find(joinPath(folder, wordsOf(options.filename) ?? '.nav.yml'));
    const { title, nav, hide, ignore, ...own } = tableOf(readYaml(file, config.context));
    const sort = { ...tableOf(above.handed?.sort), ...tableOf(own.sort) };
    const handed: Table = { ...above.handed, ...own, sort };
    const inherited = above.ignore ?? [];
    return {
      file,
      handed,
      title: wordsOf(title),
      nav: nav ? [...listOf(nav), ...(isOn(handed.append_unmatched) ? ['...'] : [])] : undefined,
      isHidden: isOn(hide),
      ignore: ignore
        ? textsOf(ignore).flatMap((each) => (each === '$inherit' ? inherited : each))
        : inherited,
      collapsesBelow: isOn(handed.flatten_single_child_sections),
      usesIndexTitle: isOn(handed.use_index_title),
      keepsName: isOn(handed.preserve_directory_names),
      order: {
        byTitle: sort.by === 'title',
        isNatural: sort.type !== 'alphabetical',
        ignoresCase: isOn(sort.ignore_case),
        isReversed: sort.direction === 'desc',
        sections: sort.sections ?? 'last',
      },
    };
  };
}

/** The reader for the site's plugin. Undefined if it has none, and so only `nav` counts. */
export async function rulesReaderOf(config: Config, find: Finder): Promise<RulesReader | undefined> {
  const [pages, nav, literate] = ['awesome-pages', 'awesome-nav', 'literate-nav'].map((name) =>
    config.plugin(name),
  );
  if (pages) return awesomePages(pages, find, config);
  if (nav) return awesomeNav(nav, find, config);
  if (!literate) return config.plugin('include_dir_to_nav') && (() => ({}));
  const { navInList } = await import('./literate-nav.ts');
  return (folder) => {
    const file = find(joinPath(folder, wordsOf(literate.nav_file) ?? 'SUMMARY.md'));
    const listed = navInList(config.context.readText(file) ?? '');
    return {
      file,
      nav: listed && [...(isOn(literate.implicit_index) ? ['{index,README}.md'] : []), ...listed],
    };
  };
}
