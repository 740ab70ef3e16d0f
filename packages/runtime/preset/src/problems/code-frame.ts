import fs from 'node:fs';
import path from 'node:path';
import { decodeText, orUndefined, type Problem } from '@millrace/core';

const LARGEST_FRAMED = 4 * 1024 * 1024;
const WIDTH = 76;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303F\uFF01-\uFF60]/u;

function linesOf(file: string): string[] {
  const isSmall = fs.statSync(file).size <= LARGEST_FRAMED;
  return isSmall ? decodeText(fs.readFileSync(file), file, () => {}).split('\n') : [];
}

/** The cells that a terminal gives to some text. */
function widthOf(text: string): number {
  const letters = [...text.replace(/[\p{M}\p{Cf}]/gu, '')];
  return letters.length + letters.filter((letter) => WIDE.test(letter)).length;
}

/** The faulty line between its neighbours, with a mark under the column. A long line is cut to the part around it. */
export function codeFrame({ file, line, column }: Problem, root: string): string | undefined {
  const lines = (file && line && orUndefined(() => linesOf(path.resolve(root, file)))) || [];
  const faulty = line ? lines[line - 1] : undefined;
  if (!line || faulty === undefined) return undefined;
  const at = Math.min(Math.max(0, (column ?? 1) - 1), faulty.length);
  const start = at < WIDTH - 8 ? 0 : at - WIDTH / 2;
  const cut = (text: string, end: number): string =>
    (start > 0 && text ? '…' : '') + text.slice(start, end).replaceAll('\t', ' ');
  const shown = (text = ''): string => cut(text, start + WIDTH) + (text.length > start + WIDTH ? '…' : '');
  const gutter = (label: string | number): string => `${String(label).padStart(String(line + 1).length)} |`;
  const neighbour = (number: number): string[] =>
    lines[number - 1] ? [`  ${gutter(number)} ${shown(lines[number - 1])}`] : [];
  return [
    ...neighbour(line - 1),
    `> ${gutter(line)} ${shown(faulty)}`,
    ...(column ? [`  ${gutter('')} ${' '.repeat(widthOf(cut(faulty, at)))}^`] : []),
    ...neighbour(line + 1),
  ].join('\n');
}
