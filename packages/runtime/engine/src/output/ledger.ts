import fs from 'node:fs';
import path from 'node:path';
import { isRecord, projectPath, SiteError, type Warn } from '@millrace/core';
import { STATE_FOLDER } from '@millrace/project';
import { digestOfFile } from '../cache/file-digests.ts';
import { ownStampAt, stampOf, statOf } from '../cache/stamps.ts';
import { took } from '../shortcuts.ts';
import { type Pending, readPending, removePending } from './pending.ts';

const VERSION = 1;
const FILE = `${STATE_FOLDER}/outputs.json`;

/**
 * An output as `ssg` left it. The stamp is '' until the file is known to be whole. The mark is true when it was
 * restored, and 'found' when it was there already with the right bytes, so that it may be someone else's.
 */
export type Written = [path: string, digest: string, stamp: string, source: string, mark?: true | 'found'];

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

/** What this process last read or wrote, so that it is parsed once in a build, and not after each save. */
let latest: { stamp: string; outputs: Stored['outputs'] } | undefined;

function read(root: string, warn: Warn): Stored['outputs'] {
  if (latest && latest.stamp === ownStampAt(path.join(root, FILE))) {
    took('ledger in memory');
    return { ...latest.outputs };
  }
  const stats = statOf(path.join(root, FILE));
  const stamp = stats && stampOf(stats);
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
    if (stamp) latest = { stamp, outputs: { ...outputs } };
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
  readonly #pending: Pending | undefined;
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
    this.#pending = readPending(root);
    if (this.#pending) this.#addArrivals(this.#pending);
  }

  /** Of the files that an unfinished commit meant to write, those that got there. */
  #addArrivals({ folder, files }: Pending): void {
    const output = path.resolve(this.root, folder);
    const rows = new Map(this.writtenTo(output).map((row) => [row[0], row]));
    for (const { path: file, digest, source } of files) {
      const row: Written = [file, digest, '', source];
      const absolute = path.join(output, file);
      if (isWritten(row) && statOf(absolute, fs.lstatSync)?.isFile() && digestOfFile(absolute) === digest)
        rows.set(file, row);
    }
    this.#outputs[folder] = [...rows.values()];
  }

  /** Clears up after a commit that did not finish. The project must be locked. */
  recover(): void {
    if (!this.#pending) return;
    const output = path.resolve(this.root, this.#pending.folder);
    const landing = path.join(output, this.#pending.landing);
    if (statOf(landing)) fs.rmSync(landing, { recursive: true, force: true });
    this.save(output, this.writtenTo(output));
  }

  /** Whether a folder still holds something written to it. A name that is used anew does not. */
  hasWrittenTo(output: string): boolean {
    return this.writtenTo(output).some(([file]) => fs.existsSync(path.join(output, file)));
  }

  /** The absolute folders that have been written to. */
  get folders(): string[] {
    return Object.keys(this.#outputs)
      .map((folder) => path.resolve(this.root, folder))
      .filter((folder) => this.hasWrittenTo(folder));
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
    removePending(this.root);
    const stamp = ownStampAt(file);
    latest = stamp ? { stamp, outputs: { ...this.#outputs } } : undefined;
  }
}
