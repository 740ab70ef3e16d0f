import { escapeHtml, messageOf } from '@millrace/core';
import temml from 'temml';
import { loosen } from './loosen.ts';
import { command, LAX_MACROS, type Macro } from './macros.ts';
import { type MathNode, plainText } from './plain-text.ts';
import { References } from './references.ts';
import type { SiteMacros } from './site-macros.ts';

/** Temml's types take its default export for the module, which has this under another name. */
const { __renderToMathMLTree: treeOf } = temml as unknown as {
  __renderToMathMLTree(tex: string, options: object): MathNode;
};

const LONGEST = 20_000;
const MOST_EXPANSIONS = 10_000;

const LINK = /\\href\s*\{([^{}]*)\}\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}|\\url\s*\{([^{}]*)\}/g;
const LABEL = /\\(label|ref|eqref)\s*\{([^{}#]*)\}/g;
const HAS_OWN_NUMBERS = /\\tag\b|\\begin\{(?:equation|align|alignat|gather|multline)\*?\}/;

/** Both forms still hold the marks of `References`. */
export interface Typeset {
  mathml: string;
  text: string;
}

/** Why a formula failed, on one line. */
export function reasonOf(error: unknown): string {
  const message = messageOf(error).trim();
  if (error instanceof RangeError || message.startsWith('Too many expansions')) {
    return 'It is nested too deeply, or its macros expand without end';
  }
  return message
    .replace(/ at (?:position \d+|end of input):.*/s, '')
    .replace(/^Unsupported function name: (\S+)/, '$1 is not defined')
    .replace("'EOF'", 'the end')
    .replace(/\.$/, '');
}

/** Typesets the formulas of one page, in order, so that each sees what earlier ones defined. */
export class Typesetter {
  readonly references = new References();
  readonly #macros: Record<string, Macro> = { ...LAX_MACROS };

  constructor(site: SiteMacros, own: SiteMacros['commands']) {
    this.#define(site.commands);
    // A preamble may be meant for LaTeX itself, so each definition that can be read is taken by itself.
    for (const part of site.preambles.flatMap((tex) =>
      tex.split(/^(?=[ \t]*\\(?:\w*command|def|let|Declare|usepackage))/m),
    )) {
      try {
        this.#build(part, false);
      } catch {
        // A page that uses the command is warned of it.
      }
    }
    this.#define(own);
  }

  #define(commands: SiteMacros['commands']): void {
    for (const [name, value] of Object.entries(commands)) {
      const [body = '', count = 0, fallback] = [value].flat();
      this.#macros[name] = Array.isArray(value)
        ? command(String(body), Number(count), fallback?.toString())
        : value;
    }
  }

  #build(tex: string, displayMode: boolean): MathNode {
    const options = { displayMode, macros: this.#macros, throwOnError: true, maxExpand: MOST_EXPANSIONS };
    return treeOf(`\\millraceStart ${tex}`, { ...options, wrap: 'tex' });
  }

  #withMarks(tex: string): string {
    const { references } = this;
    return tex
      .replace(LINK, (_all, href: string | undefined, inner: string, address: string) => {
        const url = (href ?? address).trim().replace(/\\([#%&_~])/g, '$1');
        const node = href === undefined ? undefined : this.#build(inner, false);
        const [html, text] = node ? [node.toMarkup(), plainText(node)] : [escapeHtml(url), url];
        return references.mark({ kind: 'link', url, html, text });
      })
      .replace(LABEL, (_all, kind, name: string) => references.mark({ kind, name: name.trim() }));
  }

  /** Throws if the TeX is faulty. */
  typeset(typed: string, isDisplay: boolean): Typeset {
    if (typed.length > LONGEST) throw new Error(`It has over ${LONGEST.toLocaleString('en')} characters`);
    let tex = loosen(this.#withMarks(typed));
    const hasOwnNumbers = HAS_OWN_NUMBERS.test(tex);
    if (isDisplay && !hasOwnNumbers && /\\label\b/.test(typed))
      tex = `\\begin{equation}${tex}\n\\end{equation}`;
    const node = this.#build(tex, isDisplay || hasOwnNumbers || /\\begin\{(?:split|CD)\}/.test(tex));
    return { mathml: this.references.number(node.toMarkup()), text: plainText(node) };
  }
}
