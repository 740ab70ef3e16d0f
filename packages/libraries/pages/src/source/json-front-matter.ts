import { copyText, countLines, orUndefined, parseJson, SiteError } from '@millrace/text';

/** A brace and a key, however that is quoted. Not `{{`, `{%` or words in braces. */
const OPENING = /^\s*\{\s*(?:\/\/.*\n\s*)*(?:"[^"\n]*"|['“”]?[\w-]+['“”]?)\s*:/;
const PAGE_KEY = /[{,\s]["'“”]?(?:title|date|draft|publish(?:ed)?)["'“”]?\s*:/i;
const STRING_COMMENT_OR_BRACE = /"(?:[^"\\\n]|\\.)*"|\/\/.*|[{}]/g;
const MAKES_JSON = /\.(?:\w*json\w*|webmanifest|js)(?:\.liquid)?$/i;
const TEMPLATE = /\.(?:liquid|html?|[jt]sx?)$/i;

export interface JsonFrontMatter {
  data: Record<string, unknown>;
  /** The text up to the closing brace. */
  block: string;
  bodyStart: number;
}

function endOfObject(text: string): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_COMMENT_OR_BRACE)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) return index + 1;
  }
  return undefined;
}

/** The JSON object that a page opens with. One that is faulty but has a page's keys is refused: it may mark a draft. */
export function readJsonFrontMatter(text: string, file: string): JsonFrontMatter | undefined {
  if (!OPENING.test(text) || MAKES_JSON.test(file)) return undefined;
  const end = endOfObject(text);
  const block = copyText(end ? text.slice(0, end) : (text.trimStart().split('\n\n', 1)[0] as string));
  const rest = end ? text.slice(end) : '';
  // A template that is all one object, or has tags in it, is there to write that object.
  if (TEMPLATE.test(file) && (rest.trim() === '' || /\{[{%]/.test(block))) return undefined;
  const hasPageKey = PAGE_KEY.test(block);
  if (!end) {
    if (!hasPageKey) return undefined;
    throw new SiteError({
      file,
      line: countLines(text, 0, text.indexOf('{')) + 1,
      message: 'This front matter is never closed.',
      remedy: 'End it with "}", and check its quotes.',
    });
  }
  const gap = /^[^\S\n]*(\n|$)?/.exec(rest) as RegExpExecArray;
  const startsSentence = gap[1] === undefined;
  if (startsSentence && !hasPageKey) return undefined;
  const parse = () => parseJson(block, file) as Record<string, unknown>;
  const data = hasPageKey ? parse() : orUndefined(parse);
  return data && { data, block, bodyStart: end + gap[0].length };
}
