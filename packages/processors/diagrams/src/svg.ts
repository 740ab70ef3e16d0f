import { escapeHtml, htmlToText } from '@millrace/core';
import { linesOf } from './labels.ts';
import type { Source } from './source.ts';

export interface Drawing {
  /** The part of the plane to show. */
  left: number;
  top: number;
  width: number;
  height: number;
  body: string;
}

/** Black or white, whichever shows against a colour. `darkest` lifts the black. */
export const contrasting = (colour: string, darkest: number): string =>
  `oklch(from ${colour} clamp(${darkest},(0.62 - l)*999,1) 0 0)`;

const ink = (percent: number): string => `color-mix(in srgb,currentColor ${percent}%,transparent)`;

/** Set on each drawing. All follows the colour of the text around it, unless the page sets `--diagram-…`. */
const COLOURS = {
  paper: `var(--diagram-background,var(--paper,${contrasting('currentColor', 0.2)}))`,
  fill: 'var(--diagram-fill,color-mix(in srgb,currentColor 6%,var(--dg-paper)))',
  shade: 'color-mix(in srgb,currentColor 11%,var(--dg-paper))',
  border: `var(--diagram-border,${ink(45)})`,
  line: `var(--diagram-line,${ink(70)})`,
  faint: ink(20),
};

/** The fallbacks are for feed readers, which drop styles. */
export const PAPER = 'var(--dg-paper,transparent)';
export const FILL = 'var(--dg-fill,transparent)';
export const SHADE = 'var(--dg-shade,transparent)';
export const BORDER = 'var(--dg-border,currentColor)';
export const LINE = 'var(--dg-line,currentColor)';
export const FAINT = 'var(--dg-faint,gray)';

const SERIES = [
  '#3b82c4',
  '#e0862f',
  '#3a9e6b',
  '#cf5563',
  '#8d6cc9',
  '#2aa5b0',
  '#b89b28',
  '#cc6bb1',
  '#7d8a99',
  '#96694c',
];
export const seriesColour = (index: number): string => SERIES[index % SERIES.length] as string;

const MARKERS = {
  arrow: '<path d="M7 4.5 15 8 7 11.5z" fill="currentColor" stroke="none"/>',
  open: '<path d="M7 3.5 15 8 7 12.5" fill="none"/>',
  cross: '<path d="m6 4 8 8m0-8-8 8" fill="none" stroke-width="1.5"/>',
  circle: '<circle cx="11" cy="8" r="3.5" fill="currentColor"/>',
  ring: `<circle cx="10" cy="8" r="4.5" fill="${PAPER}"/>`,
  triangle: `<path d="M3 2 15 8 3 14z" fill="${PAPER}"/>`,
  diamond: '<path d="m1 8 7-4.5L15 8l-7 4.5z" fill="currentColor"/>',
  hollow: `<path d="m1 8 7-4.5L15 8l-7 4.5z" fill="${PAPER}"/>`,
};

export type Marker = keyof typeof MARKERS;

/** The attributes for the two ends of a line. */
export function ends(start: Marker | undefined, end: Marker | undefined): string {
  return (start ? ` marker-start="url(#@${start})"` : '') + (end ? ` marker-end="url(#@${end})"` : '');
}

export const LINE_HEIGHT = 17;

/** Lines of text, of which the first has its top at `top`. */
export function textAt(lines: string[], x: number, top: number, anchor = 'middle'): string {
  return lines
    .map(
      (line, index) =>
        `<text x="${x}" y="${top + 13 + index * LINE_HEIGHT}" text-anchor="${anchor}">${escapeHtml(line)}</text>`,
    )
    .join('');
}

/** A wide drawing shrinks only so far, and then scrolls. */
const SMALLEST_SCALE = 0.65;

/** The finished figure. It has no `<style>`, which would reach the whole page, and its ids start with `id`. */
export function figureOf(drawing: Drawing, source: Source, kind: string, id: string): string {
  const used = new Set<Marker>();
  const body = drawing.body.replace(/<[^<>]+>/g, (tag) =>
    tag
      .replace(/(\.\d\d)\d+/g, '$1')
      .replace(/"url\(#@(\w+)\)"/g, (_all, name: Marker) => used.add(name) && `"url(#${id}-${name})"`),
  );
  const markers = [...used].map(
    (name) =>
      `<marker id="${id}-${name}" markerWidth="16" markerHeight="16" refX="15" refY="8" markerUnits="userSpaceOnUse" orient="auto-start-reverse" stroke="currentColor">${MARKERS[name]}</marker>`,
  );
  const words = new Set(
    body
      .match(/<text.*?<\/text>/gs)
      ?.map((text) => htmlToText(text.replaceAll('<tspan x', ' <tspan x')).replaceAll('\u200b', '')),
  );
  const title = source.title && linesOf(source.title).join(' ');
  const name = source.accTitle || title || `${kind}: ${[...words].filter(Boolean).slice(0, 30).join(', ')}`;
  const [width, height] = [Math.ceil(drawing.width), Math.ceil(drawing.height)];
  const style = [
    ...Object.entries(COLOURS).map(([key, value]) => `--dg-${key}:${value}`),
    `display:block;margin:auto;max-width:100%;min-width:${Math.round(width * SMALLEST_SCALE)}px;height:auto`,
    'font:13px var(--diagram-font,Inter,Helvetica,Arial,system-ui,sans-serif);letter-spacing:normal;direction:ltr',
  ];
  return (
    '<figure class="diagram" style="margin-inline:0;overflow-x:auto">' +
    `<svg class="diagram-drawing" xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${escapeHtml(name)}" viewBox="${Math.floor(drawing.left)} ${Math.floor(drawing.top)} ${width} ${height}" width="${width}" height="${height}" fill="currentColor" style="${style.join(';')}">` +
    (source.accDescr ? `<desc>${escapeHtml(source.accDescr)}</desc>` : '') +
    `<defs>${markers.join('')}</defs>${body}</svg>` +
    (title ? `<figcaption style="text-align:center">${escapeHtml(title)}</figcaption>` : '') +
    '</figure>'
  );
}
