import type { Problem } from '../diagnostics.ts';

const MAY_BE_MISREAD = /#|[:[,-][ \t]+[@`%*&!|>]|\[[@`%*]/;
/** Indentation and list markers, a key if there is one, and the value with its comment. */
const ENTRY = /^( *)((?:- +)*)(?:([^\s"'#[{][^:#]*|"[^"]*"|'[^']*'):(?:[ \t]+|$))?(.*)$/;
const COMMENT = /(?:^|[ \t])#/;
const BLOCK_HEADER = /^[|>][\d+-]{0,2}$/;
const HASHTAGS = /^(?:#[\p{L}\p{N}_][^\s,#[\]]*(?:[\s,]+|$))+$/u;
const TERMS_KEY = /^(?:tags?|categor(?:y|ies)|keywords)$/i;
const PROSE_KEY = /^(?:(?:sub|link)?title|description|summary|excerpt|caption|alt)$/i;
/** Values that cannot go on after a space, so that a `#` there starts a comment however it is spaced. */
const ONE_WORD_KEY = /^(?:draft|publish(?:ed)?|date|updated|layout|slug|permalink)$/i;
const COMPLETE_VALUE = /^(?:true|false|yes|no|null|~|[\d.:+TZ -]+)$/i;

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const tagsIn = (text: string): string[] => (text.match(/(?<=#)[^\s,]+/g) ?? []).map(quoted);

interface Entry {
  /** For an item, the key of its list. */
  key: string;
  isItem: boolean;
  value: string;
  /** From its `#` on. */
  comment: string;
  /** Whether the lines below belong to this entry. */
  goesOn: boolean;
}

/** Whether YAML would refuse the value for its first character. */
function startsWithSyntax(value: string, yaml: string): boolean {
  if (value.startsWith('*')) return !/^\*\S+$/.test(value) || !yaml.includes(`&${value.slice(1)}`);
  return /^(?:[@`%]|& )/.test(value) || (/^[|>]/.test(value) && !BLOCK_HEADER.test(value));
}

/** The value spelled as YAML needs it, where there is no doubt about what was meant. */
function respelled({ key, isItem, value, comment, goesOn }: Entry, yaml: string): string | undefined {
  if (goesOn) return undefined;
  const typed = `${value} ${comment}`.trim();
  const inBrackets = (text: string): string | undefined => /^\[([^[\]{}"']*)\]$/.exec(text)?.[1]?.trim();
  if (TERMS_KEY.test(key)) {
    const list = inBrackets(typed) ?? typed;
    if (HASHTAGS.test(list)) return isItem && !/[\s,]/.test(list) ? tagsIn(list)[0] : `[${tagsIn(list)}]`;
  }
  const items = (inBrackets(value)?.split(',') ?? []).map((item) => item.trim());
  if (items.some((item) => startsWithSyntax(item, yaml))) {
    return `[${items.map((item) => (startsWithSyntax(item, yaml) ? quoted(item) : item))}]`;
  }
  if (PROSE_KEY.test(key) && /^#\d/.test(comment) && !/^(?:["'[{&!]|[|>][\d+-]*$)/.test(value)) {
    return quoted(typed.replace(/[ \t]#(?:[ \t].*)?$/, '').trimEnd());
  }
  return startsWithSyntax(value, yaml) ? quoted(value) : undefined;
}

/** Words that YAML drops, and that were likely meant as part of the value. */
function droppedFrom({ key, value, comment, goesOn }: Entry, yaml: string): string | undefined {
  const isProse = PROSE_KEY.test(key);
  const [, mark = '', anchor] = /^(!|&(\S+)) +\S/.exec(value) ?? [];
  if (mark && isProse && !(anchor && yaml.includes(`*${anchor}`))) return mark;
  if (!/^#(?:[^\s#]| \d+$)/.test(comment) || ONE_WORD_KEY.test(key)) return undefined;
  if (value === '') return goesOn ? undefined : comment;
  const isClosed = /^["'[{|>&*]/.test(value) || (!isProse && COMPLETE_VALUE.test(value));
  return isClosed || (comment[1] === ' ' && !isProse) ? undefined : comment;
}

/**
 * Writers type `title: Firing #2` and `author: @potter` without thinking of YAML, to which the first ends
 * in a comment and the second is a fault. This quotes what is plainly text, and warns where it is not plain.
 * The lines stay where they are.
 */
export function asTyped(
  yaml: string,
  file: string,
  firstLine: number,
): { yaml: string; warnings: Problem[] } {
  const warnings: Problem[] = [];
  if (!MAY_BE_MISREAD.test(yaml)) return { yaml, warnings };
  const lines = yaml.split('\n');
  const warn = (index: number, dropped: string): void => {
    warnings.push({
      file,
      line: firstLine + index,
      column: (lines[index] as string).lastIndexOf(dropped) + 1,
      message: `"${dropped}" is left out of this value, since "${dropped[0]}" has a meaning in YAML.`,
      remedy: `Put quotes around the whole value${dropped[0] === '#' ? ', or a space and words after the "#" of a comment' : ''}.`,
    });
  };
  const filled = [...lines.keys()].filter((index) => /^\s*[^\s#]/.test(lines[index] as string));
  let key = '';
  /** The value that lines indented further than this go on with. */
  let open: { indent: number; isPlain: boolean } | undefined;
  for (const [place, index] of filled.entries()) {
    const line = (lines[index] as string).trimEnd();
    const [, spaces = '', markers = '', ownKey, rest = ''] = ENTRY.exec(line) ?? [];
    const continues = open !== undefined && spaces.length > open.indent;
    if (continues || (ownKey === undefined && !markers)) {
      const isPlain = continues ? open?.isPlain : !/^["'[\]{}|>]/.test(rest);
      const dropped = isPlain ? /(?<=[ \t])#[^\s#].*/.exec(line)?.[0] : undefined;
      if (dropped) warn(index, dropped);
      if (!continues) open = { indent: spaces.length - 1, isPlain: Boolean(isPlain) };
      continue;
    }
    key = ownKey?.trim() ?? key;
    const cut = rest.search(COMMENT);
    const value = cut === -1 ? rest : rest.slice(0, cut).trimEnd();
    const indent = spaces.length + (ownKey === undefined ? 0 : markers.length);
    const next = lines[filled[place + 1] ?? -1] ?? '';
    const opensList = ownKey !== undefined && value === '' && next.startsWith(`${' '.repeat(indent)}- `);
    const entry: Entry = {
      key,
      isItem: ownKey === undefined,
      value,
      comment: rest.slice(value.length).trim(),
      goesOn: opensList || next.search(/\S/) > indent,
    };
    open = /^(?:[&!]\S*)?$/.test(value) ? undefined : { indent, isPlain: !/^["'[{|>&!]/.test(value) };
    const spelling = respelled(entry, yaml);
    const dropped = spelling ? undefined : droppedFrom(entry, yaml);
    if (spelling) lines[index] = line.slice(0, line.length - rest.length) + spelling;
    if (dropped) warn(index, dropped);
  }
  return { yaml: lines.join('\n'), warnings };
}
