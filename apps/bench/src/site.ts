import fs from 'node:fs';
import path from 'node:path';
import type { Files, Generator } from './generators/generator.ts';
import { type Command, measure, type Usage } from './processes.ts';
import { BenchError, progress } from './settings.ts';

/** One generator's own copy of a site, so that no tool sees another's files. */
export abstract class Site<Tool extends Generator = Generator> {
  readonly folder: string;
  readonly #usages = new Map<string, Usage[]>();

  constructor(
    readonly generator: Tool,
    scratch: string,
    files: Files,
  ) {
    this.folder = fs.mkdtempSync(path.join(scratch, `${generator.name.toLowerCase()}-`));
    for (const [name, text] of Object.entries(files)) this.write(name, text);
  }

  /** Throws unless the output holds all that it should: a fast build that skips work is no result. */
  abstract check(): void | Promise<void>;

  write(name: string, contents: string | Buffer): void {
    const target = path.join(this.folder, name);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, contents);
  }

  outputPath(name = ''): string {
    return path.join(this.folder, 'public', name);
  }

  expect(name: string, ...texts: string[]): void {
    const file = this.outputPath(name);
    if (!fs.existsSync(file)) throw new BenchError(`${this.generator.name} did not write ${name}.`);
    const contents = fs.readFileSync(file);
    const missing = texts.find((text) => !contents.includes(text));
    if (missing) throw new BenchError(`${this.generator.name} wrote ${name} without "${missing}".`);
  }

  /** Removes the output and the cache. */
  clear(): this {
    for (const name of ['public', ...this.generator.caches]) {
      fs.rmSync(path.join(this.folder, name), { recursive: true, force: true });
    }
    return this;
  }

  /** Builds, checks the output, and keeps the figures under a label. */
  async time(label: string, command: Command = this.generator.build): Promise<void> {
    const usage = await measure(command, this.folder);
    progress(
      `  ${this.generator.name}, ${label}: ${usage.seconds.toFixed(2)} s, ${usage.megabytes.toFixed(0)} MB`,
    );
    await this.check();
    this.#usages.set(label, [...(this.#usages.get(label) ?? []), usage]);
  }

  samples(label: string, kind: keyof Usage = 'seconds'): number[] {
    return (this.#usages.get(label) ?? []).map((usage) => usage[kind]);
  }
}

/** Each run's order, rotated so that no one always goes first, and a slow minute falls on all alike. */
export function* interleaved<Item>(items: Item[], runs: number): Iterable<Item> {
  for (let run = 0; run < runs; run++) {
    for (const index of items.keys()) yield items[(index + run) % items.length] as Item;
  }
}
