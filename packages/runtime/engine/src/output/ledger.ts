import fs from 'node:fs';
import path from 'node:path';
import { isRecord, orUndefined, projectPath, SiteError, type Warn } from '@millrace/core';
import { STATE_FOLDER } from '@millrace/project';
import { digestOfFile } from '../cache/file-digests.ts';
import { ownStatKeyAt, statKeyOf, statOf } from '../cache/stat-keys.ts';
import { took } from '../shortcuts.ts';
import { patiently } from './rename.ts';

const VERSION = 1;
const FILE = `${STATE_FOLDER}/outputs.json`;
const PENDING_FILE = `${STATE_FOLDER}/pending.json`;

/** An output as `ssg` left it. */
export interface Written {
  path: string;
  digest: string;
  /** '' until the file is known to be whole. */
  statKey: string;
  source: string;
  /** True when it was restored; 'found' when it was there already with the right bytes, and so may be someone else's. */
  mark?: true | 'found' | undefined;
}

/** What a commit is about to do. Should the process die, this tells its files from other people's. */
interface Pending {
  /** The output, relative to the project. */
  folder: string;
  /** The folder in it to which staged files go when it is on another file system. */
  landing: string;
  files: Pick<Written, 'path' | 'digest' | 'source'>[];
}

/** One that is only half written counts as none, for its commit had not begun. */
function readPending(root: string): Pending | undefined {
  const pending: Pending = JSON.parse(fs.readFileSync(path.join(root, PENDING_FILE), 'utf8'));
  const isSound = typeof pending.folder === 'string' && /^\.ssg-landing-[\da-f]+$/.test(pending.landing);
  return isSound && pending.files.every((file) => typeof file.path === 'string') ? pending : undefined;
}

/** By output folder, relative to the project. */
type Outputs = Record<string, Written[]>;

const isInside = (file: unknown): boolean =>
  typeof file === 'string' && !/(?:^|[/\\])\.\.(?:[/\\]|$)|^\//.test(file);

/** On disk each is a list of its fields. */
const isRow = (row: unknown): boolean => Array.isArray(row) && row.length >= 4 && isInside(row[0]);
const fromRow = (row: unknown[]): Written =>
  ({ path: row[0], digest: row[1], statKey: row[2], source: row[3], mark: row[4] }) as Written;
const toRow = ({ path: file, digest, statKey, source, mark }: Written): unknown[] =>
  mark ? [file, digest, statKey, source, mark] : [file, digest, statKey, source];

function mapRows<From, To>(outputs: Record<string, From[]>, map: (row: From) => To): Record<string, To[]> {
  return Object.fromEntries(Object.entries(outputs).map(([folder, rows]) => [folder, rows.map(map)]));
}

/** What this process last read or wrote, so that it is parsed once in a build, and not after each save. */
let latest: { statKey: string; outputs: Outputs } | undefined;

function read(root: string, warn: Warn): Outputs {
  if (latest && latest.statKey === ownStatKeyAt(path.join(root, FILE))) {
    took('ledger in memory');
    return { ...latest.outputs };
  }
  const stats = statOf(path.join(root, FILE));
  const statKey = stats && statKeyOf(stats);
  let stored: { version?: unknown; outputs?: Record<string, unknown[][]> } | undefined;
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
  if (isRecord(outputs) && Object.values(outputs).every((rows) => Array.isArray(rows) && rows.every(isRow))) {
    const written = mapRows(outputs, fromRow);
    if (statKey) latest = { statKey, outputs: { ...written } };
    return written;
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
  readonly #outputs: Outputs;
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
    this.#pending = orUndefined(() => readPending(root));
    if (this.#pending) this.#addArrivals(this.#pending);
  }

  /** Of the files that an unfinished commit meant to write, those that got there. */
  #addArrivals({ folder, files }: Pending): void {
    const output = path.resolve(this.root, folder);
    const rows = new Map(this.writtenTo(output).map((row) => [row.path, row]));
    for (const { path: file, digest, source } of files) {
      const row: Written = { path: file, digest, statKey: '', source };
      const absolute = path.join(output, file);
      if (isInside(file) && statOf(absolute, fs.lstatSync)?.isFile() && digestOfFile(absolute) === digest)
        rows.set(file, row);
    }
    this.#outputs[folder] = [...rows.values()];
  }

  announce(output: string, landing: string, changed: Pending['files']): void {
    const files = changed.map(({ path: file, digest, source }) => ({ path: file, digest, source }));
    const pending: Pending = { folder: projectPath(this.root, output), landing, files };
    fs.writeFileSync(path.join(this.root, PENDING_FILE), JSON.stringify(pending));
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
    return this.writtenTo(output).some((row) => fs.existsSync(path.join(output, row.path)));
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
    fs.writeFileSync(
      `${file}.partial`,
      JSON.stringify({ version: VERSION, outputs: mapRows(this.#outputs, toRow) }),
    );
    patiently(() => fs.renameSync(`${file}.partial`, file));
    fs.rmSync(path.join(this.root, PENDING_FILE), { force: true });
    const statKey = ownStatKeyAt(file);
    latest = statKey ? { statKey, outputs: { ...this.#outputs } } : undefined;
  }
}
