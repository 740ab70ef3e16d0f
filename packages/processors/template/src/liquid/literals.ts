import type { Template } from 'liquidjs';
import { Tokenizer, TypeGuards, toValueSync, Value } from './library.ts';
import { WholeFloat } from './numbers.ts';

export const EMPTY: unknown = new Tokenizer('empty').readLiteral()?.content;
export const BLANK: unknown = new Tokenizer('blank').readLiteral()?.content;

const WHOLE_FLOAT = /\d\.0+\b/;

function mark(part: unknown): void {
  if (Array.isArray(part)) {
    for (const each of part) mark(each);
  } else if (part instanceof Value) {
    mark([part.initial.postfix, part.filters.map(({ args }) => args)]);
  } else if (TypeGuards.isNumberToken(part) && WHOLE_FLOAT.test(part.getText())) {
    Object.assign(part, { content: new WholeFloat(Number(part.content)) });
  }
}

function markAll(template: Template): void {
  mark([...(template.arguments?.() ?? [])]);
  for (const child of toValueSync(template.children?.(false, true)) ?? []) markAll(child);
}

/** Liquid's parser reads `2.0` as 2. This puts the difference back into what it made of `text`. */
export function keepFloats<Parsed extends Template[] | Value>(parsed: Parsed, text: string): Parsed {
  if (!WHOLE_FLOAT.test(text)) return parsed;
  if (parsed instanceof Value) mark(parsed);
  else for (const template of parsed as Template[]) markAll(template);
  return parsed;
}
