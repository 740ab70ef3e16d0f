import { isOff, isOn } from '@millrace/pages';
import { listOf, tableOf, textsOf } from '../book-parts.ts';
import { tidy } from '../translation.ts';
import type { Config } from './config.ts';
import type { Table } from './tables.ts';

/** Those that Millrace reads too, or that change nothing a reader would miss. */
const COVERED =
  /^(?:mdx_include|markdown_include\S*|abbr|admonition|attr_list|codehilite|def_list|extra|fenced_code|footnotes|md_in_html|meta|nl2br|sane_lists|smarty|tables|toc|wikilinks|(?:github-)?callouts|mdx_(?:math|truly_sane_lists|breakless_lists|gh_links)|markdown_gfm_admonition|pymdownx\.(?:arithmatex|betterem|blocks\.\w+|caret|details|emoji|escapeall|extra|highlight|inlinehilite|keys|magiclink|mark|quotes|saneheaders|slugs|smartsymbols|snippets|striphtml|superfences|tabbed|tasklist|tilde))$/;

/** The options of the markdown step that stand for the site's extensions. */
export function markdownOf(config: Config): Table {
  for (const { name } of config.extensions.filter((each) => !COVERED.test(each.name)))
    config.warn(
      name,
      `The Markdown extension "${name}" is not run, so its syntax stays as typed.`,
      'Write those passages another way.',
    );
  const unless = (name: string, key = ''): false | undefined => {
    const options = config.extension(name);
    return options && !isOff(options[key]) ? undefined : false;
  };
  const when = (isSo: unknown): true | undefined => (isSo ? true : undefined);
  const snippets = config.extension('pymdownx.snippets') ?? {};
  const folderOf = (typed: string): string[] =>
    typed.startsWith('$page_dir')
      ? []
      : [
          config.pathOf(
            typed.replace('$config_dir', '.').replace('$docs_dir', String(config.values.docs_dir ?? 'docs')),
          ),
        ];
  const includePaths = [
    ...textsOf(listOf(snippets.base_path)),
    ...textsOf(config.extension('mdx_include', 'markdown_include.include')?.base_path),
    '.',
  ]
    .flatMap(folderOf)
    .filter(Boolean);
  const slugify = JSON.stringify(tableOf(config.extension('toc')).slugify ?? '');
  return tidy({
    dialect: 'mkdocs',
    headingIds: /pymdownx|unicode/.test(slugify) ? 'pymdownx' : undefined,
    mark: unless('pymdownx.mark'),
    insert: unless('pymdownx.caret', 'insert'),
    superscript: unless('pymdownx.caret', 'superscript'),
    subscript: unless('pymdownx.tilde', 'subscript'),
    keys: unless('pymdownx.keys'),
    smartPunctuation: when(config.extension('smarty')),
    breaks: when(config.extension('nl2br')),
    wikiLinks: when(config.extension('wikilinks') ?? config.plugin('roamlinks', 'ezlinks')),
    lineNumbers: when(isOn(config.extension('pymdownx.highlight', 'codehilite')?.linenums)),
    includePaths: [...new Set(includePaths)],
    append: textsOf(listOf(snippets.auto_append)),
  });
}
