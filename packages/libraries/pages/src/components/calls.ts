import { rewriteUrls, unescapeHtml } from '@millrace/text';

/** A call of a component in a page, however it was spelled. */
export interface ComponentCall {
  name: string;
  args: Record<string, unknown>;
  positional: unknown[];
  line: number;
  /** Whether it stands within a line of text. */
  inline: boolean;
  /** The body as it was typed. */
  source?: string;
  /** The body as HTML, where the page does not show it. */
  hiddenBody?: string;
  /** Why nothing but its body is shown, unless the site has a component of this name. */
  fault?: { message: string; remedy: string } | 'unknown';
}

/**
 * What a later step needs to put the site's own components into a page. The marks are kept out of the
 * page's contents, since the step that makes it cannot know whether another will come to remove them.
 */
export interface PageCalls {
  /** The page as it was made, with comments around each call and its body. */
  marked: string;
  list: ComponentCall[];
}

declare module '@millrace/contract' {
  interface SiteFile {
    /** What the Markdown parser found, until the built-in components are in place. */
    components?: ComponentCall[];
    calls?: PageCalls;
  }
}

/** The topic of `CallsNote`. */
export const COMPONENTS = 'component calls';

/** The step that makes a page notes the calls that it could not answer, and a later one those that it did. */
export type CallsNote =
  | { file: string; open: Pick<ComponentCall, 'name' | 'line' | 'fault'>[] }
  | { file: string; answered: string[] };

/** A mark's edge (`/` or nothing), its kind and the number of its call. */
export const CALL_MARK: RegExp = /<!--(\/?)(component|body) (\d+)-->/g;

export const withoutCallMarks = (html: string): string => html.replace(CALL_MARK, '');

/** The names that a component's file may have, the usual one first: `my-card`, `my_card` and `mycard`. */
export function componentNames(name: string): string[] {
  const words = name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '-')
    .toLowerCase()
    .split(/[-_]/);
  return [...new Set([words.join('-'), words.join('_'), words.join(''), name.toLowerCase()])];
}

export interface Replaced {
  html: string;
  /** For each address that a call wrote, the line of that call. */
  lines: Map<string, number>;
}

/** Gives a call's HTML. `isInTag` is true of one that stands in an attribute, such as the address of a link. */
type Replace = (
  call: ComponentCall,
  found: { number: number; inner: string; isInTag: boolean },
) => string | Promise<string>;

/** A look at the last stretch is enough, and keeps a page with thousands of calls quick. */
function isTagOpen(marked: string, index: number): boolean {
  const before = withoutCallMarks(marked.slice(Math.max(0, index - 2000), index));
  return /^<[a-z][^>]*$/i.test(before.slice(before.lastIndexOf('<')));
}

/** Replaces each call in marked HTML, the innermost first. */
export async function replaceCalls({ marked, list }: PageCalls, replace: Replace): Promise<Replaced> {
  const lines = new Map<string, number>();
  const open: { number: number; before: string; isInTag: boolean }[] = [];
  let [html, copied] = ['', 0];
  for (const { 0: mark, 1: isEnd, 2: kind, 3: digits, index } of marked.matchAll(CALL_MARK)) {
    if (kind === 'body') continue;
    html += marked.slice(copied, index);
    copied = index + mark.length;
    const number = Number(digits);
    const call = list[number];
    const depth = open.findLastIndex((each) => each.number === number);
    if (call && !isEnd) {
      open.push({ number, before: html, isInTag: isTagOpen(marked, index) });
      html = '';
    } else if (call && depth !== -1) {
      const isInTag = open[depth]?.isInTag === true;
      // A plugin may have removed the end of a call within this one.
      const [before = '', ...unclosed] = open.splice(depth).map((each) => each.before);
      const written = await replace(call, { number, inner: unclosed.join('') + html, isInTag });
      const note = (url: string): undefined => void (lines.has(url) || lines.set(url, call.line));
      if (isInTag) note(unescapeHtml(withoutCallMarks(written)));
      else rewriteUrls(withoutCallMarks(written), note);
      html = before + written;
    }
  }
  return { html: open.map(({ before }) => before).join('') + html + marked.slice(copied), lines };
}
