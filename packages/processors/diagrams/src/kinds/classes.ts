import { type Edge, lineOf } from '../graph.ts';
import { libraryLabel, linesOf, shield, shieldWord } from '../labels.ts';
import { drawWithLibrary, touchLines } from '../library.ts';
import { applyRules, checkLimit, Fault, omitting, rule, type Source } from '../source.ts';
import type { Drawing, Marker } from '../svg.ts';
import { type Table, Tables } from '../tables.ts';

const NAME = '(`[^`]+`|[\\p{L}\\p{N}_]+(?:[.-][\\p{L}\\p{N}_]+)*)(~[^:"{]+~)?';
const pattern = (text: string): RegExp => new RegExp(`^${text.replaceAll('NAME', NAME)};?$`, 'u');
const RELATION = pattern(
  String.raw`NAME\s*(?:"([^"]*)"\s*)?(<\||[<*o]|\(\))?(--|\.\.)(\|>|[>*]|o(?=[\s"])|\(\))?\s*(?:"([^"]*)"\s*)?NAME\s*(?::(.*))?`,
);
const ENDS: Record<string, Marker> = {
  '<|': 'triangle',
  '|>': 'triangle',
  '<': 'open',
  '>': 'open',
  '*': 'diamond',
  o: 'hollow',
  '()': 'ring',
};

interface Relation extends Omit<Edge, 'from' | 'to'> {
  first: Table;
  second: Table;
  firstCount?: string;
  secondCount?: string;
}

/** `List~int~` is `List<int>`. A tilde opens if a word follows it. */
const withGenerics = (text: string): string =>
  /~.*~/.test(text) ? text.replace(/~(\p{L})?/gu, (_all, letter) => (letter ? `<${letter}` : '>')) : text;

/** A member as one word, or as a method's three, so that the library shows it in the order typed. */
function memberOf(typed: string): string {
  const [, visibility = '', text = ''] = /^([-+#~]?)\s*(.*)/.exec(typed.trim()) ?? [];
  const mark = /(?<=\))[$*]|[$*]$/.exec(text)?.[0] ?? '';
  const member = withGenerics(text.replace(/(?<=\))[$*]|[$*]$/, ''));
  const [, name, parameters = '', type = ''] = /^([^(]+)\((.*)\)\s*:?\s*(.*)$/.exec(member) ?? [];
  if (!name) return visibility + shieldWord(member) + mark;
  return `${visibility}${shieldWord(name.trim())}${mark}(${shield(parameters)}) ${shield(type)}`;
}

export function drawClasses(source: Source): Promise<Drawing> {
  const tables = new Tables();
  const relations: Relation[] = [];
  const annotations = new Map<Table, string>();
  const spaces: string[] = [];
  let open: Table | undefined;
  const named = (typed: string, generic = ''): Table => {
    const name = typed.replaceAll('`', '');
    const table = tables.named(name);
    if (generic) table.label = withGenerics(name + generic);
    return table;
  };
  const add = (table: Table, member: string): void => {
    const annotation = /^<<(.+)>>$/.exec(member.trim())?.[1];
    if (annotation) annotations.set(table, [annotations.get(table) ?? [], annotation].flat().join(', '));
    else if (member.trim()) table.rows.push(memberOf(member));
  };
  const inside = [
    rule(/^(.*?)(?<!\{.*)\}$/, ([member = '']) => {
      add(open as Table, member);
      open = undefined;
    }),
    rule(/(.*)/, ([member = '']) => add(open as Table, member)),
  ];
  const outside = [
    rule(
      RELATION,
      ([a = '', aType, firstCount, start = '', line, end = '', secondCount, b = '', bType, label = '']) => {
        const stroke = line === '..' ? 'dotted' : undefined;
        const sides = { first: named(a, aType), second: named(b, bType), firstCount, secondCount };
        relations.push({ ...sides, label: label.trim(), stroke, start: ENDS[start], end: ENDS[end] });
      },
    ),
    rule(
      pattern(String.raw`class\s+NAME\s*(?:\["(.*)"\])?(:::[\w-]+)?\s*(<<.+?>>)?\s*(?:(\{)(.*?)(\})?)?`),
      ([name = '', generic, label, style, annotation = '', opens, member = '', closes], line) => {
        const table = named(name, generic);
        table.label = [...spaces, label ? linesOf(label).join(' ') : table.label].join('.');
        for (const each of [annotation, member]) add(table, each);
        if (style) source.omissions.push({ what: 'the colours of its classes', line });
        if (opens && !closes) open = table;
      },
    ),
    rule(pattern(String.raw`(<<.+>>)\s*NAME`), ([annotation = '', name = '']) =>
      add(named(name), annotation),
    ),
    rule(/^namespace\s+([^\s{]+)\s*\{$/, ([name = '']) => spaces.push(name)),
    rule(/^\}$/, (_groups, line) => {
      if (!spaces.pop()) throw new Fault('"}" ends nothing', line);
    }),
    rule(pattern(String.raw`note\s+(?:for\s+NAME\s+)?"(.*)"`), ([name, , text = ''], { index }) => {
      const note = Object.assign(tables.named(` ${index}`), {
        label: 'Note',
        rows: linesOf(text).map((row) => `\u200b${shieldWord(row)}`),
      });
      if (name) relations.push({ first: note, second: named(name), label: '', stroke: 'dotted' });
    }),
    rule(/^direction\s+\w\w$/, () => {}),
    omitting(source, /^(?:style|classDef|cssClass)\s+[^\s:]/, 'the colours of its classes'),
    omitting(source, /^(?:click|link|callback)\s+[^\s:]/, 'what happens on a click'),
    rule(pattern(String.raw`NAME\s*(?::(.*))?`), ([name = '', generic, member = '']) =>
      add(named(name, generic), member),
    ),
  ];
  for (const line of source.lines) applyRules(line, open ? inside : outside);
  if (open || spaces.length > 0) throw new Fault('a "{" is not closed');
  checkLimit('connections', relations.length);

  const ids = tables.ids();
  const edges = relations.map((each) => ({
    ...each,
    from: ids.get(each.first) as string,
    to: ids.get(each.second) as string,
  }));
  const count = (text?: string): string => (text ? ` "${shield(text)}"` : '');
  // An annotation may hold any text, but the library takes only a plain word; its place is filled afterwards.
  const notes = [...annotations.values()];
  const placeOf = (table: Table): string[] => {
    const annotation = annotations.get(table);
    return annotation ? [`<<annotation_${notes.indexOf(annotation)}>>`] : [];
  };
  return drawWithLibrary({
    lines: [
      'classDiagram',
      ...[...ids].flatMap(([table, id]) => [`class ${id} {`, ...placeOf(table), ...table.rows, '}']),
      ...edges.map(
        ({ from, to, firstCount, secondCount, label }) =>
          `${from}${count(firstCount)} -->${count(secondCount)} ${to}${label && ` : ${libraryLabel(label)}`}`,
      ),
    ],
    parts: ids.size + edges.length,
    touchUp: (body) =>
      touchLines(body, edges, lineOf).replace(
        /&lt;&lt;annotation_(\d+)&gt;&gt;/g,
        (_all, at) => `«${shield(notes[at] ?? '')}»`,
      ),
  });
}
