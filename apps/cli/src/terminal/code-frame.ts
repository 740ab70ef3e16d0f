import fs from 'node:fs';
import path from 'node:path';
import { decodeText, type Problem } from '@millrace/core';

const LARGEST_FRAMED = 4 * 1024 * 1024;
const WIDTH = 100;

function linesOf(file: string): string[] {
  try {
    return fs.statSync(file).size > LARGEST_FRAMED
      ? []
      : decodeText(fs.readFileSync(file), file, () => {}).split('\n');
  } catch {
    return [];
  }
}

/** The faulty line between its neighbours, with a mark under the column. */
export function codeFrame({ file, line, column = 1 }: Problem, root: string): string | undefined {
  const lines = file && line ? linesOf(path.resolve(root, file)) : [];
  if (!line || lines[line - 1] === undefined) return undefined;
  const skipped = Math.max(0, column - WIDTH / 2);
  const gutter = (label: string | number): string => `${String(label).padStart(String(line + 1).length)} |`;
  return [line - 1, line, line + 1]
    .flatMap((number) => {
      const text = lines[number - 1]?.replaceAll('\t', ' ').slice(skipped, skipped + WIDTH);
      if (number !== line) return text ? [`  ${gutter(number)} ${text}`] : [];
      return [`> ${gutter(number)} ${text}`, `  ${gutter('')} ${' '.repeat(column - 1 - skipped)}^`];
    })
    .join('\n');
}
