import fs from 'node:fs';
import path from 'node:path';
import { isRecord, projectPath, SiteError, type Warn } from '@millrace/core';
import { ownStampAt } from '../cache/stamps.ts';
import { STATE_FOLDER } from '../project/project.ts';

const VERSION = 1;
const FILE = `${STATE_FOLDER}/outputs.json`;

/** An output as `ssg` left it. The stamp is '' until the file is known to be whole. */
export type Written = [path: string, digest: string, stamp: string, source: string, wasRestored?: true];

interface Stored {
  version: number;
  /** By output folder, relative to the project. */
  outputs: Record<string, Written[]>;
}

const isWritten = (row: unknown): row is Written =>
  Array.isArray(row) &&
  row.length >= 4 &&
  typeof row[0] === 'string' &&
  !/(?:^|[/\\])\.\.(?:[/\\]|$)|^\//.test(row[0]);

/** What this process last wrote, so that a watcher need not parse it after each save. */
let latest: { stamp: string; outputs: Stored['outputs'] } | undefined;

function read(root: string, warn: Warn): Stored['outputs'] {
  if (latest && latest.stamp === ownStampAt(path.join(root, FILE))) return { ...latest.outputs };
  let stored: Partial<Stored> | undefined;
  try {
    stored = JSON.parse(fs.readFileSync(path.join(root, FILE), 'utf8'));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return {};
  }
  if (Number(stored?.version) > VERSION) {
    throw new SiteError({
      file: FILE,
      message: 'A newer Millrace wrote this record of outputs.',
      remedy: 'Upgrade, or run "ssg clean" with that version.',
    });
  }
  const outputs = stored?.outputs;
  if (
    isRecord(outputs) &&
    Object.values(outputs).every((rows) => Array.isArray(rows) && rows.every(isWritten))
  ) {
    return outputs;
  }
  warn({
    file: FILE,
    message: 'The record of written outputs is damaged, and is started afresh.',
    remedy: 'Outputs that the site no longer has will stay; remove them by hand.',
  });
  return {};
}

/** The record of what `ssg` wrote, and so may remove. Unlike the cache, every later release must read it. */
export class Ledger {
  readonly #outputs: Stored['outputs'];
  /** True when the file must be written even if no output changes. */
  isDamaged = false;

  constructor(
    readonly root: string,
    warn: Warn,
  ) {
    this.#outputs = read(root, (problem) => {
      this.isDamaged = true;
      warn(problem);
    });
  }

  /** The absolute folders that still hold something written to them. A name that is used anew is not among them. */
  get folders(): string[] {
    return Object.entries(this.#outputs)
      .filter(([folder, rows]) => rows.some(([file]) => fs.existsSync(path.resolve(this.root, folder, file))))
      .map(([folder]) => path.resolve(this.root, folder));
  }

  writtenTo(output: string): Written[] {
    const folder = projectPath(this.root, output);
    return Object.hasOwn(this.#outputs, folder) ? (this.#outputs[folder] as Written[]) : [];
  }

  save(output: string, rows: Written[]): void {
    const file = path.join(this.root, FILE);
    if (rows.length > 0) this.#outputs[projectPath(this.root, output)] = rows;
    else delete this.#outputs[projectPath(this.root, output)];
    fs.writeFileSync(`${file}.partial`, JSON.stringify({ version: VERSION, outputs: this.#outputs }));
    fs.renameSync(`${file}.partial`, file);
    const stamp = ownStampAt(file);
    latest = stamp ? { stamp, outputs: { ...this.#outputs } } : undefined;
  }
}
