import { countLines } from '@millrace/text';
import { LONG_MARKS, openFence } from '../blocks/fences.ts';
import { HTML_BLOCK } from '../blocks/html-blocks.ts';
import type { Line } from '../blocks/line.ts';
import type { Reader, Spelling } from '../blocks/spelling.ts';
import { includeCodeBlock, includeImported } from '../includes/directives.ts';
import { componentAt } from '../inline/calls.ts';
import { type CallTag, endOfBraces, htmlOfJsx, jsxAt, shortcodeAt } from '../tags.ts';
import { isTabName, openNamed } from './named-box.ts';

const LONGEST_TAG = 200;

/** Makes one line of a tag that has several, whose `>` would else start a quote. */
export function joinLongTag(line: Line, reader: Reader): void {
  const { reading } = reader;
  const { text } = line;
  const shortcode =
    reading.syntax.components && text.includes('{{') ? text.search(/\{\{[<%](?!.*[>%]\}\})/s) : -1;
  const isJsx = (reading.readsTags ? /^<[a-z]/i : /^<Tab/).test(text) && !jsxAt(text, 0);
  if ((shortcode === -1 && !isJsx) || /^(?:>|```|~~~|[-+*]\s|\d+[.)]\s)/.test(text)) return;
  const ahead = reader.ahead(text, LONGEST_TAG);
  const tag = isJsx ? jsxAt(ahead, 0) : shortcodeAt(ahead, shortcode);
  for (let more = tag ? countLines(tag.typed, 0, tag.typed.length) : 0; more > 0; more--)
    line.rest += `\n${reader.nextLine().rest}`;
}

/** Hugo's `highlight` is a fence by another name, and so are those that sites call `code` or the like. */
function fenceInfoOf({ name, args, positional: [first = '', settings] }: CallTag): string | undefined {
  if (name === 'highlight') return settings ? `${first} {${settings}}` : String(first);
  const language = args.lang ?? args.language;
  const isCode = /^(?:code|[a-z].*[cC]ode)/.test(name) && !isTabName(name);
  return isCode && typeof language === 'string' ? language : undefined;
}

function openHighlight(info: string, end: string, reader: Reader): void {
  const until = (text: string): boolean => text.trimEnd() === end;
  reader.reading.isRewritten = true;
  reader.fence = openFence({ marks: LONG_MARKS, info, until }, 0, reader.out);
}

/** A shortcode or a component of MDX that has its lines to itself. */
export const readTag: Spelling = (text, _line, reader) => {
  const { reading, out, source } = reader;
  const isTab = reading.syntax.tabs && /^<Tab(?:s|Item)?[\s>]/.test(text);
  const tag = isTab ? jsxAt(text, 0, reading.imports) : componentAt(text, 0, reading);
  if (!tag || tag.edge === 'end') return false;
  const left = text.slice(tag.typed.length).trim();
  const at = source.at - countLines(text, 0, text.length);
  const pair = tag.edge === 'start' ? source.pairOf(tag, at) : undefined;
  if (!pair) {
    if (left || out.paragraph || !(reading.readsTags || tag.typed.startsWith('{'))) return false;
    if (includeImported(tag.name, reader)) return true;
    const { name, args, positional } = tag;
    const { start, end } = reading.call({
      name,
      args,
      positional,
      line: source.lineInPage(at),
      inline: false,
    });
    out.startBlock();
    out.mark({ html: `${start}${end}\n` });
    return true;
  }
  if (tag.name === 'CodeBlock' && !reading.hasOwn(tag.name) && includeCodeBlock(tag, pair.body, reader)) {
    source.usePair(tag, at);
    source.at += countLines(pair.body, 0, pair.body.length);
    return true;
  }
  if (!pair.isBlock && !(isTabName(tag.name) && left.endsWith(pair.end))) return false;
  source.usePair(tag, at);
  const endsAlone = /\n[\s>]*$/.test(pair.body.slice(-200));
  const info = fenceInfoOf(tag);
  if (info !== undefined && !left && endsAlone && !reading.hasOwn(tag.name)) {
    openHighlight(info, pair.end, reader);
    return true;
  }
  const endsAt = (line: string): string | undefined => {
    const before = line.endsWith(pair.end) ? line.slice(0, -pair.end.length) : undefined;
    // That may be the end of another call of this name, which starts on the line too.
    const starts = before
      ?.match(/(?:\{\{[<%]\s*|<)[\w.-]+/g)
      ?.some((start) => start.replace(/^\W+/, '') === tag.name);
    return starts ? undefined : before;
  };
  return openNamed({ ...tag, source: pair.body, isTag: true }, { endsAt }, out) && left;
};

const MARKDOWN_ATTRIBUTE = /\s+markdown(?:=(?:"[^"]*"|'[^']*'|\w+))?(?=[\s>])/;
const HOLDS_TEXT = /^(?:p|h[1-6]|summary|figcaption|caption|legend|dt|address)$/i;

/** An element whose content is Markdown: one with `markdown="1"`, and any in MDX. */
export const readHtmlBox: Spelling = (text, _line, { reading, out }) => {
  const isAsked = !reading.syntax.isPure && text.includes('markdown');
  const tag = isAsked || reading.isMdx ? jsxAt(text, 0, reading.imports) : undefined;
  if (tag?.edge !== 'start' || /^(?:hr|link|col|track|iframe)$/i.test(tag.name)) return false;
  const { name, args } = tag;
  if (!(reading.isMdx || args.markdown) || args.markdown === '0' || !HTML_BLOCK.test(`<${name}>`))
    return false;
  const start = reading.isMdx ? htmlOfJsx(tag) : tag.typed.replace(MARKDOWN_ATTRIBUTE, '');
  const [left, end] = [text.slice(tag.typed.length).trim(), `</${name}>`];
  const balanceOf = (line: string): number => {
    const tags =
      line.replace(/`[^`]*`/g, '').match(new RegExp(`</?${name}(?=[\\s>]|$)(?![^<>]*/>)`, 'gi')) ?? [];
    return tags.reduce((sum, each) => sum + (each[1] === '/' ? -1 : 1), 0);
  };
  if (left.endsWith(end) && balanceOf(left) === -1 && args.markdown !== 'block') {
    out.startBlock();
    out.writeWrapped({ text: left.slice(0, -end.length), start, end });
    return true;
  }
  if (!left.endsWith(end) && balanceOf(left) < 0) return false;
  let depth = 0;
  const isTight = args.markdown === 'span' || HOLDS_TEXT.test(name) || /^(?:t[dh]|li|dd)$/i.test(name);
  out.openBox(
    { start: isTight ? start : `${start}\n`, end: `${end}\n`, isTight },
    {
      kind: 'fenced',
      holds: HOLDS_TEXT.test(name) && args.markdown && args.markdown !== 'block' ? 'text' : 'element',
      endsAt: (line) =>
        line.endsWith(end) && depth + balanceOf(line) < 0 ? line.slice(0, -end.length) : undefined,
      sees(line): void {
        depth += balanceOf(line);
      },
    },
  );
  return left;
};

const IMPORT = /import\s+([\w$]+)\s+from\s+(['"])(.*?)\2/g;
const MODULE_CODE =
  /^(?:import\s+(?:[\w$]+\s*(?:,|from\s+['"])|[{*'"])|export\s+(?:const|let|var|function|default|async|class|\{))/;

/** What MDX and Vue would run is left out: imports, exports, comments and `<script setup>`. */
export const readScriptPart: Spelling = (text, line, reader) => {
  const { reading, out, source } = reader;
  // Docusaurus has such imports in files that end in .md too.
  const isThemes = reading.syntax.tabs && /^import \w+ from ['"]@theme\//.test(text);
  const isModule =
    !out.paragraph && line.indent === 0 && (isThemes || (reading.isMdx && MODULE_CODE.test(text)));
  const isComment = reading.isMdx && /^\{\/\*(?!.*\*\/\}\s*\S)/.test(text);
  const isVue = reading.readsTags && /^<script\b[^>]*\b(?:setup|lang=)/.test(text);
  if (!isModule && !isComment && !isVue) return false;
  const first = source.at;
  if (isModule) {
    const ahead = reader.ahead(text, 1000);
    let end = 0;
    for (;;) {
      end += ahead.slice(end).search(/\{|\n\s*\n|$/);
      if (ahead[end] !== '{') break;
      end = endOfBraces(ahead, end) ?? end + 1;
    }
    source.at += countLines(ahead, 0, end);
    for (const [, name = '', , path = ''] of ahead.slice(0, end).matchAll(IMPORT))
      reading.imports.set(name, path);
  } else {
    const closing = isVue ? '</script>' : '*/}';
    const last = text.includes(closing) ? first : source.find(closing);
    if (last === undefined) return false;
    source.at = last;
  }
  out.startBlock();
  out.mark({});
  return true;
};
