import { escapeHtml, unescapeHtml } from '@millrace/core';
import type { Syntax } from '../dialects.ts';
import { escapeText } from '../escape-text.ts';
import { highlight } from './highlight.ts';
import type { CodeInfo } from './info.ts';

interface CodeLine {
  text: string;
  classes: Set<string>;
}

const COMMENT = String.raw`(?://|#|--|;|%|/\*|<!--|\{/\*)`;
const COMMENT_END = String.raw`\s*(?:\*/\}?|-->)?\s*$`;
const NOTE = new RegExp(String.raw`(?:\s*${COMMENT})? ?\[!code ([\w+-]+)(?::(\d+))?\]${COMMENT_END}`);
const NOTE_LINE = new RegExp(String.raw`^\s*${COMMENT}\s*highlight-(next-line|start|end)${COMMENT_END}`);
const NOTE_CLASSES: Record<string, string> = { '++': 'added', '--': 'removed' };

/** Takes out the comments that mark lines, as VitePress and Docusaurus have them. */
function readNotes(code: string): CodeLine[] {
  const lines: CodeLine[] = [];
  let ahead = { name: 'marked', count: 0 };
  for (const typed of code.replace(/\n$/, '').split('\n')) {
    const [, edge] = (typed.includes('highlight-') && NOTE_LINE.exec(typed)) || [];
    const [note = '', kind, count = 1] = (typed.includes('[!code') && NOTE.exec(typed.slice(-200))) || [];
    if (edge)
      ahead = { name: 'marked', count: { 'next-line': 1, start: Number.POSITIVE_INFINITY }[edge] ?? 0 };
    if (kind) ahead = { name: NOTE_CLASSES[kind] ?? 'marked', count: Number(count) };
    const text = typed.slice(0, typed.length - note.length).replace('[!!code ', '[!code ');
    if (!edge && !(kind && !text.trim()))
      lines.push({ text, classes: new Set(ahead.count-- > 0 ? [ahead.name] : []) });
  }
  return lines;
}

function hide(line: CodeLine, sign: string): void {
  const indent = line.text.length - line.text.trimStart().length;
  const [before, text] = [line.text.slice(0, indent), line.text.slice(indent)];
  if (sign === '#' && text.startsWith('##')) line.text = before + text.slice(1);
  else if (sign === '#' ? /^#(?: |$)/.test(text) : text.startsWith(sign)) {
    line.text = before + text.slice(sign === '#' ? 2 : sign.length);
    line.classes.add('hidden');
  }
}

/** A token may span lines, and is then closed and opened again at each break. */
function splitLines(html: string): string[] {
  const open: string[] = [];
  return html.split('\n').map((line) => {
    const start = open.join('');
    for (const tag of line.match(/<[^>]+>/g) ?? []) tag[1] === '/' ? open.pop() : open.push(tag);
    return start + line + '</span>'.repeat(open.length);
  });
}

/** A block of code with its title, and with marked, numbered and hidden lines. `html` is its text, escaped. */
export function codeWithLines(info: CodeInfo, html: string, syntax: Syntax): string {
  const { language, title, marked, numberedFrom, hiddenBy, id } = info;
  // In an example of Markdown, such comments are what is being shown.
  const isExample = /^(?:md|mdx|markdown)$/.test(language) && !html.includes('[!!code');
  const code = unescapeHtml(html);
  const lines = isExample
    ? code
        .replace(/\n$/, '')
        .split('\n')
        .map((text) => ({ text, classes: new Set<string>() }))
    : readNotes(code);
  for (const [at, line] of lines.entries()) {
    if (hiddenBy) hide(line, hiddenBy);
    if (marked.some(([first, last]) => at + 1 >= first && at + 1 <= last)) line.classes.add('marked');
  }
  const plain = escapeText(lines.map(({ text }) => text).join('\n'));
  let body = `${syntax.highlight ? highlight(language, plain) : plain}\n`;
  if (numberedFrom || lines.some(({ classes }) => classes.size > 0)) {
    const texts = splitLines(body);
    const spans = lines.map(({ classes }, at) => {
      const hidden = classes.has('hidden') ? ' hidden' : '';
      return `<span class="${['line', ...classes].join(' ')}"${hidden}>${texts[at]}\n</span>`;
    });
    body = spans.join('');
  }
  const from = numberedFrom && numberedFrom !== 1 ? ` style="--first-line:${numberedFrom}"` : '';
  const attributes = `${id ? ` id="${id}"` : ''}${numberedFrom ? ` class="numbered"${from}` : ''}`;
  const pre = `<pre${attributes}><code${language && ` class="language-${escapeHtml(language)}"`}>${body}</code></pre>`;
  return title
    ? `<figure class="code">\n<figcaption>${escapeText(title)}</figcaption>\n${pre}\n</figure>`
    : pre;
}
