import { escapeHtml } from '@millrace/core';
import { lazyImport } from '@millrace/text';
import { unshield } from './labels.ts';
import { Fault } from './source.ts';
import { BORDER, type Drawing, FAINT, FILL, LINE, PAPER, SHADE } from './svg.ts';

const library = lazyImport(() => import('beautiful-mermaid'));

/** The library's other colours are those of text. */
const COLOURS: Record<string, string> = {
  bg: PAPER,
  '_group-fill': PAPER,
  '_node-fill': FILL,
  '_group-hdr': SHADE,
  '_key-badge': SHADE,
  '_node-stroke': BORDER,
  '_inner-stroke': FAINT,
  _line: LINE,
};

export interface Order {
  /** Mermaid in its plainest form: the library's parsers skip, without a word, what they do not know. */
  lines: string[];
  /** How many boxes and lines must come out. */
  parts: number;
  /** Adds what the library cannot be told. */
  touchUp?(body: string): string;
}

/** Has beautiful-mermaid lay out and draw a diagram, and keeps only its shapes. */
export async function drawWithLibrary({ lines, parts, touchUp = (body) => body }: Order): Promise<Drawing> {
  const svg = (await library()).renderMermaidSVG(lines.join('\n'), {
    padding: 16,
    mergeEdges: false,
  } as object);
  const [width = 0, height = 0] = /viewBox="0 0 (\S+) (\S+)"/.exec(svg)?.slice(1).map(Number) ?? [];
  const shapes = svg.replace(/<\/?svg[^>]*>|<style>.*?<\/style>|<defs>.*?<\/defs>/gs, '');
  const drawn = shapes.match(/<polyline class=|<g class="(?:node|subgraph|class-node|entity)"/g)?.length ?? 0;
  if (drawn !== parts || !(width > 0 && height > 0) || / (?:[xyd]|points)="[^"]*NaN/.test(shapes)) {
    throw new Fault('not all of its parts could be laid out');
  }
  const body = touchUp(shapes)
    .replace(/<[^<>]+>/g, (tag) =>
      tag
        .replace(' class="mono"', ' font-family="ui-monospace,Menlo,Consolas,monospace"')
        // A page's own rules for such classes as "node" must not reach the drawing.
        .replace(/ (?:class|data-[\w-]+)="[^"]*"/g, '')
        .replace(/var\(--(bg|_[\w-]+)\)/g, (_all, name: string) => COLOURS[name] ?? 'currentColor'),
    )
    .replace(/\n\s*/g, '');
  return { left: 0, top: 0, width, height, body: unshield(body, escapeHtml) };
}

/** Rewrites the line of each connection. Those between the same two boxes are drawn in their given order. */
export function touchLines<Link extends { from: string; to: string }>(
  body: string,
  links: Link[],
  rewrite: (link: Link, points: string) => string,
): string {
  const waiting = [...links];
  return body.replace(
    /<polyline class="[\w-]+" data-from="([^"]*)" data-to="([^"]*)"[^>]* points="([^"]*)"[^>]*>/g,
    (_all, from, to, points) => {
      const index = waiting.findIndex((link) => link.from === from && link.to === to);
      if (index === -1) throw new Fault('not all of its connections could be laid out');
      return rewrite(waiting.splice(index, 1)[0] as Link, points);
    },
  );
}
