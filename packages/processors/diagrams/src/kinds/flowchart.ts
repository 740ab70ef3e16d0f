import { type Box, type Edge, Graph, SLANTED } from '../graph.ts';
import { libraryLabel } from '../labels.ts';
import { readLook } from '../looks.ts';
import {
  applyRules,
  checkLimit,
  type Line,
  omitting,
  rule,
  type Source,
  unquoted,
  unreadable,
} from '../source.ts';
import type { Drawing, Marker } from '../svg.ts';

/** Each shape's brackets, with its names in `@{ shape: … }`. Longer brackets come first. */
const SHAPES: Record<string, string> = {
  '((( )))': 'dbl-circ double-circle',
  '(( ))': 'circle circ',
  '([ ])': 'stadium pill terminal',
  '[[ ]]': 'subproc subprocess subroutine fr-rect framed-rectangle',
  '[( )]': 'cyl cylinder database db',
  '[/ /]': 'lean-r lean-right in-out',
  '[/ \\]': 'trap-b trapezoid priority trapezoid-bottom',
  '[\\ \\]': 'lean-l lean-left out-in',
  '[\\ /]': 'trap-t inv-trapezoid manual trapezoid-top',
  '{{ }}': 'hex hexagon prepare',
  '[ ]': 'rect rectangle proc process',
  '( )': 'rounded event',
  '{ }': 'diam diamond decision question',
  '> ]': 'odd',
};
const literal = (text: string): string => text.replace(/./g, '\\$&');
const BRACKETS = Object.keys(SHAPES).map((shape) => {
  const [open = '', close = ''] = shape.split(' ').map(literal);
  return { shape, pattern: new RegExp(String.raw`^\s*${open}(\s*"[^"]*"\s*|[^[\](){}]*?)${close}`) };
});

