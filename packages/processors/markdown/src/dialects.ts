import type { IdStyle } from './heading-ids.ts';

/** What each switch turns on. */
export const SWITCHES = {
  admonitions: 'Reads !!! note, ??? note, :::tip, /// note and > [!faq]- as boxes.',
  tabs: 'Reads === "One", /// tab, ::: code-group and <Tabs> as tabs.',
  math: 'Reads $x$, $$x$$, \\(x\\), \\[x\\] and math fences as formulas.',
  includes: 'Reads --8<--, {{#include}}, <<< and ![[note]] as the text of another file.',
  components: 'Reads {{< name >}}, :::name and, in MDX, <Name> as calls of components.',
  emoji: 'Reads :tada: as an emoji.',
  definitionLists: 'Reads a line that starts with ": " as the definition of the line above.',
  abbreviations: 'Reads *[HTML]: Hypertext Markup Language.',
  attributes: 'Reads {#id .class} and {: .class}.',
  inlineFootnotes: 'Reads ^[a note] as a footnote.',
  mark: 'Reads ==text== as marked.',
  insert: 'Reads ^^text^^ as inserted, and ++text++ too unless "keys" is on.',
  subscript: 'Reads H~2~O as a subscript.',
  superscript: 'Reads x^2^ as a superscript.',
  keys: 'Reads ++ctrl+c++ as keys.',
  smartPunctuation: 'Makes curly quotes, dashes of -- and ---, and an ellipsis of three dots.',
  breaks: 'Makes a line break of each line end in a paragraph.',
  hiddenLines: 'Hides the lines of Rust code that start with "# ".',
  lineNumbers: 'Numbers the lines of all fenced code.',
  lenient: 'Reads headings, links, tables and HTML as parsers before CommonMark do.',
  wikiLinks: 'Reads [[Name]] as a link to the page of that name, and ![[photo.jpg]] as an image.',
} as const;

export type Switch = keyof typeof SWITCHES;

/** These cannot be ordinary prose. */
const USUAL: Switch[] = [
  'admonitions',
  'tabs',
  'math',
  'includes',
  'components',
  'emoji',
  'definitionLists',
  'abbreviations',
  'attributes',
  'inlineFootnotes',
];

const DIALECTS = {
  mkdocs: { ids: 'mkdocs', adds: ['mark', 'insert', 'subscript', 'superscript', 'keys', 'lenient'] },
  mdbook: { ids: 'mdbook', adds: ['hiddenLines', 'smartPunctuation'] },
  jekyll: { ids: 'jekyll', adds: ['smartPunctuation', 'lenient'] },
  hugo: { ids: 'hugo', adds: ['smartPunctuation'] },
  obsidian: { ids: 'github', adds: ['mark', 'breaks', 'wikiLinks'] },
  vitepress: { ids: 'vitepress', adds: [] },
  docusaurus: { ids: 'github', adds: [] },
  markdig: { ids: 'markdig', adds: ['mark', 'insert', 'subscript', 'superscript'] },
} satisfies Record<string, { ids: IdStyle; adds: Switch[] }>;

export type Dialect = keyof typeof DIALECTS;
export const DIALECT_NAMES = Object.keys(DIALECTS) as Dialect[];

/** The options, with what the dialect implies filled in. */
export interface Syntax extends Record<Switch, boolean> {
  dialect: Dialect | undefined;
  gfm: boolean;
  highlight: boolean;
  headingIds: boolean;
  idStyle: IdStyle;
  idPrefix: string;
  includePaths: string[];
  append: string[];
  comments: boolean | undefined;
  /** Nothing but CommonMark, and the switches that are turned on by name. */
  isPure: boolean;
}

interface Options extends Partial<Record<Switch, boolean | undefined>> {
  dialect?: Dialect | undefined;
  gfm: boolean;
  highlight: boolean;
  headingIds: boolean | IdStyle;
  idPrefix: string;
  includePaths: string[];
  append: string[];
  comments?: boolean | undefined;
}

const known = new WeakMap<Options, Syntax>();

export function syntaxOf(options: Options): Syntax {
  let syntax = known.get(options);
  if (syntax) return syntax;
  const { dialect, gfm, highlight, headingIds, idPrefix, includePaths, append, comments } = options;
  const { ids = 'github', adds = [] } = dialect ? DIALECTS[dialect] : {};
  const isPure = !gfm && !dialect;
  const implied: Switch[] = isPure ? [] : [...USUAL, ...adds];
  const names = Object.keys(SWITCHES) as Switch[];
  const switches = Object.fromEntries(names.map((name) => [name, options[name] ?? implied.includes(name)]));
  syntax = {
    ...(switches as Record<Switch, boolean>),
    dialect,
    gfm,
    highlight,
    isPure,
    idPrefix,
    includePaths,
    append,
    comments,
    headingIds: headingIds !== false,
    idStyle: typeof headingIds === 'string' ? headingIds : ids,
  };
  known.set(options, syntax);
  return syntax;
}

/** What is left when plugins do not let the stand-ins for constructs through. */
export function withoutConstructs(syntax: Syntax): Syntax {
  const off = Object.keys(SWITCHES).flatMap((name) => (name === 'wikiLinks' ? [] : [[name, false]]));
  return { ...syntax, ...Object.fromEntries(off), isPure: true };
}
