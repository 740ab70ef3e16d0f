import { type Context, isSiteError, type Problem, positionAt, rewriteTags, SiteError } from '@millrace/core';
import { minifyJs } from './code.ts';
import { minifyCss } from './css.ts';
import { compact, indent, unindent } from './html-layout.ts';
import { type Token, tokenize } from './html-tokens.ts';
import type { Options } from './options.ts';

/** Ordinary comments: not conditions, server includes, licences, or the marks that frameworks leave. */
const PLAIN_COMMENT = /^<!--(?![[\]<!#$/?]|-->|\s*(?:\/?ko\b|@license|\/?email_off))/;
const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:java|ecma)script)$/;
const JSON_TYPE = /^(?:importmap|speculationrules|application\/(?:[\w.-]+\+)?json)$/;
/** CSS that can make white space show, or a way to load some. */
const MAY_SHOW_SPACE =
  /<link\s[^>]*stylesheet|<script\s[^>]*src|@import|[\s{;"'=](?:display|white-space[\w-]*|float|position|content|all)\s*:/i;

function typeOf(tag: string): string {
  let type = '';
  rewriteTags(tag, (found) => {
    type = found.get('type') ?? '';
  });
  return type.trim().toLowerCase();
}

/** Only white space goes: parsing and printing would round numbers and undo the escape in `<\/script>`. */
function minifyJson(json: string): string {
  try {
    JSON.parse(json);
  } catch {
    return json;
  }
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1');
}

function refuse(problem: Problem): never {
  throw new SiteError(problem);
}

async function minifyBody({ name, text, body }: Token, context: Context<Options>): Promise<string> {
  const { css, js } = context.options;
  const type = typeOf(text);
  // A layout puts the same code into every page, hence the memos.
  if (name === 'style') {
    if (!css || !/^(?:text\/css)?$/.test(type)) return body;
    return context.memo(`css:${body}`, () => minifyCss(body, refuse)).text;
  }
  if (JSON_TYPE.test(type)) return minifyJson(body);
  return js && SCRIPT_TYPE.test(type) ? (await context.memo(`js:${body}`, () => minifyJs(body))).text : body;
}

/** The page may well work with a faulty snippet in it, and the fault may be a layout's: so only a warning. */
async function minifyEmbedded(token: Token, html: string, context: Context<Options>): Promise<void> {
  try {
    const body = await minifyBody(token, context);
    if (!/<!--|<\/(?:script|style)/i.test(body)) token.body = body;
  } catch (error) {
    if (!isSiteError(error)) throw error;
    const { line = 1, message } = error.problems[0] as Problem;
    const lineInPage = positionAt(html, token.offset + token.text.length).line + line - 1;
    context.warn({
      message: `The <${token.name}> at line ${lineInPage} of this page's HTML has a fault: ${message}`,
      remedy: 'It was left as it is.',
    });
  }
}

function compactTag(tag: string): string {
  if (!/\s\s|[\t\n]|\s>/.test(tag)) return tag;
  return tag.replace(/(=\s*(?:"[^"]*"|'[^']*'))|[ \t\n\f]+(>$)?/g, (_all, value, end) => value ?? end ?? ' ');
}

export async function minifyHtml(html: string, context: Context<Options>): Promise<string> {
  const all = tokenize(html);
  // Without the comment, "<" or "&am" before it could join what follows into markup.
  const tokens = all.filter(
    ({ kind, text }, index) =>
      kind !== 'comment' || !PLAIN_COMMENT.test(text) || /(?:<\/?|&#?\w*)$/.test(all[index - 1]?.text ?? ''),
  );
  // A content security policy that lists hashes allows the code only as it stands.
  const isHashed = tokens.some(({ name, text }) => name === 'meta' && /sha(?:256|384|512)-/.test(text));
  for (const token of tokens) {
    if (!token.name) continue;
    const isCode = token.name === 'script' || token.name === 'style';
    if (isCode && token.body && !isHashed) await minifyEmbedded(token, html, context);
    token.text = compactTag(token.text);
  }
  const { keepGaps } = context.options;
  return keepGaps !== false && MAY_SHOW_SPACE.test(html)
    ? unindent(tokens)
    : compact(tokens, keepGaps ?? false);
}

export function tidyHtml(html: string, context: Context<Options>): string {
  return indent(tokenize(html), context.options.keepGaps ?? false);
}
