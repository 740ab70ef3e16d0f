import { createRequire } from 'node:module';
import { isRecord, type Problem, parseJson, positionAt, SiteError } from '@millrace/core';
import type * as Jsonc from 'jsonc-parser';

type Keys = (string | number)[];

interface Source {
  file: string;
  text: string;
  /** By lower-case keys joined with colons. */
  overrides: ReadonlyMap<string, string>;
}

/** A place in a .NET configuration: keys ignore case, and any value may be written as a string. */
export class Setting {
  private constructor(
    readonly source: Source,
    readonly keys: Keys,
    readonly written: unknown,
  ) {}

  static read(file: string, text: string, overrides: Source['overrides'] = new Map()): Setting {
    return new Setting({ file, text, overrides }, [], parseJson(text, file));
  }

  get #name(): string {
    return this.keys.join(':').toLowerCase();
  }

  get #value(): unknown {
    return this.source.overrides.get(this.#name) ?? this.written ?? undefined;
  }

  get exists(): boolean {
    return this.#value !== undefined || this.#overriddenKeys().length > 0;
  }

  #overriddenKeys(): string[] {
    const prefix = `${this.#name}:`;
    return [...this.source.overrides.keys()]
      .filter((name) => name.startsWith(prefix))
      .map((name) => name.slice(prefix.length).split(':')[0] as string);
  }

  get place(): Pick<Problem, 'file' | 'line' | 'column'> {
    const { file, text, overrides } = this.source;
    if (overrides.has(this.#name)) return {};
    const { parseTree, findNodeAtLocation } = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;
    const tree = parseTree(text, [], { allowTrailingComma: true });
    for (let depth = this.keys.length; tree && depth > 0; depth--) {
      const node = findNodeAtLocation(tree, this.keys.slice(0, depth));
      if (node) return { file, ...positionAt(text, node.offset) };
    }
    return { file };
  }

  refuse(fault: string, remedy: string): never {
    const name = this.keys.join(':') || 'This file';
    throw new SiteError({ ...this.place, message: `${name} ${fault}.`, remedy });
  }

  at(name: string): Setting {
    const values = this.written ?? {};
    if (!isRecord(values)) return this.refuse('must be keys with values', 'Put them between { and }.');
    const key = Object.keys(values).findLast((each) => each.trim().toLowerCase() === name.toLowerCase());
    return new Setting(this.source, [...this.keys, key ?? name], key && values[key]);
  }

  /** A lone value counts as a list of one. */
  items(): Setting[] {
    const written = [this.#value ?? []].flat();
    const added = this.#overriddenKeys().filter((key) => /^\d+$/.test(key));
    return [...new Set([...written.keys(), ...added.map(Number)])]
      .sort((a, b) => a - b)
      .map((index) => new Setting(this.source, [...this.keys, index], written[index]));
  }

  text(): string | undefined {
    const value = this.#value;
    if (typeof value === 'object') return this.refuse('must be text', 'Write it between double quotes.');
    return String(value ?? '').trim() || undefined;
  }

  texts(): string[] {
    return this.items().flatMap((item) => item.text() ?? []);
  }

  boolean(): boolean | undefined {
    const text = this.text();
    if (text === undefined) return undefined;
    if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === 'true';
    return this.refuse(`is "${text}"`, 'Write true or false.');
  }

  number(kind: 'count' | 'size'): number | undefined {
    const text = this.text();
    if (text === undefined) return undefined;
    const number = /^\+?\d+(?:\.\d+)?$/.test(text) ? Number(text) : Number.NaN;
    if (kind === 'count' ? Number.isInteger(number) : number > 0) return number;
    const remedy = kind === 'count' ? 'Write a whole number, or 0 for all.' : 'Write a number above 0.';
    return this.refuse(`is "${text}"`, remedy);
  }
}
