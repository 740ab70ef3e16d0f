import type { Font } from 'fontkit';

/** All lengths here are in ems, with y pointing down. */
const LINE_HEIGHT = 1.25;
const ASCENT = 0.72;
const DESCENT = 0.2;

interface Line {
  paths: string[];
  width: number;
  top: number;
  bottom: number;
}

/** Text as outlines, which any machine draws alike. */
export interface Lettering {
  /** SVG elements, within a box from the origin to `width` and `height`. */
  paths: string;
  width: number;
  height: number;
}

const INVISIBLE = /[^\P{Cc}\s]|[\p{Cf}\p{Variation_Selector}]/gu;

function fontFor(letter: string, fonts: Font[]): Font | undefined {
  return fonts.find((font) => font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0));
}

/** Splits text into the lines that the fonts can draw, and the letters that they cannot. */
export function drawable(text: string, fonts: Font[]): { lines: string[]; missing: string[] } {
  const letters = [...text.normalize().replace(INVISIBLE, '')];
  const missing = new Set(letters.filter((letter) => /\S/.test(letter) && !fontFor(letter, fonts)));
  const lines = letters
    .filter((letter) => !missing.has(letter))
    .join('')
    .split('\n')
    .map((line) => line.replace(/\s+/g, ' ').trim());
  return { lines: lines.filter(Boolean), missing: [...missing] };
}

function runsOf(text: string, fonts: Font[]): { font: Font; text: string }[] {
  const runs: { font: Font; text: string }[] = [];
  for (const letter of text) {
    const font = fontFor(letter, fonts) ?? (fonts.at(-1) as Font);
    const last = runs.at(-1);
    if (last?.font === font) last.text += letter;
    else runs.push({ font, text: letter });
  }
  return runs;
}

function setLine(text: string, fonts: Font[]): Line {
  const line: Line = { paths: [], width: 0, top: -ASCENT, bottom: DESCENT };
  for (const run of runsOf(text, fonts)) {
    const unit = 1 / run.font.unitsPerEm;
    const { glyphs, positions } = run.font.layout(run.text);
    for (const [index, { xAdvance, xOffset, yOffset }] of positions.entries()) {
      const path = glyphs[index]?.path;
      if (path && path.commands.length > 0) {
        const [x, y] = [line.width + xOffset * unit, -yOffset * unit];
        line.paths.push(`<path transform="matrix(${unit} 0 0 ${-unit} ${x} ${y})" d="${path.toSVG()}"/>`);
        line.top = Math.min(line.top, y - path.bbox.maxY * unit);
        line.bottom = Math.max(line.bottom, y - path.bbox.minY * unit);
      }
      line.width += xAdvance * unit;
    }
  }
  return line;
}

function wrap(text: string, fonts: Font[], maxWidth: number): string[] {
  const space = setLine(' ', fonts).width;
  const lines: string[] = [];
  let used = Infinity;
  for (const word of text.split(' ')) {
    const { width } = setLine(word, fonts);
    // The sign is no line by itself.
    const joins = used + space + width <= maxWidth || lines.at(-1) === '©';
    lines.push(joins ? `${lines.pop()} ${word}` : word);
    used = joins ? used + space + width : width;
  }
  return lines;
}

/** Sets lines within a width, breaking them at spaces. `align` is 0 for left, 0.5 for centre, 1 for right. */
export function typeset(texts: string[], fonts: Font[], maxWidth: number, align: number): Lettering {
  const lines = texts.flatMap((text) => wrap(text, fonts, maxWidth)).map((text) => setLine(text, fonts));
  const width = Math.max(...lines.map((line) => line.width));
  const baseline = (index: number): number => index * LINE_HEIGHT - (lines[0]?.top ?? 0);
  const groups = lines.map(
    (line, index) =>
      `<g transform="translate(${(width - line.width) * align} ${baseline(index)})">${line.paths.join('')}</g>`,
  );
  return { paths: groups.join(''), width, height: baseline(lines.length - 1) + (lines.at(-1)?.bottom ?? 0) };
}
