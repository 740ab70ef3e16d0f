import { unescapeHtml } from '@millrace/core';
import { escapeText } from '../escape-text.ts';
import { type Tokens, tokenizerFor } from './grammars.ts';

/** Some grammars take time by the square of their input, so dumps and minified code stay plain. */
const LONGEST_BLOCK = 100_000;
const LONG_LINE = /^.{2001}/m;

/** The name in `rust,ignore`, `js{1,3}`, `js:app.js` and `{.python}`. */
const LANGUAGE = /^\{?\.?([\w+#.-]+)(?=$|[,{}:;[(=])/;

function toHtml(tokens: Tokens): string {
  if (typeof tokens === 'string') return escapeText(tokens);
  if (Array.isArray(tokens)) {
    let html = '';
    for (const token of tokens) html += toHtml(token);
    return html;
  }
  const { type, alias, content } = tokens;
  const classes = alias?.length ? `${type} ${typeof alias === 'string' ? alias : alias.join(' ')}` : type;
  return `<span class="token ${classes}">${toHtml(content)}</span>`;
}

export function highlight(language: string, html: string): string {
  const tokenize = html.length > LONGEST_BLOCK ? undefined : tokenizerFor(language);
  if (!tokenize) return html;
  const code = unescapeHtml(html);
  return code.length > 2000 && LONG_LINE.test(code) ? html : toHtml(tokenize(code));
}

/** A code block up to its `</pre>`. Both `info` and `code` are HTML. */
export function codeBlock(info: string, code: string, isHighlighted: boolean): string {
  const language = LANGUAGE.exec(info)?.[1] ?? info;
  return `<pre><code class="language-${language}">${isHighlighted ? highlight(language, code) : code}</code>`;
}
