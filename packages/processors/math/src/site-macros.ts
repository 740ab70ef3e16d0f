import { type Context, joinPath } from '@millrace/core';
import type { Options } from './options.ts';

/** What a site defines for all its pages. */
export interface SiteMacros {
  /** By name, with its backslash. A list is MathJax's: the TeX, the number of arguments, the first one's default. */
  commands: Record<string, string | (string | number)[]>;
  /** TeX to run before a page's own. */
  preambles: string[];
}

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const GAP = String.raw`(?:[\s,]|//.*\n|/\*[^*]*\*/)*`;
const ENTRY = new RegExp(String.raw`${GAP}(\w+|${STRING})\s*:\s*(${STRING}|\[(?:${STRING}|[\s\d,])*\])`, 'y');
const ITEM = new RegExp(String.raw`${STRING}|\d+`, 'g');
const DEFINING = /(?<!\\)\\(?:(?:re)?newcommand|DeclareMathOperator|def)\b/;
const DELIMITED = /\$\$(.{1,20000}?)\$\$|\\\((.{1,20000}?)\\\)|\\\[(.{1,20000}?)\\\]/gs;
const DEEPEST = 4;

const unquote = (text: string): string =>
  /^["']/.test(text) ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text;
const commandOf = (name: string): string => (name.startsWith('\\') ? name : `\\${name}`);

/** The `macros: { … }` of a MathJax or KaTeX set-up. The script is read, and never run. */
function readSetUp(text: string, { commands }: SiteMacros): void {
  for (const opening of text.matchAll(/\b[Mm]acros["']?\s*[:=]\s*\{/g)) {
    ENTRY.lastIndex = opening.index + opening[0].length;
    for (let entry = ENTRY.exec(text); entry; entry = ENTRY.exec(text)) {
      const [, name = '', value = ''] = entry;
      commands[commandOf(unquote(name))] = value.startsWith('[')
        ? (value.match(ITEM) ?? []).map(unquote)
        : unquote(value);
    }
  }
}

function readPlace(path: string, found: SiteMacros, context: Context, depth: number): void {
  if (!/\.(?:html?|liquid|njk|js|tsx|tex|sty)$/.test(path)) {
    const names = depth < DEEPEST ? context.listFolder(path) : [];
    for (const name of names.filter(
      (each) => /\.|\/$/.test(each) && !/^\.|\.min\.js$|^node_modules/.test(each),
    )) {
      readPlace(
        joinPath(path, name.replace(/\/$/, '')),
        found,
        context,
        name.endsWith('/') ? depth + 1 : DEEPEST,
      );
    }
    return;
  }
  const text = context.readText(path) ?? '';
  if (/\.(?:tex|sty)$/.test(path)) {
    found.preambles.push(text);
    return;
  }
  readSetUp(text, found);
  if (path.endsWith('.js') || !DEFINING.test(text)) return;
  for (const match of text.matchAll(DELIMITED)) {
    if (DEFINING.test(match[0])) found.preambles.push(match.slice(1).join(''));
  }
}

export function siteMacros(context: Context<Options>): SiteMacros {
  return context.memo('macros', (shared) => {
    const found: SiteMacros = { commands: {}, preambles: [] };
    const places = shared.options.macrosFrom.flatMap((place) => [place, joinPath(shared.input, place)]);
    for (const place of new Set(places)) readPlace(place, found, shared, 0);
    return found;
  });
}

export function namedCommands(given: SiteMacros['commands']): SiteMacros['commands'] {
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [commandOf(name), value]));
}
