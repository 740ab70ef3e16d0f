import { escapeHtml, isHtml, Html as Markup } from '@millrace/core';
import type { Attributes, Child, Html, Markup as Result } from './layout-types.ts';

type Text = string | Promise<string>;
type Props = Record<string, unknown>;

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** Attributes for which "false" is a value, not the same as leaving them out. */
const SPELLS_BOOLEANS = /^(?:aria-.*|data-.*|contenteditable|draggable|spellcheck)$/i;
const REACT_NAMES = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['httpEquiv', 'http-equiv'],
  ['charSet', 'charset'],
  ['dateTime', 'datetime'],
  ['srcSet', 'srcset'],
  ['strokeWidth', 'stroke-width'],
]);

function join(parts: Text[]): Text {
  return parts.some((part) => typeof part !== 'string')
    ? Promise.all(parts).then((texts) => texts.join(''))
    : parts.join('');
}

function render(child: unknown, escapeText: (text: string) => string = escapeHtml): Text {
  if (typeof child === 'string') return escapeText(child);
  if (child === null || child === undefined || typeof child === 'boolean') return '';
  if (isHtml(child)) return child.toString();
  if (typeof child === 'number' || typeof child === 'bigint') return String(child);
  if (child instanceof Date) return child.toISOString();
  if (child instanceof Promise) return child.then((value) => render(value, escapeText));
  if (typeof child === 'object' && Symbol.iterator in child) {
    return join(Array.from(child as Iterable<unknown>, (item) => render(item, escapeText)));
  }
  if (child instanceof URL) return escapeText(child.href);
  throw new TypeError(
    typeof child === 'function'
      ? 'A function cannot be shown; call it.'
      : 'An object cannot be shown; pick one of its fields.',
  );
}

function toMarkup(text: Text): Result {
  if (typeof text === 'string') return new Markup(text);
  const pending = text.then((html) => new Markup(html));
  // When a sibling throws first, nobody awaits this one, and its failure would end the process.
  pending.catch(() => undefined);
  return pending;
}

function attributeValue(name: string, value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.filter((item) => item || item === 0).join(' ');
  if (name !== 'style' || typeof value !== 'object' || isHtml(value)) return String(value);
  const property = (key: string): string =>
    key.startsWith('--') ? key : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return Object.entries(value as Props)
    .filter(([, item]) => item || item === 0)
    .map(([key, item]) => `${property(key)}:${item}`)
    .join(';');
}

function attribute(key: string, value: unknown): string {
  if (value === null || value === undefined || /^(?:children|key|dangerouslySetInnerHTML)$/.test(key))
    return '';
  const name = REACT_NAMES.get(key) ?? key;
  if (!/^[^\s"'<>/=]+$/.test(name)) throw new TypeError(`"${name}" is not a name for an attribute.`);
  if (typeof value === 'function')
    throw new TypeError(`The attribute "${name}" is a function; give it text.`);
  if (typeof value === 'boolean' && !SPELLS_BOOLEANS.test(name)) return value ? ` ${name}` : '';
  return ` ${name}="${escapeHtml(attributeValue(name, value))}"`;
}

/** Browsers decode no entities in scripts and styles; there, text must only be unable to end the element. */
function escapeCode(code: string): string {
  return code.replace(/<\/(?=script|style)/gi, '<\\/').replaceAll('<!--', '\\u003C!--');
}

export function jsx(type: string | ((props: never) => Child), props: Props): Result {
  if (typeof type === 'function') return toMarkup(render(type(props as never)));
  if (typeof type !== 'string' || !/^[a-z][\w:.-]*$/i.test(type)) {
    throw new TypeError(`"${type}" is neither an element's name nor a component.`);
  }
  let start = type === 'html' ? '<!doctype html>\n<html' : `<${type}`;
  for (const key of Object.keys(props)) start += attribute(key, props[key]);
  if (VOID.test(type)) return new Markup(`${start}>`);
  const inner = props.dangerouslySetInnerHTML as { __html: unknown } | undefined;
  const isCode = type === 'script' || type === 'style';
  const children = inner
    ? String(inner.__html ?? '')
    : render(props.children, isCode ? escapeCode : escapeHtml);
  const close = (text: string): string => `${start}>${text}</${type}>`;
  return toMarkup(typeof children === 'string' ? close(children) : children.then(close));
}

export const jsxs: typeof jsx = jsx;

export function Fragment(props: { children?: Child }): Result {
  return toMarkup(render(props.children));
}

/** Compilers fall back on this where `key` follows a spread. */
export function createElement(
  type: string | ((props: never) => Child),
  props: Props | null,
  ...children: Child[]
): Result {
  return jsx(type, children.length > 0 ? { ...props, children } : { ...props });
}

/** Marks text as HTML, so that it is not escaped. */
export function raw(markup: string | Html | undefined): Html {
  return new Markup(markup ?? '');
}

/** A template string whose values are escaped, for layouts without JSX. */
export function html(strings: TemplateStringsArray, ...values: Child[]): Result {
  return toMarkup(join(strings.flatMap((text, index) => [text, render(values[index])])));
}

export declare namespace JSX {
  type Element = Result;
  type ElementType = string | ((props: never) => Child);
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicAttributes {
    key?: unknown;
  }
  interface IntrinsicElements {
    [name: string]: Attributes;
  }
}
