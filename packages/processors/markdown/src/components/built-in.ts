import { type Context, escapeHtml, type PageFile } from '@millrace/core';
import type { ComponentCall } from '@millrace/pages';

/** A call, as a built-in component sees it. */
export class Call {
  constructor(
    readonly written: ComponentCall,
    /** As HTML. Empty when there is none. */
    readonly body: string,
    /** Whether it stands in a tag, as in the address of a link. */
    readonly isInTag: boolean,
    readonly file: PageFile,
    readonly context: Context,
  ) {}

  /** The first of some arguments that is given, each by its name in any letter case or by its position. */
  text(...keys: (string | number)[]): string | undefined {
    const { args, positional } = this.written;
    const named = (key: string): unknown =>
      Object.entries(args).find(([name]) => name.toLowerCase() === key)?.[1];
    const values = keys.map((key) => (typeof key === 'number' ? positional[key] : named(key)));
    const value = values.find((each) => each !== undefined && each !== null);
    return value === undefined ? undefined : String(value);
  }

  /** A switch: `open`, `open=true` or `open="false"`. */
  isOn(name: string, usual = false): boolean {
    const value = this.text(name) ?? (this.written.positional.includes(name) ? 'true' : undefined);
    return value === undefined ? usual : !/^(?:false|no|off|0)$/i.test(value);
  }

  /** Those of some arguments that are given, to pass on as attributes. */
  pick(...names: string[]): Attributes {
    return Object.fromEntries(names.map((name) => [name, this.text(name)]));
  }
}

export interface Fault {
  message: string;
  remedy: string;
}

/** Undefined for a call that is meant for some other component of that name. */
export type BuiltIn = (call: Call) => string | Fault | undefined | Promise<string | Fault>;
export type Attributes = Record<string, string | boolean | undefined>;

export function lacks({ written: { name } }: Call, what: string, example: string): Fault {
  return { message: `"${name}" is given no ${what}.`, remedy: `Write it as {{< ${name} ${example} >}}.` };
}

/** With no `inner`, only the start tag. */
export function element(name: string, attributes: Attributes, inner?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    typeof value === 'string' ? ` ${key}="${escapeHtml(value)}"` : value ? ` ${key}` : '',
  );
  return `<${name}${written.join('')}>${inner === undefined ? '' : `${inner}</${name}>`}`;
}

export const classes = (...names: (string | undefined)[]): string => names.filter(Boolean).join(' ');
