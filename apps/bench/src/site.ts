import fs from 'node:fs';
import path from 'node:path';
import { BenchError } from './bench-error.ts';
import type { Files, Generator, Tool } from './generators/generator.ts';
import { type Command, measure, type Usage } from './processes.ts';
import { progress } from './settings.ts';

/** One generator's own copy of a site, so that no tool sees another's files. */
export abstract class Site<Kind extends Tool = Generator> {
  readonly folder: string;
  readonly output: string = 'public';
  readonly #usages = new Map<string, Usage[]>();

  constructor(
    readonly generator: Kind,
    scratch: string,
    files: Files,
  ) {
    this.folder = fs.mkdtempSync(path.join(scratch, `${generator.side}-`));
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
    return path.join(this.folder, this.output, name);
  }

  expect(name: string, ...texts: string[]): void {
    const file = this.outputPath(name);
    if (!fs.existsSync(file)) throw new BenchError(`${this.generator.name} did not write ${name}.`);
    const contents = fs.readFileSync(file);
    const missing = texts.find((text) => !contents.includes(text));
    if (missing) throw new BenchError(`${this.generator.name} wrote ${name} without "${missing}".`);
  }

  /** Moves the output and the cache aside. Deleting them would keep the disk busy during the next build. */
  clear(): this {
    const aside = fs.mkdtempSync(`${this.folder}-old-`);
    for (const name of [this.output, ...this.generator.caches]) {
      const old = path.join(this.folder, name);
      if (fs.existsSync(old)) fs.renameSync(old, path.join(aside, name));
    }
    return this;
  }

  /** Whether a case is to be timed again: always for us, and for a peer until it has used its time. */
  isDue(label: string, peerSeconds: number): boolean {
    const spent = this.samples(label).reduce((sum, seconds) => sum + seconds, 0);
    return this.generator.side === 'ours' || spent < peerSeconds;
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
