import { SiteError, type Warn } from '@millrace/core';
import { compileOutput } from './expressions.ts';
import type { Evaluate, Filter, Place, Render } from './scope.ts';
import { print } from './values.ts';

const DEEPEST = 100;
const REMEDY = 'Ruby plugins are not run. Use an include in its place.';

export interface Token {
  name: string;
  markup: string;
  place: Place;
}

export interface Node<Host> {
  render: Render<Host>;
  /** It never shows anything. A block of such nodes and spaces shows nothing, not even the spaces. */
  isBlank?: boolean;
}

/** The part of a block that follows its opening tag, or a tag such as `else`. */
export interface Branch<Host> extends Token, Node<Host> {}

export type TagParser<Host> = (token: Token, parser: Parser<Host>) => Node<Host>;

export interface Language<Host> {
  tags: Record<string, TagParser<Host>>;
  filters: Record<string, Filter<Host>>;
}

export interface Source {
  text: string;
  file: string;
  line: number;
  /** The text of an unknown tag is kept as a comment, since it would be shown on every page. */
  isLayout?: boolean;
}

/**
 * Compiles a template as Ruby's Liquid reads it. liquidjs refuses or reads otherwise much that real sites
 * have in them, such as stray words in a tag, backslashes in quotes, and whole numbers that are divided.
 */
export class Parser<Host> {
  #at = 0;
  #line: number;
  #depth = 0;
  #trimsNext = false;

  constructor(
    readonly source: Source,
    readonly language: Language<Host>,
    readonly warn: Warn,
  ) {
    this.#line = source.line;
  }

  parse(): Render<Host> {
    return this.#body([]).node.render;
  }

  /** Reads up to the end of the block that a tag opens. */
  branches(opening: Token, dividers: string[] = []): [Branch<Host>, ...Branch<Host>[]] {
    if (++this.#depth > DEEPEST) {
      const message = `Liquid tags are nested more than ${DEEPEST} deep.`;
      throw new SiteError({ ...opening.place, message, remedy: 'Close the tags that are left open.' });
    }
    const end = `end${opening.name}`;
    const branches: Branch<Host>[] = [];
    for (let token: Token | undefined = opening; token && token.name !== end; ) {
      const { node, next } = this.#body([end, ...dividers]);
      branches.push({ ...token, ...node });
      if (!next) this.#unclosed(opening);
      token = next;
    }
    this.#depth--;
    return branches as [Branch<Host>];
  }

  /** The same for a block whose text is not Liquid. */
  rawText(opening: Token): string {
    const end = new RegExp(String.raw`\{%-?\s*end${opening.name}\s*(-?)%\}`, 'g');
    end.lastIndex = this.#at;
    const found = end.exec(this.source.text);
    if (!found) this.#unclosed(opening);
    const text = this.#take(found?.index ?? this.source.text.length);
    if (found) this.#take(end.lastIndex);
    this.#trimsNext = Boolean(found?.[1]);
    return text;
  }

  output(markup: string, place: Place): Evaluate<Host> {
    const { filters } = this.language;
    return compileOutput(markup, (name) => {
      if (Object.hasOwn(filters, name)) return filters[name];
      const message = `The Liquid filter "${name}" is not known, so its input is shown as it is.`;
      this.warn({ ...place, message, remedy: REMEDY });
      return undefined;
    });
  }

  #unclosed({ name, place }: Token): void {
    this.warn({ ...place, message: `{% ${name} %} is never closed.`, remedy: `Add {% end${name} %}.` });
  }

  #take(end: number): string {
    const text = this.source.text.slice(this.#at, end);
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.#line++;
    this.#at = end;
    return text;
  }

  /** Where the next tag or output starts and ends; at the end of the text, if there is none. */
  #find(): [number, number] {
    const { text, file } = this.source;
    const opening = /\{[{%]/g;
    opening.lastIndex = this.#at;
    const found = opening.exec(text);
    if (!found) return [text.length, text.length];
    const closing = text.indexOf(found[0] === '{{' ? '}}' : '%}', found.index + 2);
    if (closing !== -1) return [found.index, closing + 2];
    const line = this.#line + text.slice(this.#at, found.index).split('\n').length - 1;
    const remedy = 'Close it, or put it between {% raw %} and {% endraw %}.';
    this.warn({
      file,
      line,
      message: `"${found[0]}" is never closed, so the rest is shown as typed.`,
      remedy,
    });
    return [text.length, text.length];
  }

  #tag(token: Token, typed: string): Node<Host> {
    const { name, place } = token;
    const parse = Object.hasOwn(this.language.tags, name) && this.language.tags[name];
    if (parse) return parse(token, this);
    if (!name.startsWith('end')) {
      const message = `The Liquid tag "${name}" is not known, so it stays as text.`;
      this.warn({ ...place, message, remedy: REMEDY });
    }
    const text = this.source.isLayout ? `<!-- ${typed.replaceAll('--', '- -')} -->` : typed;
    return { render: () => text };
  }

  #body(stops: string[]): { node: Node<Host>; next: Token | undefined } {
    const parts: (string | Render<Host>)[] = [];
    let isBlank = true;
    let next: Token | undefined;
    while (!next && this.#at < this.source.text.length) {
      const [start, end] = this.#find();
      let text = this.#take(start);
      const place = { file: this.source.file, line: this.#line };
      const typed = this.#take(end);
      if (this.#trimsNext) text = text.trimStart();
      if (typed[2] === '-') text = text.trimEnd();
      this.#trimsNext = typed.at(-3) === '-';
      if (text) parts.push(text);
      isBlank &&= !/\S/.test(text);
      const inner = typed.slice(typed[2] === '-' ? 3 : 2, this.#trimsNext ? -3 : -2).trim();
      if (typed[1] === '{') {
        const value = this.output(inner, place);
        parts.push((scope) => print(value(scope), scope.host));
        isBlank = false;
      } else if (typed) {
        const name = /^(?:#|\w*)/.exec(inner)?.[0] ?? '';
        const token = { name, markup: inner.slice(name.length).trim(), place };
        if (stops.includes(name)) next = token;
        else {
          const node = this.#tag(token, typed);
          parts.push(node.render);
          isBlank &&= node.isBlank === true;
        }
      }
    }
    const render: Render<Host> = (scope) => {
      let text = '';
      for (const part of parts) {
        text += typeof part === 'string' ? part : part(scope);
        if (scope.interrupt) break;
      }
      return text;
    };
    return { node: { render, isBlank }, next };
  }
}
