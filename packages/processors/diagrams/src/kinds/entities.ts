import { libraryLabel, linesOf, shieldWord } from '../labels.ts';
import { drawWithLibrary } from '../library.ts';
import { applyRules, checkLimit, Fault, omitting, rule, type Source, unquoted } from '../source.ts';
import type { Drawing } from '../svg.ts';
import { type Table, Tables } from '../tables.ts';

/** The one spelling of each cardinality that the library reads on both sides, with all of Mermaid's. */
const COUNTS = {
  'o|': /\|o|o\||one or zero|zero or one/,
  'o{': /\}o|o\{|zero or more|zero or many|many\(0\)|0\+|many(?!\()/,
  '|{': /\}\||\|\{|one or more|one or many|many\(1\)|1\+/,
  '||': /\|\||only one|one|1/,
};
const COUNT = `(${Object.values(COUNTS)
  .map(({ source }) => source)
  .join('|')})`;
const NAME = String.raw`("[^"]+"|[\p{L}\p{N}_*]+(?:[.-][\p{L}\p{N}_]+)*)(?::::[\w,-]+)?`;
const RELATION = new RegExp(
  String.raw`^${NAME}\s*${COUNT}\s*([-.]{2}|to|optionally to)\s*${COUNT}\s*${NAME}\s*(?::(.*))?$`,
  'u',
);
const ENTITY = new RegExp(String.raw`^${NAME}\s*(?:\[(.+?)\])?\s*(?:(\{)(.*))?$`, 'u');
const ATTRIBUTE = /^((?:[^\s("]|\([^)]*\))+)\s+([^\s"}]+)((?:[\s,]+[PFU]K\b)*)\s*("[^"]*")?\s*(.*)/;

const countOf = (typed = ''): string | undefined =>
  Object.entries(COUNTS).find(([, each]) => each.test(typed))?.[0];

export function drawEntities(source: Source): Promise<Drawing> {
  const tables = new Tables();
  const relations: { first: Table; second: Table; line: string; label: string }[] = [];
  let open: Table | undefined;
  const inside = [
    rule(/^\}$/, () => {
      open = undefined;
    }),
    rule(ATTRIBUTE, ([type = '', name, keys = '', comment, rest], line) => {
      // The library would hide a comment in a tooltip.
      const shown = shieldWord(comment ? `${name} ${comment}` : `${name}`);
      open?.rows.push(`${shieldWord(type)} ${shown} ${keys.replaceAll(',', ' ')}`);
      if (rest) applyRules({ ...line, text: rest }, inside);
    }),
  ];
  const outside = [
    rule(RELATION, ([a = '', left, line = '', right, b = '', label = '']) => {
      const [first, second] = [tables.named(unquoted(a)), tables.named(unquoted(b))];
      const stroke = /^(?:--|to)$/.test(line) ? '--' : '..';
      checkLimit(
        'connections',
        relations.push({ first, second, line: countOf(left) + stroke + countOf(right), label }),
      );
    }),
    rule(/^direction\s+\w\w$/, () => {}),
    omitting(source, /^(?:style|classDef|class)\s+\w/, 'the colours of its entities'),
    rule(ENTITY, ([name = '', alias, opens, rest = ''], line) => {
      const table = tables.named(unquoted(name));
      if (alias) table.label = linesOf(alias).join(' ');
      if (opens) open = table;
      if (rest.trim()) applyRules({ ...line, text: rest.trim() }, inside);
    }),
  ];
  for (const line of source.lines) applyRules(line, open ? inside : outside);
  if (open) throw new Fault('a "{" is not closed');

  const ids = tables.ids();
  return drawWithLibrary({
    lines: [
      'erDiagram',
      ...[...ids].flatMap(([{ rows }, id]) => [`${id} {`, ...rows, '}']),
      ...relations.map(
        ({ first, second, line, label }) =>
          `${ids.get(first)} ${line} ${ids.get(second)} : "${unquoted(label) && libraryLabel(label)}"`,
      ),
    ],
    parts: ids.size + relations.length,
    touchUp: (body) => body.replace(/<text [^>]*>\(no attributes\)<\/text>/g, ''),
  });
}
