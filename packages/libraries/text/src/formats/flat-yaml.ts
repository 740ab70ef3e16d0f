/** Printable, and free of the spaces and line ends that only some YAML versions know. */
const UNUSUAL =
  /[^\n -~\u00A1-\u167F\u1681-\u1FFF\u200B-\u2027\u2030-\u205E\u2060-\u2FFF\u3001-\uFEFE\uFF00-\uFFFD]/;
const ENTRY = /^([A-Za-z][\w-]{0,99}):(?: +|$)/;
const ITEM = /^ *- +/;
const KEYWORD = /^(?:true|false|null)$/i;
const PLAIN = /^[\w/\u00A1-\uFFFD]/;
const NOT_PLAIN = /: | #|:$/;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
const FLOW_LIST = /^\[[^[\]{}:#]*\]$/;

function scalarOf(text: string): unknown {
  if (!PLAIN.test(text)) return QUOTED.test(text) ? text.slice(1, -1) : undefined;
  if (NOT_PLAIN.test(text)) return undefined;
  if (text === 'true' || text === 'false') return text === 'true';
  if (KEYWORD.test(text)) return undefined;
  if (!/^\d[\d.e+-]*$/.test(text) || String(Number(text)) !== text) return text;
  return Number(text);
}

function inlineValueOf(text: string): unknown {
  if (!FLOW_LIST.test(text)) return scalarOf(text);
  const inner = text.slice(1, -1).trim();
  const items = inner ? inner.split(',').map((item) => scalarOf(item.trim())) : [];
  return items.includes(undefined) ? undefined : items;
}

/**
 * Most front matter is one level of keys with one-line values and lists, which this reads several
 * times faster than a YAML parser. Undefined for anything else, and for anything in doubt.
 */
export function parseFlatYaml(text: string): Record<string, unknown> | undefined {
  if (UNUSUAL.test(text) || /\p{Cs}/u.test(text)) return undefined;
  const data: Record<string, unknown> = {};
  let key: string | undefined;
  let list: { key: string; items: unknown[]; indent?: number } | undefined;
  for (const typed of text.split('\n')) {
    const line = typed.trimEnd();
    if (line === '') continue;
    const entry = ENTRY.exec(line);
    if (entry) {
      key = entry[1] as string;
      const rest = line.slice(entry[0].length);
      const value = rest === '' ? null : inlineValueOf(rest);
      if (value === undefined || key in data || KEYWORD.test(key)) return undefined;
      data[key] = value;
      list = rest === '' ? { key, items: [] } : undefined;
      continue;
    }
    const marker = ITEM.exec(line)?.[0];
    if (!list || !marker) return undefined;
    list.indent ??= marker.indexOf('-');
    const item = scalarOf(line.slice(marker.length));
    if (item === undefined || list.indent !== marker.indexOf('-')) return undefined;
    list.items.push(item);
    data[list.key] = list.items;
  }
  return key ? data : undefined;
}
