import { widthOf } from '../labels.ts';
import type { Source } from '../source.ts';
import { BORDER, type Drawing, ends, FAINT, FILL, LINE, LINE_HEIGHT, PAPER, SHADE, textAt } from '../svg.ts';
import { type Actor, readSequence, type Step } from './sequence-steps.ts';

// The library loses notes, activations and numbers of sequence diagrams, and they need no graph layout.

type Of<Kind> = Extract<Step, { kind: Kind }>;

interface Extent {
  left: number;
  right: number;
}

interface Block extends Extent {
  keyword: string;
  top: number;
  sections: { top: number; text: string[] }[];
}

const PAD = 10;
const widest = (lines: string[]): number => Math.max(0, ...lines.map(widthOf));
const heightOf = (lines: string[]): number => lines.length * LINE_HEIGHT;
const boxWidth = (actor: Actor): number => Math.max(70, widest(actor.label) + 2 * PAD);
const rect = (x: number, y: number, width: number, height: number, fill: string, stroke = BORDER): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="3" fill="${fill}" stroke="${stroke}"/>`;
const path = (d: string, more = ''): string => `<path d="${d}" fill="none" stroke="${LINE}"${more}/>`;

/** Text on a patch of the page's colour, which hides the lifelines behind it. */
function label(lines: string[], left: number, top: number): string {
  if (lines.join('') === '') return '';
  return (
    rect(left, top, widest(lines), heightOf(lines), PAPER, 'none') +
    textAt(lines, left + widest(lines) / 2, top)
  );
}

/** The x of each lifeline, far enough from the earlier ones for all that is written between them. */
function placeActors(actors: Actor[], steps: Step[]): number[] {
  const needs = actors.map((): { from: number; room: number }[] => []);
  for (const step of steps) {
    if (step.kind !== 'message' && step.kind !== 'note') continue;
    const [first, last] = [
      Math.min(step.from.index, step.to.index),
      Math.max(step.from.index, step.to.index),
    ];
    const room = widest(step.text) + 4 * PAD;
    const side = step.kind === 'note' ? step.side : 'right of';
    if (first !== last) needs[last]?.push({ from: first, room: side === 'over' ? room - 4 * PAD : room });
    else {
      const share = side === 'over' ? room / 2 : room;
      if (side !== 'left of') needs[first + 1]?.push({ from: first, room: share });
      if (side !== 'right of' && first > 0) needs[first]?.push({ from: first - 1, room: share });
    }
  }
  const places: number[] = [];
  for (const actor of actors) {
    const before = actors[actor.index - 1];
    const beside = before
      ? [{ from: before.index, room: (boxWidth(before) + boxWidth(actor)) / 2 + 3 * PAD }]
      : [];
    places.push(
      Math.max(
        0,
        ...[...beside, ...(needs[actor.index] ?? [])].map(
          ({ from, room }) => (places[from] as number) + room,
        ),
      ),
    );
  }
  return places;
}

/** Draws the steps from the top down. */
class Sheet {
  readonly layers = { back: '', bars: '', front: '' };
  readonly extent: Extent = { left: 0, right: 0 };
  readonly ended = new Map<Actor, number>();
  readonly #blocks: Block[] = [];
  readonly #active = new Map<Actor, number[]>();

  constructor(
    readonly x: (actor: Actor) => number,
    public y: number,
  ) {}

  cover(left: number, right: number): void {
    const extent = this.#blocks.at(-1) ?? this.extent;
    extent.left = Math.min(extent.left, left);
    extent.right = Math.max(extent.right, right);
  }

  #message({ from, to, text, isDashed, start, end }: Of<'message'>, activates: boolean): void {
    const way = Math.sign(this.x(to) - this.x(from)) || 1;
    const edge = (actor: Actor, side: number, more: number): number => {
      const depth = (this.#active.get(actor)?.length ?? 0) + more;
      return this.x(actor) + (depth > 0 ? 4 * (depth - 1) + 4 * side : 0);
    };
    const [a, b] = [edge(from, way, 0), edge(to, from === to ? 1 : -way, Number(activates))];
    const left = from === to ? a + 6 : (a + b - widest(text)) / 2;
    this.layers.front += label(text, left, this.y + PAD);
    this.y += PAD + heightOf(text) + 5;
    const line = from === to ? `M${a} ${this.y}h34v16H${b}` : `M${a} ${this.y}H${b}`;
    this.layers.front += path(line, (isDashed ? ' stroke-dasharray="5 4"' : '') + ends(start, end));
    if (from === to) this.y += 16;
    this.cover(Math.min(a, b), Math.max(a, b, left + widest(text), from === to ? a + 34 : a));
  }

  #note({ from, to, text, side }: Of<'note'>): void {
    const [a, b] = [this.x(from), this.x(to)];
    const width = Math.max(widest(text), Math.abs(a - b)) + 2 * PAD;
    const left = side === 'over' ? (a + b - width) / 2 : side === 'left of' ? a - PAD - width : a + PAD;
    const top = this.y + PAD + 2;
    this.layers.front +=
      rect(left, top, width, heightOf(text) + PAD, SHADE) + textAt(text, left + width / 2, top + PAD / 2);
    this.y = top + heightOf(text) + PAD;
    this.cover(Math.min(left, a), Math.max(left + width, a));
  }

  #section(text: string[]): void {
    this.y += PAD + 2;
    this.#blocks.at(-1)?.sections.push({ top: this.y, text });
    this.y += heightOf(text);
  }

  #close(): void {
    const { keyword, top, sections, ...inner } = this.#blocks.pop() as Block;
    const tab = widthOf(keyword) + PAD;
    const left = (Number.isFinite(inner.left) ? inner.left : 0) - PAD;
    const right = Math.max(
      inner.right + PAD,
      left + tab + 2 * PAD + widest(sections.flatMap(({ text }) => text)),
    );
    this.y += PAD + 2;
    this.cover(left, right);
    if (keyword === 'rect') {
      this.layers.back = rect(left, top, right - left, this.y - top, FILL, FAINT) + this.layers.back;
      return;
    }
    this.layers.front +=
      rect(left, top, right - left, this.y - top, 'none') +
      rect(left, top, tab, 20, SHADE) +
      textAt([keyword], left + tab / 2, top + 1);
    for (const section of sections) {
      if (section.top > top)
        this.layers.front += path(`M${left} ${section.top}H${right}`, ' stroke-dasharray="3 3"');
      this.layers.front += label(section.text, left + tab + PAD, section.top + 2);
    }
  }

  #deactivate(actor: Actor): void {
    const tops = this.#active.get(actor) ?? [];
    const top = tops.pop();
    if (top === undefined) return;
    this.layers.bars =
      rect(this.x(actor) - 4 + 4 * tops.length, top, 8, Math.max(this.y - top, PAD), SHADE) +
      this.layers.bars;
  }

  draw(steps: Step[]): void {
    for (const [index, step] of steps.entries()) {
      const next = steps[index + 1];
      if (step.kind === 'message') this.#message(step, next?.kind === 'activate' && next.actor === step.to);
      else if (step.kind === 'note') this.#note(step);
      else if (step.kind === 'close') this.#close();
      else if ('keyword' in step) {
        const block = {
          keyword: step.keyword,
          top: this.y + PAD + 2,
          sections: [],
          left: Infinity,
          right: -Infinity,
        };
        if (step.kind === 'open') this.#blocks.push(block);
        this.#section(step.text);
      } else if (step.kind === 'activate')
        this.#active.set(step.actor, [...(this.#active.get(step.actor) ?? []), this.y]);
      else if (step.kind === 'deactivate') this.#deactivate(step.actor);
      else {
        this.y += 14;
        this.ended.set(step.actor, this.y);
        this.layers.front += path(
          `M${this.x(step.actor) - 7} ${this.y - 7}l14 14m0-14-14 14`,
          ' stroke-width="2"',
        );
      }
    }
    this.y += 2 * PAD;
    for (const [actor, tops] of this.#active) while (tops.length > 0) this.#deactivate(actor);
  }
}

function figure(actor: Actor, x: number, top: number, height: number): string {
  const text = heightOf(actor.label);
  if (!actor.isPerson) {
    return (
      rect(x - boxWidth(actor) / 2, top, boxWidth(actor), height, FILL) +
      textAt(actor.label, x, top + (height - text) / 2)
    );
  }
  const body = `M${x} ${top + 12}a5 5 0 1 1 .1 0v11m-9-7h18m-17 16 8-9 8 9`;
  return path(body, ' stroke-width="1.5"') + textAt(actor.label, x, top + height - text - 2);
}

export function drawSequence(source: Source): Drawing {
  const { actors, steps } = readSequence(source);
  const places = placeActors(actors, steps);
  const x = (actor: Actor): number => places[actor.index] as number;
  const head = Math.max(...actors.map((actor) => heightOf(actor.label) + (actor.isPerson ? 36 : 18)));
  const sheet = new Sheet(x, head);
  sheet.draw(steps);

  const teams = new Set(actors.flatMap(({ team }) => team ?? []));
  const top = teams.size > 0 ? -28 : 0;
  const bottom = sheet.y + head + PAD;
  let body = '';
  for (const team of teams) {
    const edges = actors.flatMap((actor) =>
      actor.team === team ? [-1, 1].map((side) => x(actor) + side * (boxWidth(actor) / 2 + PAD)) : [],
    );
    const [left, right] = [Math.min(...edges), Math.max(...edges)];
    body +=
      rect(left, top, right - left, bottom - top, 'none', FAINT) +
      textAt(team.label, (left + right) / 2, top + 5);
    sheet.cover(left, right);
  }
  for (const actor of actors) {
    const end = sheet.ended.get(actor);
    body += `<path d="M${x(actor)} ${head}V${end ?? sheet.y}" stroke="${BORDER}"/>${figure(actor, x(actor), 0, head)}`;
    if (end === undefined) body += figure(actor, x(actor), sheet.y, head);
    sheet.cover(x(actor) - boxWidth(actor) / 2, x(actor) + boxWidth(actor) / 2);
  }
  const { layers, extent } = sheet;
  return {
    left: extent.left - PAD,
    top: top - 4,
    width: extent.right - extent.left + 2 * PAD,
    height: bottom - top + 8,
    body: layers.back + body + layers.bars + layers.front,
  };
}
