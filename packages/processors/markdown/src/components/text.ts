import { posix } from 'node:path';
import { decodePath, encodePath, escapeHtml, folderOf, isRecord, splitUrl } from '@millrace/core';
import { WIKI_SCHEME } from '@millrace/pages';
import { escapeText } from '../escape-text.ts';
import { formulaHtml } from '../syntax/inline/math.ts';
import { type BuiltIn, classes, element, lacks } from './built-in.ts';
import { captionToHtml } from './caption.ts';

export const details: BuiltIn = (call) => {
  const words = call.written.positional.filter((word) => word !== 'open').join(' ');
  const label = call.text('summary') ?? (words || (call.text('title') ?? 'Details'));
  // In MDX the body brings its own.
  const summary =
    /<summary[\s>]/.test(call.body) && label === 'Details'
      ? ''
      : `<summary>${captionToHtml(label)}</summary>`;
  const attributes = { ...call.pick('id', 'class', 'name', 'title'), open: call.isOn('open') };
  return element('details', attributes, summary + call.body);
};

export const badge: BuiltIn = (call) => {
  const kind = (call.text('type', 'variant') ?? 'tip').toLowerCase().replace(/[^\w-]/g, '');
  const words = call.body || escapeHtml(call.text('text', 0) ?? '');
  return element('span', { class: classes('badge', `badge-${kind}`, call.text('class')) }, words);
};

/** Hugo reads keys in any letter case. */
function valueAt(holder: unknown, [key, ...rest]: string[]): unknown {
  if (key === undefined) return holder;
  if (!isRecord(holder)) return undefined;
  const value = Object.hasOwn(holder, key)
    ? holder[key]
    : Object.entries(holder).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
  return valueAt(value, rest);
}

export const param: BuiltIn = (call) => {
  const name = call.text('name', 0);
  if (!name) return lacks(call, 'name', 'version');
  const keys = name.split('.');
  const { site } = call.context;
  const value = valueAt(call.file.data, keys) ?? valueAt(site.params, keys) ?? valueAt(site, keys);
  if (value instanceof Date) return value.toISOString().replace('T00:00:00.000Z', '');
  if (value !== undefined && value !== null && !isRecord(value)) return escapeHtml([value].flat().join(', '));
  return {
    message: `Neither the page nor the site has a value for "${name}".`,
    remedy: 'Add it to the front matter, or under "site" in the pipeline file.',
  };
};

/** Hugo looks for a page as a wiki link does: beside this one, from the top, and then by its name alone. */
export const ref: BuiltIn = (call) => {
  const typed = call.text('path', 0);
  if (!typed) return lacks(call, 'page', '"about.md"');
  const { path, suffix } = splitUrl(typed);
  const here = `/${folderOf(call.file.origin.relative)}`;
  const name = path.startsWith('/') ? posix.relative(here, path) || '.' : path.replace(/\/$/, '');
  const href = (name && WIKI_SCHEME + encodePath(decodePath(name))) + suffix;
  return call.isInTag ? escapeHtml(href) : element('a', { href }, call.body || escapeHtml(typed));
};

/** Hugo's themes call it with a formula as its body, or with none to say that the page has some. */
export const katex: BuiltIn = (call) => {
  const tex = call.written.source?.trim();
  if (!tex) return '';
  call.file.math = true;
  const isBlock = call.isOn('display', !call.written.inline);
  return isBlock ? formulaHtml(`$$${tex}$$`, 'block') : formulaHtml(`\\(${tex}\\)`, 'inline');
};

/** As a fence of that language, which the diagrams step draws. */
export const mermaid: BuiltIn = (call) => {
  const source = call.written.source?.replace(/^\s*\n|\s+$/g, '') || call.text('chart', 'value');
  if (!source) return lacks(call, 'diagram', '>}}graph LR; A --> B{{< /mermaid');
  return `<pre><code class="language-mermaid">${escapeText(source)}\n</code></pre>`;
};
