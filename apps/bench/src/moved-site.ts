import fs from 'node:fs';
import path from 'node:path';
import { BenchError } from './bench-error.ts';
import { listFiles } from './files.ts';
import type { Tool } from './generators/generator.ts';
import { MOVED_OUTPUT } from './generators/own-generator.ts';
import { Site } from './site.ts';

/** A copy of a site that was written for another generator, with nothing changed. */
export class MovedSite extends Site<Tool> {
  override readonly output = MOVED_OUTPUT;

  constructor(tool: Tool, scratch: string, original: string) {
    super(tool, scratch, {});
    const filter = (source: string): boolean => path.relative(original, source) !== '.git';
    fs.cpSync(original, this.folder, { recursive: true, verbatimSymlinks: true, filter });
  }

  #pages?: string;

  /** Only the first build is compared with the other tool's, so each later one is held to the first. */
  check(): void {
    const pages = listFiles(this.outputPath())
      .filter((name) => name.endsWith('.html'))
      .join('\n');
    this.#pages ??= pages;
    if (pages === '') throw new BenchError(`${this.generator.name} wrote no pages.`);
    if (pages !== this.#pages) throw new BenchError(`${this.generator.name} wrote other pages than before.`);
  }
}
