import type { Context } from '@millrace/contract';
import { folderOf } from '@millrace/text';

const LEVELS_ABOVE = 4;
const MARK = '%%';
const FENCE = String.raw`^(?:[ \t>]|[-+*][ \t]|\d{1,9}[.)][ \t])*(\x60{3,}(?![^\n]*\x60)|~{3,})`;
/** What may open a comment, or a stretch of code in which there is none. */
const OPENINGS = new RegExp(String.raw`%%|${FENCE}|\\[\\%\x60]|(\x60+)|<(pre|code|script|style)[\s>]`, 'gim');
const IN_COMMENT = new RegExp(`%%|${FENCE}`, 'gm');

export interface Uncommented {
  text: string;
  comments: string[];
  /** The offset of a comment that runs to the end of the text. */
  unclosedAt?: number;
}

class CodeEnds {
  /** Closings that were looked for up to some offset in vain. They keep the scan linear. */
  readonly #missingUntil = new Map<string, number>();

  constructor(readonly text: string) {}

  #find(closing: string, from: number, limit: string): number | undefined {
    if (from < (this.#missingUntil.get(closing) ?? 0)) return undefined;
    const search = new RegExp(`(${closing})|${limit}`, 'gim');
    search.lastIndex = from;
    const match = search.exec(this.text);
    if (match?.[1] !== undefined) return search.lastIndex;
    this.#missingUntil.set(closing, match?.index ?? this.text.length);
    return undefined;
  }

  /** Where the code ends that a match opens. Code that is never closed hides nothing. */
  after({ 0: opened, 1: fence, 2: ticks, 3: tag, index }: RegExpExecArray): number | undefined {
    const from = index + opened.length;
    if (fence) return this.#find(String.raw`^[ \t>]*${fence}+[ \t]*$`, from, '(?!)');
    if (tag) return this.#find(`</${tag}>`, from, '(?!)');
    const nextBlock = String.raw`\n[ \t>]*(?:$|[-+*] |\d+[.)] |#|\||%%)`;
    return ticks ? this.#find(`(?<!\`)${ticks}(?!\`)`, from, nextBlock) : undefined;
  }
}

/** A comment may hold fenced code with marks of its own, as a diagram's are. */
function closingOf(code: CodeEnds, from: number): number {
  IN_COMMENT.lastIndex = from;
  for (let match = IN_COMMENT.exec(code.text); match; match = IN_COMMENT.exec(code.text)) {
    if (match[0] === MARK) return match.index;
    IN_COMMENT.lastIndex = code.after(match) ?? IN_COMMENT.lastIndex;
  }
  return code.text.indexOf(MARK, from);
}

/** Takes Obsidian's `%%comments%%` out of Markdown, except in code. */
export function withoutComments(markdown: string): Uncommented {
  const result: Uncommented = { text: '', comments: [] };
  const code = new CodeEnds(markdown);
  let copied = 0;
  OPENINGS.lastIndex = 0;
  for (let match = OPENINGS.exec(markdown); match; match = OPENINGS.exec(markdown)) {
    if (match[0] !== MARK) {
      OPENINGS.lastIndex = code.after(match) ?? OPENINGS.lastIndex;
      continue;
    }
    const closing = closingOf(code, match.index + MARK.length);
    if (closing === -1) result.unclosedAt = match.index;
    let [start, end] = [match.index, closing === -1 ? markdown.length : closing + MARK.length];
    result.comments.push(markdown.slice(start, end));
    while (start > copied && /[ \t]/.test(markdown.charAt(start - 1))) start--;
    if (start === 0 || markdown[start - 1] === '\n') {
      // A blank line in its place would split a paragraph, list or table; spaces might start code.
      while (/[ \t]/.test(markdown.charAt(end))) end++;
      if (markdown[end] === '\n') end++;
      else start = match.index;
    } else if (/\S/.test(markdown.charAt(end))) start = match.index;
    result.text += markdown.slice(copied, start);
    copied = end;
    OPENINGS.lastIndex = end;
  }
  result.text += markdown.slice(copied);
  return result;
}

/** Whether a source lies in an Obsidian vault, which may begin above the project. */
export function isInVault(source: string, context: Context): boolean {
  for (let folder = source; folder !== ''; ) {
    folder = folderOf(folder);
    if (context.listFolder(folder).includes('.obsidian/')) return true;
  }
  // The other names in those folders are none of the site's business, and change all the time.
  const levels = Array.from({ length: LEVELS_ABOVE }, (_none, level) => '../'.repeat(level + 1));
  return levels.some((above) => context.listFolder(`${above}.obsidian`).length > 0);
}
