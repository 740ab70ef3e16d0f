import { linesOf } from '../labels.ts';
import { applyRules, checkLimit, Fault, type Line, omitting, rule, type Source } from '../source.ts';
import type { Marker } from '../svg.ts';

export interface Actor {
  index: number;
  label: string[];
  isPerson: boolean;
  /** The `box` that it stands in. */
  team?: { label: string[] };
}

export type Step =
  | {
      kind: 'message';
      from: Actor;
      to: Actor;
      text: string[];
      isDashed: boolean;
      start?: Marker;
      end?: Marker;
    }
  | { kind: 'note'; from: Actor; to: Actor; text: string[]; side: string }
  | { kind: 'activate' | 'deactivate' | 'destroy'; actor: Actor }
  | { kind: 'open' | 'divide'; keyword: string; text: string[] }
  | { kind: 'close' };

const MESSAGE = /^([^:<>]+?)\s*(<<)?(--?)(>>|>|x|\))\s*([+-]?)\s*([^:<>]+?)\s*(?::(.*))?$/;
const ENDS: Record<string, Marker> = { '>>': 'arrow', x: 'cross', ')': 'open' };
const COLOUR =
  /^(?:(?:rgb|hsl)a?\([^)]*\)|transparent\b|(?:light|dark)?(?:aqua|blue|gr[ae]y|green|orange|pink|purple|red|yellow)\b)\s*/i;

/** The participants of a sequence diagram, and what happens between them. */
export function readSequence(source: Source): { actors: Actor[]; steps: Step[] } {
  const actors = new Map<string, Actor>();
  const steps: Step[] = [];
  const blocks: Line[] = [];
  let team: Actor['team'];
  let numbering: { next: number; step: number } | undefined;
  let doomed: Actor | undefined;
  const actor = (typed: string): Actor => {
    const name = typed.trim();
    const found = actors.get(name) ?? { index: actors.size, label: linesOf(name), isPerson: false, team };
    checkLimit('boxes', actors.set(name, found).size);
    return found;
  };
  const textOf = (typed: string): string[] => linesOf(typed.replace(/^\s*(?:no)?wrap:/, ''));
  const rules = [
    rule(
      /^(?:create\s+)?(participant|actor)\s+(.+?)(@\{.*\})?(?:\s+as\s+(.+))?$/i,
      ([kind, name = '', settings, label], line) => {
        Object.assign(actor(name), { isPerson: kind === 'actor' }, label && { label: textOf(label) });
        if (settings) source.omissions.push({ what: 'the "@{ }" settings of its participants', line });
      },
    ),
    rule(
      /^note\s+(left of|right of|over)\s+([^:,]+)(?:,([^:]+))?:(.*)/i,
      ([side = '', from = '', to, text = '']) =>
        steps.push({
          kind: 'note',
          side: side.toLowerCase(),
          from: actor(from),
          to: actor(to || from),
          text: textOf(text),
        }),
    ),
    rule(/^(activate|deactivate)\s+([^:]+)$/, ([kind, name = '']) =>
      steps.push({ kind: kind as 'activate', actor: actor(name) }),
    ),
    rule(/^destroy\s+([^:]+)$/, ([name = '']) => {
      doomed = actor(name);
    }),
    rule(/^autonumber(?:\s+(off|[\d.]+))?(?:\s+([\d.]+))?$/, ([first, step]) => {
      numbering = first === 'off' ? undefined : { next: Number(first || 1), step: Number(step || 1) };
    }),
    rule(/^title:?\s+(.+)/, ([title]) => Object.assign(source, { title })),
    rule(/^box(?:\s+(.*))?$/, ([label = '']) => {
      team = { label: [linesOf(label.replace(COLOUR, '')).join(' ')] };
    }),
    rule(
      /^(loop|alt|opt|par|par_over|critical|break|rect)(?:\s+(.*))?$/,
      ([keyword = '', text = ''], line) => {
        blocks.push(line);
        steps.push({ kind: 'open', keyword, text: keyword === 'rect' ? [] : textOf(text) });
      },
    ),
    rule(/^(else|and|option)(?:\s+(.*))?$/, ([keyword = '', text = ''], line) => {
      if (blocks.length === 0) throw new Fault(`"${keyword}" stands outside any block`, line);
      steps.push({ kind: 'divide', keyword, text: textOf(text) });
    }),
    rule(/^end$/, (_groups, line) => {
      if (team) team = undefined;
      else if (blocks.pop()) steps.push({ kind: 'close' });
      else throw new Fault('"end" ends nothing', line);
    }),
    omitting(source, /^(?:links?|properties|details)\s+[^:>]+:/, 'the menus of its participants'),
    rule(MESSAGE, ([sender = '', back, dashes, head = '', change, receiver = '', typed = ''], line) => {
      if (/--|-[|\\/]|\(\)/.test(sender + receiver))
        throw new Fault('this kind of arrow cannot be drawn', line);
      const [from, to] = [actor(sender), actor(receiver)];
      const text = textOf(typed);
      if (numbering) {
        text[0] = `${Number(numbering.next.toFixed(2))}. ${text[0]}`;
        numbering.next += numbering.step;
      }
      steps.push({
        kind: 'message',
        from,
        to,
        text,
        isDashed: dashes === '--',
        start: back ? 'arrow' : undefined,
        end: ENDS[head],
      });
      if (change)
        steps.push(change === '+' ? { kind: 'activate', actor: to } : { kind: 'deactivate', actor: from });
      if (doomed) steps.push({ kind: 'destroy', actor: doomed });
      doomed = undefined;
    }),
  ];
  const header = { ...source.header, text: source.header.text.replace(/^sequenceDiagram/, '') };
  for (const line of [header, ...source.lines]) {
    // A semicolon ends a statement only if another follows; otherwise it is part of the text.
    const parts = line.text
      .replace(/(?<![#&]\w+);$/, '')
      .split(
        /(?<![#&]\w+);(?=\s*(?:[\w ]+--?[>x)][^:]*:|end\b|(?:participant|actor|note|loop|alt|else|opt|(?:de)?activate) ))/i,
      );
    for (const text of parts) if (text.trim()) applyRules({ ...line, text: text.trim() }, rules);
    checkLimit('rows', steps.length);
  }
  if (blocks.length > 0 || team) throw new Fault('a block has no "end"', blocks.at(-1));
  if (actors.size === 0) throw new Fault('it is empty');
  return { actors: [...actors.values()], steps };
}
