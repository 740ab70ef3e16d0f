import { githubSlugger } from './libraries.ts';

/** `{#id}` at the end of a heading, also as kramdown spells it, and sites that keep braces for Vue. */
export const OWN_ID = /%?\{:? *#([^\s{}<>"]+) *\}%?$/;

function github(text: string): string {
  if (/[^ -~]/.test(text)) return githubSlugger().slug(text);
  return text
    .toLowerCase()
    .replace(/[^\w -]+/g, '')
    .replaceAll(' ', '-');
}

const ascii = (text: string): string => text.normalize('NFKD').replace(/[^\t -~]/g, '');

/** Drops what `unwanted` matches, and makes a hyphen of each space. */
const without =
  (unwanted: RegExp) =>
  (text: string): string =>
    text.trim().toLowerCase().replace(unwanted, '').replace(/\s/g, '-');

const hugo = without(/[^\p{L}\p{Nd}_ -]/gu);

interface Style {
  anchor(text: string): string;
  /** For a heading with no letters. */
  empty?: string;
  /** Python-Markdown counts on from a number that the id already ends in. */
  countsOn?: boolean;
}

const STYLES = {
  github: { anchor: github },
  mkdocs: {
    anchor: (text) => without(/[^\w\s-]/g)(ascii(text).replace(/[^\w\s-]/g, '')).replace(/-+/g, '-'),
    empty: '_1',
    countsOn: true,
  },
  pymdownx: {
    anchor: (text) => without(/[^\p{L}\p{N}_ -]/gu)(text.normalize('NFC')),
    empty: '_1',
    countsOn: true,
  },
  mdbook: { anchor: without(/[^\p{Alphabetic}\p{N}_\s-]/gu) },
  jekyll: {
    anchor: (text) =>
      text
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{Nd}\p{Pc}\t -]/gu, '')
        .replace(/\s/g, '-'),
  },
  kramdown: { anchor: (text) => without(/[^a-z\d -]/g)(text.replace(/^[^a-z]+/i, '')) },
  hugo: { anchor: hugo, empty: 'heading' },
  'hugo-ascii': { anchor: (text) => hugo(ascii(text)), empty: 'heading' },
  blackfriday: { anchor: (text) => (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-') },
  vitepress: {
    anchor: (text) =>
      text
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]|\p{Cc}/gu, '')
        .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')
        .replace(/^-|-$/g, '')
        .replace(/^\d/, '_$&')
        .toLowerCase(),
  },
  markdig: {
    anchor: (text) =>
      ascii(text.replaceAll('ß', 'ss'))
        .toLowerCase()
        .replace(/^[^a-z]+|[^\w\s.-]/g, '')
        .replace(/[\s_.-]+/g, (run) => run.trim().at(-1) ?? '-')
        .replace(/[_.-]$/, ''),
  },
} satisfies Record<string, Style>;

export type IdStyle = keyof typeof STYLES;
export const ID_STYLES = Object.keys(STYLES) as IdStyle[];

/** A generator's anchor for a heading's text. */
export const anchorOf = (text: string, style: IdStyle): string => STYLES[style].anchor(text);

/** The ids of one page. Repeats are numbered: `notes`, `notes-1`. */
export class HeadingIds {
  readonly #repeats = new Map<string, number>();
  readonly #style: Style;

  constructor(
    style: IdStyle,
    readonly prefix = '',
  ) {
    this.#style = STYLES[style];
  }

  reserve(id: string): void {
    if (!this.#repeats.has(id)) this.#repeats.set(id, 0);
  }

  next(text: string): string {
    const { anchor: spell, empty = 'section', countsOn } = this.#style;
    const anchor = this.prefix + (spell(text) || empty);
    const [, stem = anchor, last = 0] = (countsOn && /^(.*)_(\d{1,9})$/.exec(anchor)) || [];
    let [id, count] = [anchor, this.#repeats.get(anchor) || Number(last)];
    while (this.#repeats.has(id)) id = `${stem}${countsOn ? '_' : '-'}${++count}`;
    this.#repeats.set(anchor, count).set(id, 0);
    return id;
  }
}
