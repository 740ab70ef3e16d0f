import { countLines } from '@millrace/text';
import { type CallTag, jsxAt, shortcodeAt } from './tags.ts';

/** How a call that has a body ends. */
export interface Pair {
  body: string;
  end: string;
  /** Its end is the last thing on a later line. */
  isBlock: boolean;
}

/** A text that is being read line by line: the page, or a file that it includes. */
export class Source {
  readonly lines: string[];
  /** The index of the line in hand. */
  at = 0;
  #pairs: Map<string, Pair[]> | undefined;
  #labels: Set<string> | undefined;
  readonly #missingUntil = new Map<RegExp | string, number>();

  constructor(
    readonly text: string,
    readonly path: string,
    readonly firstLine: number,
    /** What includes it, and the part that was asked for. */
    readonly from?: { source: Source; part: string; prefix: string },
  ) {
    this.lines = text.replace(/\n$/, '').split('\n');
  }

  /** For an included text, the line of the page that brought it in. */
  lineInPage(index = this.at): number {
    return this.from?.source.lineInPage() ?? this.firstLine + index;
  }

  get place(): { file: string; line: number } {
    return { file: this.path, line: this.firstLine + this.at };
  }

  /** The index of the next line with this in it. A search in vain is not made again, which keeps reading linear. */
  find(wanted: RegExp | string): number | undefined {
    const known = this.#missingUntil.get(wanted) ?? 0;
    let index = Math.max(this.at + 1, known);
    const has = (line: string): boolean =>
      typeof wanted === 'string' ? line.includes(wanted) : wanted.test(line);
    while (index < this.lines.length && !has(this.lines[index] as string)) index++;
    this.#missingUntil.set(wanted, index);
    return index < this.lines.length ? index : undefined;
  }

  /** Whether it gives an address to a link's label. */
  defines(label: string): boolean {
    this.#labels ??= new Set(
      this.text
        .toLowerCase()
        .match(/^ *\[[^[\]\n]+\]:/gm)
        ?.map((start) => start.trim()),
    );
    return this.#labels.has(`[${label.toLowerCase()}]:`);
  }

  /** The end of the call that starts on a line with this tag, if it has one. */
  pairOf(tag: CallTag, index: number): Pair | undefined {
    this.#pairs ??= this.#findPairs();
    return this.#pairs.get(`${index} ${tag.name}`)?.[0];
  }

  /** Moves on to the next call of that name on the line. */
  usePair(tag: CallTag, index: number): void {
    this.#pairs?.get(`${index} ${tag.name}`)?.shift();
  }

  #findPairs(): Map<string, Pair[]> {
    const { text } = this;
    const pairs = new Map<string, Pair[]>();
    const open = new Map<string, { line: number; after: number }[]>();
    let [line, counted] = [0, 0];
    for (const { index, 0: sign } of text.matchAll(/(?<!`)(?:\{\{[<%]|<\/?[A-Z])/g)) {
      const tag = sign.startsWith('{') ? shortcodeAt(text, index) : jsxAt(text, index);
      if (!tag || tag.edge === 'both') continue;
      line += countLines(text, counted, index);
      counted = index;
      const after = index + tag.typed.length;
      const starts = open.get(tag.name) ?? [];
      open.set(tag.name, starts);
      const start = tag.edge === 'end' ? starts.pop() : void starts.push({ line, after });
      if (!start) continue;
      const isBlock = line > start.line && /^[ \t]*(?:\n|$)/.test(text.slice(after, after + 100));
      const key = `${start.line} ${tag.name}`;
      const onLine = pairs.get(key) ?? [];
      onLine.push({ body: text.slice(start.after, index), end: tag.typed, isBlock });
      pairs.set(key, onLine);
    }
    return pairs;
  }
}
