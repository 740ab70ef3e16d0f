import { type Box, type Edge, Graph } from '../graph.ts';
import { libraryLabel } from '../labels.ts';
import { applyRules, Fault, type Line, omitting, rule, type Source } from '../source.ts';
import type { Drawing } from '../svg.ts';

const STATE = String.raw`(\[\*\]|[^\s:{}"]+?)(?::::([\w-]+))?`;
const TRANSITION = new RegExp(String.raw`^${STATE}\s*-->\s*${STATE}\s*(?::(.*))?;?$`);

/** Puts a note of several lines on one. */
function withNotesJoined(lines: Line[]): Line[] {
  const joined: Line[] = [];
  let note: Line | undefined;
  for (const line of lines) {
    if (note && /^end note$/i.test(line.text)) note = undefined;
    else if (note) note.text += `${note.text.includes(':') ? '\n' : ':'}${line.text}`;
    else {
      joined.push({ ...line });
      if (/^note (?:left|right) of [^:]+$/i.test(line.text)) note = joined.at(-1);
    }
  }
  if (note) throw new Fault('a note has no "end note"', note);
  return joined;
}

export function drawStates(source: Source): Promise<Drawing> {
  const graph = new Graph('state');
  /** The transitions from and to `[*]`, by the state that they stand in. */
  const dotted = new Map<Edge, Box | undefined>();
  const regions = new Set<Box | undefined>();
  const described = new Set<Box>();
  const state = (name: string, classes?: string): Box => {
    if (classes) graph.looks.assign(name, classes);
    return graph.mention(name);
  };
  const describe = (box: Box, text: string): void => {
    box.label = described.has(box) ? `${box.label}\n${text}` : text;
    described.add(box);
  };
  /** Concurrent regions are groups with no name. */
  const openRegion = (name: string): void => {
    graph.openGroup(name, '');
    regions.add(graph.open.at(-1));
  };
  const divide = (line: Line): void => {
    const group = graph.open.at(-1);
    if (!group) throw new Fault('"--" stands outside any state', line);
    if (!regions.has(group)) {
      const members = group.members;
      group.members = new Set();
      openRegion(` first ${line.index}`);
      const region = Object.assign(graph.open.at(-1) as Box, { members });
      for (const [edge, scope] of dotted) if (scope === group) dotted.set(edge, region);
    }
    graph.closeGroup(line);
    openRegion(` next ${line.index}`);
  };
  const rules = [
    rule(TRANSITION, ([from = '', fromClass, to = '', toClass, label = '']) => {
      const idOf = (name: string, classes?: string): string =>
        name === '[*]' ? name : state(name, classes).id;
      const edge: Edge = {
        from: idOf(from, fromClass),
        to: idOf(to, toClass),
        label: label.trim(),
        end: 'arrow',
      };
      graph.connect(edge);
      if (from === '[*]' || to === '[*]') dotted.set(edge, graph.open.at(-1));
    }),
    ...graph.looks.rules,
    rule(/^direction\s+(TB|TD|BT|LR|RL)$/, ([turn = '']) => graph.turn(turn)),
    rule(/^state\s+(\S+)\s*(?:<<|\[\[)(choice|fork|join)(?:>>|\]\])$/, ([name = '', kind]) =>
      Object.assign(state(name), { label: '', shape: kind === 'choice' ? kind : 'bar' }),
    ),
    rule(/^state\s+(?:"([^"]*)"\s+as\s+)?([^\s{:]+)\s*(\{)?$/, ([label, name = '', opens]) => {
      if (label) describe(state(name), label);
      return opens ? graph.openGroup(name) : state(name);
    }),
    rule(/^\}$/, (_groups, line) => {
      if (regions.has(graph.open.at(-1))) graph.closeGroup(line);
      graph.closeGroup(line);
    }),
    rule(/^--$/, (_groups, line) => divide(line)),
    rule(/^note (?:left|right) of ([^\s:]+)\s*:(.*)/is, ([name = '', text = ''], { index }) => {
      const note = Object.assign(state(` note ${index}`), { label: text });
      graph.connect({ from: state(name).id, to: note.id, label: '', stroke: 'dotted' });
    }),
    rule(/^hide empty description$|^scale \d+ width$/, () => {}),
    omitting(source, /^click\s+\w/, 'what happens on a click'),
    rule(/^([^\s:{}"<>]+)(?::::([\w-]+))?\s*(?::(.*))?$/, ([name = '', classes, text]) => {
      const box = state(name, classes);
      if (text) describe(box, text);
    }),
  ];
  for (const line of withNotesJoined(source.lines)) applyRules(line, rules);

  const transition = ({ from, to }: Edge, label: string): string =>
    `${from} --> ${to}${label && ` : ${label}`}`;
  const counts = { _start: 0, _end: 0 };
  const dotId = (kind: keyof typeof counts): string => kind + (++counts[kind] > 1 ? counts[kind] : '');
  // The library puts both ends of a transition in the state where it is written.
  const scopeOf = (edge: Edge): Box | undefined => {
    const other = [...graph.boxes.values()].find(({ id }) => id === edge.from || id === edge.to);
    return other ? other.parent : dotted.get(edge);
  };
  for (const edge of dotted.keys()) dotted.set(edge, scopeOf(edge));
  const declarations = (group?: Box): string[] => [
    ...graph.within(group).flatMap((box) => {
      const declared = `state "${libraryLabel(box.label)}" as ${box.id}`;
      if (!box.members || graph.within(box).length === 0) return declared;
      const direction = box.direction ? [`direction ${box.direction}`] : [];
      return [`${declared.replaceAll('\\n', ' ')} {`, ...direction, ...declarations(box), '}'];
    }),
    ...[...dotted].flatMap(([edge, scope]) => {
      if (scope !== group) return [];
      const line = transition(edge, edge.label && libraryLabel(edge.label));
      if (edge.from === '[*]') edge.from = dotId('_start');
      if (edge.to === '[*]') edge.to = dotId('_end');
      return line;
    }),
  ];
  return graph.draw(['stateDiagram-v2', `direction ${graph.direction}`, ...declarations()], transition, [
    ...dotted.keys(),
  ]);
}