const NAME = /^\s*((?:[^\s[\](){}<>|&;:"@~=.,-]|[-.](?![-.>=])|:(?!::))+)/;
const LINK =
  /^\s*(?:\w+@)?([<ox]?)(?:(-{2,}(?=[>ox])|={2,}(?=[>ox])|-{3,}|={3,}|-\.+-|~{3,})|(?:--|==|-\.)\s*("[^"]*"|.+?)\s*(-{2,}(?=[>ox])|={2,}(?=[>ox])|-{3,}|={3,}|\.+-))([>ox]?)(?:\s*\|("[^"]*"|[^|]*)\|)?/s;
const ENDS: Record<string, Marker> = { '<': 'arrow', '>': 'arrow', o: 'circle', x: 'cross' };
const DIRECTIONS: Record<string, string> = { '>': 'LR', '<': 'RL', '^': 'BT', v: 'TB' };
const ICON = /\bfa[bklrs]?:fa-[\w-]+\s*/g;

/** Statements end at a semicolon or at the end of a line, but not inside quotes or brackets. */
function statementsOf(lines: Line[]): Line[] {
  const statements: Line[] = [];
  let row = 0;
  const whole = lines.map(({ text }) => text).join('\n');
  for (const [text] of whole.matchAll(
    /(?:"[^"]{0,2000}"|\[[^[\]"]*\]|\([^()"]*\)|\{[^{}]*\}|\|[^|\n]*\||(?<![:\w]\s?)[#&]\w+;|\n(?=--|==|-\.|&)|[^;\n])+|\n/g,
  )) {
    if (text.trim()) statements.push({ text: text.trim(), index: lines[row]?.index ?? 0 });
    row += text.split('\n').length - 1;
  }
  return statements;
}

/** Reads nodes joined by `&` and by links. */
function readChain(line: Line, graph: Graph, source: Source): void {
  checkLimit('characters in a line', line.text.length, line);
  let rest = line.text;
  const take = (pattern: RegExp): string[] | undefined => {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match?.slice(1);
  };
  const describe = (box: Box, settings: string): void => {
    for (const [, key, typed = ''] of settings.matchAll(/(\w+)\s*:\s*("[^"]*"|[^,\n]*)/g)) {
      const value = unquoted(typed);
      const shape =
        key === 'shape' && Object.keys(SHAPES).find((each) => SHAPES[each]?.split(' ').includes(value));
      if (key === 'label') box.label = typed;
      else if (shape) box.shape = shape;
      else source.omissions.push({ what: `the ${key} "${value}"`, line });
    }
  };
  const node = (): Box => {
    const [name] = take(NAME) ?? [];
    if (!name) throw unreadable(line);
    const box = graph.mention(name);
    const brackets = BRACKETS.find(({ pattern }) => pattern.test(rest));
    if (brackets) Object.assign(box, { shape: brackets.shape, label: take(brackets.pattern)?.[0] });
    describe(box, take(/^@\{((?:"[^"]*"|[^"}])*)\}/)?.[0] ?? '');
    const [classes] = take(/^\s*:::(\w+(?:-\w+)*)/) ?? [];
    if (classes) graph.looks.assign(name, classes);
    if (box.label.search(ICON) !== -1) source.omissions.push({ what: 'its icons', line });
    box.label = box.label.replace(ICON, '');
    return box;
  };
  const nodes = (): Box[] => [node(), ...(take(/^\s*&/) ? nodes() : [])];

  for (let from = nodes(); rest.trim(); ) {
    const link = take(LINK);
    if (!link) throw unreadable(line);
    const [start = '', plain, inside, closing, end = '', after] = link;
    const strokes: Record<string, Edge['stroke']> = { '=': 'thick', '.': 'dotted', '~': 'hidden' };
    const stroke = strokes[/[=.~]/.exec(plain ?? closing ?? '')?.[0] ?? ''];
    const edge = { label: unquoted(inside ?? after ?? ''), stroke, start: ENDS[start], end: ENDS[end] };
    const to = nodes();
    for (const a of from) for (const b of to) graph.connect({ ...edge, from: a.id, to: b.id });
    from = to;
  }
}

function declarations(graph: Graph, group?: Box): string[] {
  return graph.within(group).flatMap((box) => {
    const label = libraryLabel(box.label);
    if (!box.members || graph.within(box).length === 0) {
      return box.id + (SLANTED[box.shape] ?? box.shape).replace(' ', () => `"${label}"`);
    }
    const direction = box.direction ? [`direction ${box.direction}`] : [];
    return [
      `subgraph ${box.id} [${label.replaceAll('\\n', ' ')}]`,
      ...direction,
      ...declarations(graph, box),
      'end',
    ];
  });
}

export function drawFlowchart(source: Source): Promise<Drawing> {
  const graph = new Graph('[ ]');
  const [header = source.header, ...statements] = statementsOf([source.header, ...source.lines]);
  const [, direction = 'TB', first] =
    /^\S+(?:\s+(TB|TD|BT|LR|RL|[<>^v])(?!\S))?\s*(.*)/is.exec(header.text) ?? [];
  graph.turn(DIRECTIONS[direction] ?? direction);
  const rules = [
    ...graph.looks.rules,
    rule(/^subgraph\s+([^["]+?)\s*\[(.*)\]$/s, ([name = '', label]) => graph.openGroup(name, label)),
    rule(/^subgraph(?:\s+(.*))?$/s, ([name = ''], { index }) =>
      graph.openGroup(unquoted(name) || ` ${index}`, name),
    ),
    rule(/^end$/, (_groups, line) => graph.closeGroup(line)),
    rule(/^direction\s+(TB|TD|BT|LR|RL)$/, ([turn = '']) => graph.turn(turn)),
    rule(/^linkStyle\s+(default|[\d,\s]*\d)\s+(.+)/, ([which = '', look = '']) => {
      const edges =
        which === 'default' ? graph.edges : which.split(',').flatMap((at) => graph.edges[+at] ?? []);
      for (const edge of edges) edge.look = { ...edge.look, ...readLook(look) };
    }),
    omitting(source, /^click\s+\w/, 'what happens on a click'),
    omitting(source, /^[\w-]+@\{\s*(?:animat|curve)[^}]*\}$/, 'the curves and animations of its lines'),
    rule(/^/, (_groups, line) => readChain(line, graph, source)),
  ];
  for (const line of [...(first ? [{ ...header, text: first }] : []), ...statements]) applyRules(line, rules);
  return graph.draw(
    [`flowchart ${graph.direction}`, ...declarations(graph)],
    ({ from, to }, label) => `${from} -->${label && `|${label}|`} ${to}`,
  );
}
