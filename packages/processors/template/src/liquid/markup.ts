import { type Context, escapeHtml, isHtml } from '@millrace/core';
import { plainDate } from '@millrace/pages';
import type { Body } from '../body.ts';
import { Drop, toValue } from './library.ts';

/** HTML inside Liquid: it compares and measures like a string, but is printed unescaped. */
export class Markup extends Drop {
  readonly #html: string;

  constructor(html: string) {
    super();
    this.#html = html;
  }

  get size(): number {
    return this.toString().length;
  }

  override valueOf(): string {
    return this.toString();
  }

  override toString(): string {
    return this.#html;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Rendered HTML that may have a slot for the page's body. The slot is filled only if a filter or test needs the text. */
export class Slotted extends Markup {
  readonly #body: Body;
  #filled: string | undefined;

  constructor(html: string, body: Body) {
    super(html);
    this.#body = body;
  }

  override toString(): string {
    this.#filled ??= this.#body.textIn(super.toString());
    return this.#filled;
  }

  static print(value: unknown, context: Context): string {
    return value instanceof Slotted ? Markup.prototype.toString.call(value) : toHtml(value, context);
  }
}

/** A value as text, the same in every time zone. */
export function toText(value: unknown, context: Context): string {
  if (typeof value === 'string') return value;
  if (value instanceof Date) return plainDate(value, context);
  if (Array.isArray(value)) return value.map((item) => toText(item, context)).join('');
  return String(toValue(value) ?? '');
}

/** A value as `{{ }}` prints it. */
export function toHtml(value: unknown, context: Context): string {
  if (value instanceof Markup || isHtml(value)) return value.toString();
  if (Array.isArray(value)) return value.map((item) => toHtml(item, context)).join('');
  return escapeHtml(toText(value, context));
}
