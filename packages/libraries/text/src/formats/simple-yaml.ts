/** Printable, and free of the spaces and line ends that only some YAML versions know. */
const UNUSUAL =
  /[^\n -~\u00A1-\u167F\u1681-\u1FFF\u200B-\u2027\u2030-\u205E\u2060-\u2FFF\u3001-\uFEFE\uFF00-\uFFFD]/;
const ENTRY = /^( *)([A-Za-z][\w-]{0,99}):(?: +|$)/;
const ITEM = /^( *)- +/;
const DEEPEST = 8;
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

type Table = Record<string, unknown>;

/**
 * Most front matter is keys with one-line values and lists, which this reads several times faster
 * than a YAML parser. Undefined for anything else, and for anything in doubt.
 */
export function parseSimpleYaml(text: string): Table | undefined {
  if (UNUSUAL.test(text) || /\p{Cs}/u.test(text)) return undefined;
  const data: Table = {};
  const outer: { table: Table; indent: number }[] = [];
  let level = { table: data, indent: 0 };
  /** The last key, while it has no value on its own line. */
  let open: { key: string; items: unknown[]; indent?: number } | undefined;
  for (const typed of text.split('\n')) {
    const line = typed.trimEnd();
    if (line === '') continue;
    const [start, spaces = '', key] = ENTRY.exec(line) ?? ITEM.exec(line) ?? [];
    if (start === undefined) return undefined;
    const [indent, rest] = [spaces.length, line.slice(start.length)];
    if (key === undefined) {
      const item = scalarOf(rest);
      if (!open || item === undefined || indent < level.indent) return undefined;
      open.indent ??= indent;
      if (open.indent !== indent) return undefined;
      open.items.push(item);
      level.table[open.key] = open.items;
      continue;
    }
    if (indent > level.indent) {
      if (!open || open.items.length > 0 || outer.push(level) > DEEPEST) return undefined;
      const table: Table = {};
      level.table[open.key] = table;
      level = { table, indent };
    }
    while (indent < level.indent) level = outer.pop() as typeof level;
    const value = rest === '' ? null : inlineValueOf(rest);
    if (indent !== level.indent || value === undefined || key in level.table || KEYWORD.test(key))
      return undefined;
    level.table[key] = value;
    open = rest === '' ? { key, items: [] } : undefined;
  }
  return text.trim() === '' ? undefined : data;
}
