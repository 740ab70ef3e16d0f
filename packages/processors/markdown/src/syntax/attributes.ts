import { escapeHtml } from '@millrace/core';
import { Tag } from '@millrace/text';

export type Attributes = Record<string, string>;

const ITEM =
  /[\s,]*(?:#([^\s{}<>"']+)|\.([^\s{}<>"'#.,]+)|([a-z_][\w:-]*)(?:=(?:"((?:\\"|[^"])*)"|'([^']*)'|(\[[^\]]*\]|[^\s"'{},]+)))?)/iy;

/** Reads what stands between the braces of `{#id .class key=value}`. Undefined if it is anything else. */
export function parseAttributes(typed: string): Attributes | undefined {
  const text = typed.replace(/^:/, '').trimEnd();
  const values: Attributes = {};
  ITEM.lastIndex = 0;
  while (ITEM.lastIndex < text.length) {
    const match = ITEM.exec(text);
    if (!match) return undefined;
    const [, id, name, key, ...value] = match;
    if (id) values.id = id;
    else if (name || key === 'class') values.class = `${values.class ?? ''} ${name ?? value.join('')}`.trim();
    else if (key) values[key] = value.join('');
  }
  return text ? values : undefined;
}

export function writeAttributes(values: Attributes): string {
  return Object.entries(values)
    .map(([key, value]) => ` ${key}="${escapeHtml(value)}"`)
    .join('');
}

/** A start tag with more attributes. Classes add to those that it has. */
export function withAttributes(startTag: string, values: Attributes): string {
  const [, name, written = '', rest] = /^<([\w-]+)((?:[^<>"]|"[^"]*")*?)( ?\/?>.*)$/s.exec(startTag) ?? [];
  if (!name) return startTag;
  const had = new Tag(name, written, 0).get('class');
  const all = { ...values, ...(had && values.class && { class: `${had} ${values.class}` }) };
  const kept = written.replace(/\s+([\w:-]+)(?:="[^"]*"|='[^']*'|=\S+)?/g, (attribute, key: string) =>
    Object.hasOwn(all, key) ? '' : attribute,
  );
  return `<${name}${kept}${writeAttributes(all)}${rest}`;
}
