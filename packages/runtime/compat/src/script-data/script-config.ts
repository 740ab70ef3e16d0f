import type { Context, Problem } from '@millrace/core';
import { Modules } from './modules.ts';
import { Formula, isScalar, isTable, PartlyKnown, type Place, type Table, Unknown } from './values.ts';

/** The later table wins, key by key and at any depth. */
export function layered(...layers: unknown[]): Table {
  const result = new Map<string, unknown>();
  for (const [key, value] of layers.filter(isTable).flatMap(Object.entries<unknown>)) {
    const before = result.get(key);
    if (value !== undefined)
      result.set(key, isTable(before) && isTable(value) ? layered(before, value) : value);
  }
  return Object.fromEntries(result);
}

/**
 * Configuration that is written as a program, read as data. Each way of asking for a value names the setting,
 * so that only what is both wanted and unknown is reported.
 */
export class ScriptConfig {
  readonly context: Context;
  readonly modules: Modules;
  private readonly found = new Map<string, Problem>();

  constructor(context: Context) {
    this.context = context;
    this.modules = new Modules(context, (problem) => this.warn(problem));
  }

  get problems(): Problem[] {
    return [...this.found.values()];
  }

  warn(problem: Problem): void {
    const key = `${problem.file}:${problem.line}:${problem.message}`;
    if (!this.found.has(key)) this.found.set(key, problem);
  }

  /** The default export of a file, or what that returns. */
  read(file: string, ...args: unknown[]): unknown {
    return this.call(this.modules.exported(file, 'default'), ...args);
  }

  call(value: unknown, ...args: unknown[]): unknown {
    return this.modules.formulas.apply(value, args);
  }

  /** Undefined, with a warning, for what only running would tell. */
  known(value: unknown, name: string, effect = 'it is left out'): unknown {
    this.modules.formulas.spend(1, '');
    if (!(value instanceof Unknown || value instanceof Formula)) return value;
    const place: Place = value instanceof Unknown ? value.place : value.scope.placeOf(value.body);
    this.warn({
      ...place,
      message: `The configuration is read and not run, and code makes ${name}, so ${effect}.`,
      remedy: 'Write it as plain data, or give the setting under "site" in ssg.yaml.',
    });
    return undefined;
  }

  text(value: unknown, name: string): string | undefined {
    const known = this.known(value, name);
    return typeof known === 'string' || typeof known === 'number' ? String(known) : undefined;
  }

  /** Half a title is better than none, which does not hold for an address. */
  title(value: unknown): string | undefined {
    if (!(value instanceof PartlyKnown && value.text.trim())) return this.text(value, 'the title');
    this.known(value, 'a part of the title', 'that is left out');
    return value.text.trim();
  }

  table(value: unknown, name: string): Table {
    const known = this.known(value, name);
    const entries = Object.entries(isTable(known) ? known : {});
    const isSpread = ([key, each]: [string, unknown]): boolean =>
      key.startsWith('...') && this.known(each, `a part of ${name}`, 'that is left out') === undefined;
    return Object.fromEntries(entries.filter((entry) => !isSpread(entry)));
  }

  /** Without the `false` that `condition && entry` leaves. */
  list(value: unknown, name: string): unknown[] {
    const items = [this.known(value, name)].flat();
    return items.filter((item) => this.known(item, `a part of ${name}`, 'that is left out'));
  }

  texts(value: unknown, name: string): string[] {
    return this.list(value, name).filter(isScalar).map(String);
  }

  tables(value: unknown, name: string): Table[] {
    return this.list(value, name).flatMap((item) => (isTable(item) ? [this.table(item, name)] : []));
  }
}
