import { needsLines, parseInfo } from '../../code/info.ts';
import { tab } from '../boxes.ts';
import type { Source } from '../source.ts';
import type { Line } from './line.ts';
import type { Writer } from './writer.ts';

/** An open block of fenced code. */
export interface Fence {
  language: string;
  source: Source;
  endsAt(line: Line): boolean;
  add(line: Line): void;
  end(): void;
}

interface FenceStart {
  marks: string;
  info: string;
  /** For code that another sign than its marks ends. */
  until?: (text: string) => boolean;
}

/** Longer than any fence that included code holds. */
export const LONG_MARKS = '~'.repeat(40);

export function fenceAt(text: string): FenceStart | undefined {
  const [, marks, info = ''] = /^(`{3,}(?!.*`)|~{3,})(.*)$/s.exec(text) ?? [];
  return marks ? { marks, info: info.trim() } : undefined;
}

/** To kramdown, a fence right below an item's text is part of the item, however little it is indented. */
export function startsLazyFence(line: Line, { reading, source, open, matched, paragraph }: Writer): boolean {
  if (reading.syntax.dialect !== 'jekyll' || matched === open.length || paragraph?.kind !== 'text')
    return false;
  const marks = open.slice(matched).every(({ kind }) => kind === 'item') && fenceAt(line.text)?.marks;
  if (!marks || source.find(marks) === undefined) return false;
  reading.isRewritten = true;
  return true;
}

export function openFence({ marks, info, until }: FenceStart, indent: number, out: Writer): Fence {
  const { reading, source } = out;
  const { syntax } = reading;
  out.startBlock();
  const code = parseInfo(info, syntax);
  const isTab = out.open.at(-1)?.holds === 'codeTabs';
  if (isTab) {
    out.openBox(tab((code.title ?? (code.language || 'text')).replace(/[\\*_<[]/g, '\\$&')), {
      kind: 'fenced',
      width: 0,
    });
    code.title = undefined;
  }
  const isMath = syntax.math && code.language === 'math';
  if (isMath) reading.hasMath = true;
  if (!isMath && !syntax.isPure && needsLines(code, source)) out.mark({ code });
  // An include may bring fences of its own.
  const written = marks.charAt(0).repeat(Math.max(marks.length, LONG_MARKS.length));
  out.write(`${written} ${info}`);
  const closing = new RegExp(`^${marks}+[ \\t]*$`);
  const mostIndent = reading.isMdx || indent > 3 ? indent + 3 : 3;
  return {
    language: code.language,
    source,
    endsAt: (line) =>
      out.source === source && (until?.(line.text) ?? (line.indent <= mostIndent && closing.test(line.text))),
    add(line): void {
      line.skip(indent);
      out.write(line.rest);
    },
    end(): void {
      out.write(written);
      if (isTab) out.closeFrom(out.open.length - 1);
    },
  };
}
