import type { Syntax } from '../dialects.ts';

/** What the first line of a fence says, in any generator's spelling. */
export interface CodeInfo {
  language: string;
  title?: string | undefined;
  marked: [first: number, last: number][];
  /** The number of the first line, if lines are numbered. */
  numberedFrom?: number | undefined;
  /** What starts a hidden line. */
  hiddenBy?: string | undefined;
  id?: string | undefined;
}

const LANGUAGE = /^(?:\{\s*\.?|\.)?([a-z][\w+#.-]*)(?![\w+#.-]*=)/i;
const RANGES = String.raw`\d+(?:\s*-\s*\d+)?(?:[\s,"']+\d+(?:\s*-\s*\d+)?)*`;
const MARKED = new RegExp(
  String.raw`(?:\b(?:hl_lines|highlight|mark)=[["'{ ]*|(?<!=)\{\s*(?=[\d\s,-]+\}))(${RANGES})`,
);

function setting(info: string, names: string): string | undefined {
  const pattern = new RegExp(String.raw`\b(?:${names})=(?:"([^"]*)"|'([^']*)'|([^\s,}]+))`, 'i');
  return pattern.exec(info)?.slice(1).join('');
}

function numberedFrom(info: string, syntax: Syntax): number | undefined {
  const asked = setting(info, 'linenums|linenos|showLineNumbers|line-numbers');
  if (asked === 'false' || asked === '0' || info.includes(':no-line-numbers')) return undefined;
  if (!asked && !syntax.lineNumbers && !/\b(?:linenos|showLineNumbers|line-numbers|numberLines)\b/.test(info))
    return undefined;
  return Number.parseInt(setting(info, 'linenostart|startLineNumber|startFrom') ?? asked ?? '', 10) || 1;
}

export function parseInfo(info: string, syntax: Syntax): CodeInfo {
  const language = LANGUAGE.exec(info)?.[1] ?? '';
  const unquoted = info.replace(/\b(?:title|filename|tab)=(?:"[^"]*"|'[^']*')/, '');
  const marked = [...(MARKED.exec(unquoted)?.[1] ?? '').matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)];
  const isRust = /^(?:rust|rs)$/.test(language);
  return {
    language,
    title:
      setting(info, 'title|filename|tab') ??
      /(?:^|[\w\s}])\[(.+)\]/.exec(info.replace(/=\s*\[.*?\]/g, ''))?.[1],
    marked: marked.map(([, first, last = first]) => [Number(first), Number(last)]),
    numberedFrom: language === 'mermaid' ? undefined : numberedFrom(unquoted, syntax),
    hiddenBy: setting(info, 'hidelines') ?? (syntax.hiddenLines && isRust ? '#' : undefined),
    id: /[{\s]#([\w-]+)[^{]*\}/.exec(unquoted)?.[1],
  };
}

const withNotes = new WeakMap<object, boolean>();

/** Whether a block needs more than colours. */
export function needsLines(code: CodeInfo, page: { text: string }): boolean {
  if (code.title || code.marked.length > 0 || code.numberedFrom || code.hiddenBy || code.id) return true;
  if (!withNotes.has(page)) withNotes.set(page, /\[!!?code |highlight-(?:next-line|start)/.test(page.text));
  return withNotes.get(page) === true;
}
