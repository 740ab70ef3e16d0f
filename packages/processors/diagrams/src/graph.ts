import { libraryLabel } from './labels.ts';
import { drawWithLibrary, touchLines } from './library.ts';
import { type Look, Looks, textColourOf } from './looks.ts';
import { checkLimit, Fault, type Line } from './source.ts';
import { type Drawing, ends, LINE, type Marker } from './svg.ts';

/** A node, or with `members` a group of them. */
export interface Box {
  /** As the author names it, and as the library does. */
  name: string;
  id: string;
  label: string;
  /** Its brackets in a flowchart, with a space for the label; or `choice` or `bar` for a state. */
  shape: string;
  parent?: Box;
  members?: Set<Box>;
  direction?: string;
}

export interface Edge {
  from: string;
  to: string;
  label: string;
  stroke?: 'dotted' | 'thick' | 'hidden';
  start?: Marker;
  end?: Marker;
  look?: Look;
}

/** The library draws these as trapezoids, whose corners are then moved. */
export const SLANTED: Record<string, string> = { '[/ /]': '[/ \\]', '[\\ \\]': '[/ \\]' };

function reshape(markup: string, { shape }: Box): string {
  if (shape in SLANTED) {
    return markup.replace(
      /points="([^,]+),(\S+) ([^,]+),\S+ ([^,]+),(\S+) ([^,]+),[^"]+"/,
      (_all, a, top, b, c, bottom, d) =>
        shape === '[/ /]'
          ? `points="${a},${top} ${c},${top} ${b},${bottom} ${d},${bottom}"`
          : `points="${d},${top} ${b},${top} ${c},${bottom} ${a},${bottom}"`,
    );
  }
  if (shape === 'bar') return markup.replace('var(--_node-fill)', 'currentColor');
  if (shape !== 'choice') return markup;
  return markup.replace(
    /<rect x="(\S+)" y="(\S+)" width="(\S+)" height="(\S+)" rx="\d+" ry="\d+"/,
    (_all, x, y, w, h) =>
      `<path d="M${x} ${+y + h / 2}l${w / 2} ${-h / 2} ${w / 2} ${h / 2} ${-w / 2} ${h / 2}z"`,
  );
}

function restyle(markup: string, look: Look): string {
  const dashes = look['stroke-dasharray'] ? ` stroke-dasharray="${look['stroke-dasharray']}"` : '';
  return markup
    .replace(/var\(--_(?:node-fill|group-hdr)\)/g, (usual) => look.fill ?? usual)
    .replace(/"var\(--_group-fill\)"/, (usual) => (look.fill ? `"${look.fill}" fill-opacity="0.2"` : usual))
    .replace(/var\(--_node-stroke\)/g, (usual) => look.stroke ?? usual)
    .replace(/var\(--_text(?:-sec)?\)/g, (usual) => textColourOf(look) ?? usual)
    .replace(
      /stroke-width="([^"]*)"/g,
      (_all, usual) => `stroke-width="${look['stroke-width'] ?? usual}"${dashes}`,
    );
}

export function lineOf({ stroke, start, end, look = {} }: Edge, points: string): string {
  if (stroke === 'hidden') return '';
  const dashes = look['stroke-dasharray'] ?? (stroke === 'dotted' ? '4 4' : undefined);
  const width = look['stroke-width'] ?? (stroke === 'thick' ? 2.5 : 1);
  return `<polyline points="${points}" fill="none" stroke="${look.stroke ?? LINE}" stroke-width="${width}"${dashes ? ` stroke-dasharray="${dashes}"` : ''}${ends(start, end)}/>`;
}

/** The boxes and connections of a flowchart or state diagram. */
export class Graph {
  readonly boxes = new Map<string, Box>();
  readonly edges: Edge[] = [];
  readonly looks = new Looks();
  readonly open: Box[] = [];
  direction = 'TB';

  constructor(readonly usualShape: string) {}

  /** The box of this name, which the open group then counts as mentioned. */
  mention(name: string): Box {
    const box = this.boxes.get(name) ?? {
      name,
      id: `n${this.boxes.size}`,
      label: name,
      shape: this.usualShape,
    };
    checkLimit('boxes', this.boxes.set(name, box).size);
    this.open.at(-1)?.members?.add(box);
    return box;
  }

  connect(edge: Edge): void {
    checkLimit('connections', this.edges.push(edge));
  }

  openGroup(name: string, label?: string): void {
    const group = this.mention(name);
    group.label = label ?? group.label;
    group.members ??= new Set();
    this.open.push(group);
  }

  /** As in Mermaid, a box is in the first group to end that mentions it. */
  closeGroup(line: Line): void {
    const group = this.open.pop();
    if (!group) throw new Fault(`"${line.text}" ends nothing`, line);
    for (const box of group.members ?? [])
      if (box !== group && !this.open.includes(box)) box.parent ??= group;
  }

  turn(direction: string): void {
    (this.open.at(-1) ?? this).direction = direction;
  }

  within(group: Box | undefined): Box[] {
    return [...this.boxes.values()].filter((box) => box.parent === group);
  }

  /** `lines` declare the boxes; the connections are added here, but for those `written` there already. */
  draw(
    lines: string[],
    connection: (edge: Edge, label: string) => string,
    written: Edge[] = [],
  ): Promise<Drawing> {
    const unclosed = this.open.at(-1);
    if (unclosed) throw new Fault(`the group "${unclosed.label}" has no end`);
    if (this.boxes.size === 0) throw new Fault('it is empty');
    const byId = new Map([...this.boxes.values()].map((box) => [box.id, box]));
    const rest = this.edges.filter((edge) => !written.includes(edge));
    const dots = new Set(written.flatMap(({ from, to }) => [from, to]).filter((id) => !byId.has(id)));
    return drawWithLibrary({
      lines: [...lines, ...rest.map((edge) => connection(edge, edge.label && libraryLabel(edge.label)))],
      parts: this.boxes.size + dots.size + this.edges.length,
      touchUp: (body) =>
        touchLines(body, this.edges, lineOf).replace(
          /<g class="(?:node|subgraph)" data-id="(\w+)".*?(?=<\/?g[ >])/gs,
          (markup, id) => {
            const box = byId.get(id);
            return box ? restyle(reshape(markup, box), this.looks.of(box.name, !!box.members)) : markup;
          },
        ),
    });
  }
}
