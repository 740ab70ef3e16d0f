import {
  asTyped,
  copyText,
  countLines,
  isRecord,
  type Problem,
  parseJson,
  parseToml,
  parseYaml,
  SiteError,
} from '@millrace/text';
import { readJsonFrontMatter } from './json-front-matter.ts';

export interface FrontMatter {
  data: Record<string, unknown>;
  body: string;
  /** The line of the file on which the body starts. */
  bodyLine: number;
  /** The line of the file on which a key stands. */
  lineOf(key: string): number | undefined;
  /** What was read in a way that the writer may not have meant. */
  warnings: Problem[];
}

// Blank lines before it, indentation and extra dashes are accepted: a slip must not publish a draft.
const OPENING = /^\s*?(-{3,}|\+{3,})[^\S\n]*(?:([a-z]+)[^\S\n]*)?(?:\n|$)/i;
/** What a typing slip or an editor's smart dashes make of a fence. */
const SPOILT_FENCES =
  /^\s*?(--|\+\+|-?[–—][-–—]*)[^\S\n]*\n(?=[\w-]+ *[:=])(?:.+\n){1,100}? *(?:[-–—]+|\++)[^\S\n]*(?:\n|$)/;
const CLOSING = { '-': /^(?:-{3,}|\.{3})[^\S\n]*$/m, '+': /^\+{3,}[^\S\n]*$/m };
const LOOSE_CLOSING = /^[^\S\n]*(?:-{3,}|\+{3,})[^\S\n]*$/m;
const STARTS_WITH_KEY = /^(?:\s|#.*\n)*["']?[\p{L}_][\p{L}\d_-]*["']?[ \t]*[:=](?!\/\/)/u;
const PARSERS = { yaml: parseYaml, yml: parseYaml, toml: parseToml, json: parseJson };

/** The line, from 1, on which a key stands in YAML, TOML or JSON. The least indented one wins. */
export function lineOfKey(text: string, key: string): number | undefined {
  const name = key.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const matches = [...text.matchAll(new RegExp(`^([ \\t{[]*)["']?${name}["']?[ \\t]*[:=\\]]`, 'gim'))];
  const [best] = matches.sort((a, b) => (a[1]?.length ?? 0) - (b[1]?.length ?? 0));
  return best && countLines(text, 0, best.index) + 1;
}

function withoutFences(text: string, file: string): FrontMatter | undefined {
  const json = readJsonFrontMatter(text, file);
  if (!json) return undefined;
  const { data, block, bodyStart } = json;
  const lineOf = (key: string): number | undefined => {
    const at = block.toLowerCase().indexOf(`"${key.toLowerCase()}"`);
    return lineOfKey(block, key) ?? (at === -1 ? undefined : countLines(block, 0, at) + 1);
  };
  const bodyLine = countLines(text, 0, bodyStart) + 1;
  return { data, body: text.slice(bodyStart), bodyLine, lineOf, warnings: [] };
}

/** Splits off and parses YAML (`---`), TOML (`+++`) or JSON (`{`) front matter. Nothing in it is ever run. */
export function parseFrontMatter(text: string, file: string): FrontMatter {
  const none: FrontMatter = { data: {}, body: text, bodyLine: 1, lineOf: () => undefined, warnings: [] };
  const opening = OPENING.exec(text);
  if (!opening) {
    const fence = SPOILT_FENCES.exec(text)?.[1];
    if (!fence) return withoutFences(text, file) ?? none;
    throw new SiteError({
      file,
      line: countLines(text, 0, text.indexOf(fence)) + 1,
      message: `This looks like front matter, but it starts with "${fence}".`,
      remedy: 'Put a line of three plain hyphens (---) before and after it.',
    });
  }
  const [opened, fence = '', label = ''] = opening;
  const marker = fence[0] as '-' | '+';
  const fenceLine = countLines(text, 0, opened.indexOf(fence)) + 1;
  const refuse = (message: string, remedy: string): never => {
    throw new SiteError({ file, line: fenceLine, message, remedy });
  };

  const language = label.toLowerCase() || (marker === '-' ? 'yaml' : 'toml');
  if (!Object.hasOwn(PARSERS, language)) {
    refuse(`Front matter in "${label}" is not supported, and is never run.`, 'Use YAML (---) or TOML (+++).');
  }
  const rest = text.slice(opened.length);
  const closing = CLOSING[marker].exec(rest) ?? LOOSE_CLOSING.exec(rest);
  const block = closing ? copyText(rest.slice(0, closing.index)) : rest;
  const hasKeys = STARTS_WITH_KEY.test(block) || /^[^\S\n]*draft[^\S\n]*[:=]/im.test(block);
  if (!closing) {
    return hasKeys ? refuse('This front matter is never closed.', `End it with a line of ${fence}.`) : none;
  }

  // Without keys, the dashes may be a rule that the page starts with.
  const mayBeRule = !hasKeys && !label && marker === '-';
  const parse = PARSERS[language as keyof typeof PARSERS];
  // Prose between two rules must not become front matter by being quoted.
  const typed = parse === parseYaml && !mayBeRule ? asTyped(block, file, fenceLine + 1) : undefined;
  let data: unknown;
  try {
    data = parse(typed?.yaml ?? block, file, fenceLine + 1) ?? {};
  } catch (error) {
    if (!mayBeRule || /^\S[^\n]*:\s/.test(block)) throw error;
  }
  if (!isRecord(data)) {
    if (mayBeRule) return none;
    return refuse(
      'Front matter must be keys with values.',
      'Write "key: value", with a space after the colon.',
    );
  }
  const bodyStart = opened.length + closing.index + closing[0].length + 1;
  return {
    data,
    body: text.slice(bodyStart),
    bodyLine: countLines(text, 0, bodyStart) + 1,
    warnings: typed?.warnings ?? [],
    lineOf(key: string): number | undefined {
      const line = lineOfKey(block, key);
      return line && line + fenceLine;
    },
  };
}
