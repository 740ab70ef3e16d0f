import { type Context, escapeHtml, htmlToText, type Page, type SiteFile, unescapeHtml } from '@millrace/core';
import { passageWarner, setContent } from '@millrace/pages';
import { decodeUtf8 } from '@millrace/text';
import { type Formula, findFormulas, withoutDelimiters } from './find-formulas.ts';
import type { Options } from './options.ts';
import type { References } from './references.ts';
import { namedCommands, siteMacros } from './site-macros.ts';
import { STYLESHEET } from './style-files.ts';
import { reasonOf, type Typeset, Typesetter } from './typesetter.ts';

/** A dollar sign opens before a character and closes after one, with no digit next, so prices stay. */
const IN_TEXT = /\$\$[^$]+\$\$|\$[^\s$](?:[^$]*[^\s$])?\$(?!\d)|\\\(.{1,500}?\\\)|\\\[.{1,500}?\\\]/g;
const BARE_REFERENCE =
  /<(pre|code|script|style|textarea|a)\b.*?(?:<\/\1>|$)|<[^<>]*>|\\(eqref|ref)\{([^{}<>]*)\}/gs;
const EMPTY = /^<math[^>]*>(?:<\/?mrow>)*<\/math>$/;

function elementOf({ isBlock, isDisplay, id }: Formula, inner: string, more = ''): string {
  const name = isBlock ? 'div' : 'span';
  const classes = `math math-${isDisplay ? 'display' : 'inline'}${more}`;
  return `<${name} class="${classes}"${id ? ` id="${escapeHtml(id)}"` : ''}>${inner}</${name}>`;
}

/** MathJax also reads `\eqref` outside any formula. */
function linkBareReferences(html: string, references: References): string {
  if (!html.includes('ref{')) return html;
  return html.replace(BARE_REFERENCE, (all, _element, kind?: string, name = '') => {
    const link = kind && references.linkTo(kind, unescapeHtml(name).trim());
    return link ? `<a class="math-link" href="${escapeHtml(link.url)}">${link.html}</a>` : all;
  });
}

/** The link goes in the first formula, where it works in any layout and disturbs no rule about siblings. */
function withStylesheet(html: string, url: string): string {
  return html.replace(
    /<(?:span|div) class="math math-[^<>]*>/,
    (tag) => `${tag}<link rel="stylesheet" href="${escapeHtml(url)}">`,
  );
}

/** A summary is shown away from its page, so it has no targets, and its links lead there. */
function detach(summary: string, page: Page): string {
  return summary
    .replace(/<span id="equation-[^"]*"><\/span>/g, '')
    .replace(/<a class="math-link" href="(?=#)/g, (start) => start + escapeHtml(page.url));
}

/** Headings and the like were read before their formulas were typeset. */
function retitle(page: Page, known: (typed: string) => string | undefined, typesetter: Typesetter): void {
  for (const heading of page.headings)
    heading.text = heading.text.replace(IN_TEXT, (typed) => known(typed) ?? typed);
  const anew = (typed: string): string => {
    try {
      return (
        known(typed) ??
        typesetter.references.fill(typesetter.typeset(withoutDelimiters(typed), false).text, 'text', () => {})
      );
    } catch {
      return typed;
    }
  };
  page.title = page.title.replace(IN_TEXT, page.titleIsHeading ? (typed) => known(typed) ?? typed : anew);
  if (page.description !== htmlToText(page.summary))
    page.description = page.description.replace(IN_TEXT, anew);
}

export function typesetPage(file: SiteFile, context: Context<Options>): void {
  const before = decodeUtf8(file.contents);
  const formulas = findFormulas(before);
  if (formulas.length === 0) return;
  const typesetter = new Typesetter(siteMacros(context), namedCommands(context.options.macros));
  const { references } = typesetter;
  const results = formulas.map(({ tex, isDisplay }): Typeset | string => {
    try {
      return typesetter.typeset(tex, isDisplay);
    } catch (error) {
      return reasonOf(error);
    }
  });

  const warn = passageWarner(file, context);
  const texts = new Map<string, string>();
  const render = (formula: Formula, result: Typeset | string): string => {
    const passage = formula.isBlock ? formula.tex.trim() : formula.typed;
    if (typeof result === 'string') {
      const start = formula.tex.trim().slice(0, 40).replace(/\s+/g, ' ');
      const isUnknown = result.endsWith('is not defined');
      warn(passage, {
        message: `${isUnknown ? 'A formula' : `The formula "${start}"`} is shown as typed: ${result}.`,
        remedy: isUnknown
          ? 'Define it with \\newcommand, or under "macros" in the math step.'
          : 'Correct the TeX.',
      });
      return elementOf(formula, escapeHtml(formula.typed), ' math-error');
    }
    if (EMPTY.test(result.mathml)) return '';
    const complain = (message: string): void => warn(passage, { message });
    const text = references.fill(result.text, 'text', complain);
    texts.set(formula.typed.trim().replace(/\s+/g, ' '), text);
    const mathml = references.fill(result.mathml, 'html', complain);
    return elementOf(formula, `<math alttext="${escapeHtml(text)}"${mathml.slice('<math'.length)}`);
  };
  let html = '';
  let at = 0;
  for (const [index, formula] of formulas.entries()) {
    html += before.slice(at, formula.start) + render(formula, results[index] as Typeset | string);
    at = formula.end;
  }
  html = linkBareReferences(html + before.slice(at), references).replace(
    /<nav class="toc".*?(?:<\/nav>|$)/gs,
    (nav) =>
      nav.replace(/(?<=>)[^<]+/g, (entry) =>
        entry.replace(IN_TEXT, (typed) => escapeHtml(texts.get(unescapeHtml(typed)) ?? unescapeHtml(typed))),
      ),
  );

  const { page } = file;
  const url = context.urlOf(STYLESHEET);
  if (page) retitle(page, (typed) => texts.get(typed), typesetter);
  setContent(file, before, withStylesheet(html, url), (summary) => {
    const detached = detach(summary, page as Page);
    return detached.includes('<link ') ? detached : withStylesheet(detached, url);
  });
  file.mathStyles = url;
}
