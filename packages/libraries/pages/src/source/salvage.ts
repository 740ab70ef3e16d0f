import { countLines, isRecord, isSiteError, type Problem, parseToml, parseYaml } from '@millrace/text';
import { type FrontMatter, lineOfKey } from './front-matter.ts';

const BLOCK = /^(\s*(-{2,}|\+{2,}).*\n)(?:([\s\S]*?)\n(?:-{2,}|\+{2,}|\.{3})[^\S\n]*(?:\n|$))?/;
const KEY = /^["']?([\p{L}_][^\s:="']*)["']?[ \t]*[:=][ \t]*(.*)/u;

function readEntry(entry: string, isToml: boolean): Record<string, unknown> {
  try {
    const values = (isToml ? parseToml : parseYaml)(entry, '');
    if (isRecord(values)) return values;
  } catch (error) {
    if (!isSiteError(error)) throw error;
  }
  const [, key, value = ''] = KEY.exec(entry) ?? [];
  return key ? { [key]: value.trim() } : {};
}

/**
 * Reads faulty front matter key by key, for a site whose old generator put up with it. The later of two
 * keys wins, and a value that cannot be read is the rest of its line, so a draft is still known as one.
 */
export function salvageFrontMatter(text: string, faults: Problem[]): FrontMatter {
  const [whole = '', opening = '', fence = '', closed] = BLOCK.exec(text) ?? [];
  const block = closed ?? text.slice(whole.length).split('\n\n', 1)[0] ?? '';
  const entries = block.split(/\n(?=["'\p{L}_])/u).map((entry) => readEntry(entry, fence.startsWith('+')));
  const bodyStart = closed === undefined ? 0 : whole.length;
  return {
    data: Object.fromEntries(entries.flatMap(Object.entries)),
    body: text.slice(bodyStart),
    bodyLine: countLines(text, 0, bodyStart) + 1,
    warnings: faults.map((fault) => ({ ...fault, message: `${fault.message} Each key was read by itself.` })),
    lineOf(key: string): number | undefined {
      const line = lineOfKey(block, key);
      return line && line + countLines(opening, 0, opening.length);
    },
  };
}
