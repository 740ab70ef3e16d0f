import { anchorOf } from '../../heading-ids.ts';

/** The comments with which mdBook, MkDocs and VitePress name a part of a file. */
const MARK =
  /ANCHOR(_END)?:\s*([\w-]+)|-+8<-+\s*\[\s*(?:start|(end))\s*:\s*([\w-]+)\s*\]|^\W*(?:pragma |rem )?#?\s?(end ?)?region\b ?([\w*-]*)\W*$/i;

function markIn(line: string): { name: string; isEnd: boolean } | undefined {
  const match = /ANCHOR|8<|#\s?(?:end ?)?region|pragma/i.test(line) ? MARK.exec(line) : null;
  return match
    ? { name: match[2] ?? match[4] ?? match[6] ?? '', isEnd: !!(match[1] ?? match[3] ?? match[5]) }
    : undefined;
}

export const isPartMark = (line: string): boolean => markIn(line) !== undefined;

/** The indexes of some lines of a file. Undefined if it has no such part. */
export type Part = (lines: string[]) => number[] | undefined;

const span = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);

export const whole: Part = (lines) => span(0, lines.length);

/** Lines count from 1, and from the end when they are negative. */
export const numbered =
  (ranges: [from: string | undefined, to: string | undefined][]): Part =>
  (lines) => {
    const numberOf = (typed: string | undefined, usual: number): number =>
      !typed ? usual : Number(typed) < 0 ? lines.length + 1 + Number(typed) : Number(typed);
    const found = ranges.flatMap(([from, to]) =>
      span(Math.max(0, numberOf(from, 1) - 1), Math.min(lines.length, numberOf(to, lines.length))),
    );
    return found.length > 0 ? found : undefined;
  };

export const named =
  (name: string): Part =>
  (lines) => {
    const marks = lines.map(markIn);
    const start = marks.findIndex((mark) => mark?.name === name && !mark.isEnd);
    const end = marks.findIndex(
      (mark, at) => at > start && mark?.isEnd && (mark.name === name || mark.name === ''),
    );
    return start === -1
      ? undefined
      : span(start + 1, end === -1 ? lines.length : end).filter((at) => !marks[at]);
  };

/** What lies between the lines that hold two texts. Either may be missing. */
export const between =
  (start: string | undefined, end: string | undefined): Part =>
  (lines) => {
    const first = start ? lines.findIndex((line) => line.includes(start)) + 1 : 0;
    const last = end ? lines.findIndex((line, at) => at >= first && line.includes(end)) : -1;
    return start && first === 0 ? undefined : span(first, last === -1 ? lines.length : last);
  };

/** A heading and all below it, up to the next of its rank. */
export const underHeading =
  (heading: string): Part =>
  (lines) => {
    const key = (words: string): string => anchorOf(words, 'blackfriday');
    let [start, rank, isCode] = [-1, 0, false];
    for (const [at, line] of lines.entries()) {
      if (/^\s*(?:```|~~~)/.test(line)) isCode = !isCode;
      const [, marks, words = '', id = ''] =
        (!isCode && /^(#{1,6})\s+(.*?)(?:\{#(.*)\})?\s*$/.exec(line)) || [];
      if (marks && start !== -1 && marks.length <= rank) return span(start, at);
      if (marks && start === -1 && [key(words), key(id)].includes(key(heading)))
        [start, rank] = [at, marks.length];
    }
    return start === -1 ? undefined : span(start, lines.length);
  };

/** The paragraph or list item that ends in `^name`, or the block above a line of that alone. */
export const block =
  (name: string): Part =>
  (lines) => {
    const last = lines.findIndex((line) =>
      ` ${line.trimEnd()}`.toLowerCase().endsWith(` ^${name.toLowerCase()}`),
    );
    if (last === -1) return undefined;
    const isAlone = lines[last]?.trim().startsWith('^');
    const end = isAlone ? lines.findLastIndex((line, at) => at < last && line.trim() !== '') : last;
    const isItem = (line = ''): boolean => !isAlone && /^\s*(?:[-+*]|\d+[.)])\s/.test(line);
    let start = Math.max(0, end);
    while (start > 0 && !isItem(lines[start]) && /^(?!#{1,6}\s)\s*\S/.test(lines[start - 1] ?? '')) start--;
    return span(start, end + 1);
  };

export function withoutIndent(lines: string[]): string[] {
  const least = lines.reduce((most, line) => (line.trim() ? Math.min(most, line.search(/\S/)) : most), 1000);
  return lines.map((line) => line.slice(least));
}
