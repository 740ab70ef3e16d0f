import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {
  firstOf,
  foldedPath,
  folderOf,
  joinPath,
  messageOf,
  orUndefined,
  type Problem,
  remembered,
  SiteError,
  type Warn,
} from '@millrace/core';
import { ownStatKeyOf } from '../cache/stat-keys.ts';
import { realPathOf } from '../plan/guards.ts';
import type { BuildResult } from '../report.ts';
import type { Written } from './ledger.ts';
import type { OutputFolder, Present } from './output-folder.ts';
import { patiently, rename, respellFolders } from './rename.ts';

/** A file of the finished site. Unless it is `present` already, its bytes are in the staging folder. */
export interface Outcome {
  path: string;
  source: string;
  digest: string;
  present: Present | undefined;
  /** Still good afterwards if the file moves with its folder; renaming the file itself changes it. */
  stagedStatKey?: string;
}

/** Works out the renames that put staged files in place, and what stands in their way. */
class Moves {
  readonly paths = new Set<string>();
  /** The files and symlinks that a rename will take the place of. */
  readonly replaced = new Map<string, fs.Stats>();
  readonly obstacles: Problem[] = [];
  readonly #isFolder = new Map<string, boolean>();
  readonly #changedFolders = new Set<string>();

  constructor(
    readonly output: OutputFolder,
    readonly stale: Set<string>,
  ) {
    for (const file of stale) if (output.statOf(file)) this.#changedFolders.add(folderOf(file));
  }

  #refuse(file: string, message: string, remedy = 'Move it away, or give the output another address.'): void {
    this.obstacles.push({
      file: path.relative(this.output.ledger.root, this.output.absolute(file)),
      message,
      remedy,
    });
  }

  #holdsOnlyStale(folder: string): boolean {
    return fs.readdirSync(this.output.absolute(folder), { withFileTypes: true }).every((entry) => {
      const file = joinPath(folder, entry.name);
      return entry.isDirectory() ? this.#holdsOnlyStale(file) : entry.isFile() && this.stale.has(file);
    });
  }

  #exists(folder: string): boolean {
    return remembered(this.#isFolder, folder, () => {
      const stats = this.output.statOf(folder);
      if (stats && !stats.isDirectory() && !(stats.isFile() && this.stale.has(folder))) {
        const what = stats.isSymbolicLink() ? 'link' : 'file';
        this.#refuse(folder, `The site needs a folder here, but there is a ${what} that ssg did not write.`);
      }
      return stats?.isDirectory() ?? false;
    });
  }

  /** A folder that does not exist yet moves as a whole. */
  add(file: string): void {
    let slash = file.indexOf('/');
    while (slash !== -1 && this.#exists(file.slice(0, slash))) slash = file.indexOf('/', slash + 1);
    const moved = slash === -1 ? file : file.slice(0, slash);
    const stats = moved === file ? this.output.statOf(file) : undefined;
    if (stats && !stats.isDirectory()) this.replaced.set(file, stats);
    if (stats?.isDirectory() && !this.#holdsOnlyStale(file)) {
      this.#refuse(
        file,
        'The site needs a file here, but there is a folder with files that ssg did not write.',
      );
    }
    this.paths.add(moved);
    this.#changedFolders.add(folderOf(moved));
  }

  checkAccess(): void {
    for (const folder of this.#changedFolders) {
      try {
        fs.accessSync(this.output.absolute(folder), fs.constants.W_OK);
      } catch {
        this.#refuse(folder, 'This folder cannot be written to.', 'Check its owner and permissions.');
      }
    }
  }
}

/** Returns the folder from which the staged files can be renamed into the output. */
function land(staging: string, landing: string): string {
  const probe = path.join(staging, path.basename(landing));
  try {
    // Also proves, before anything has changed, that the output takes files.
    fs.mkdirSync(probe);
    patiently(() => fs.renameSync(probe, landing));
    fs.rmdirSync(landing);
    return staging;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
  }
  fs.rmdirSync(probe);
  fs.cpSync(staging, landing, { recursive: true });
  return landing;
}

/** The files that a commit ends. Where names ignore case, a stale one may also be found under its new spelling. */
function doomedFiles(stale: Map<string, fs.Stats>, replaced: Map<string, fs.Stats>): Map<string, fs.Stats> {
  const identity = (file: string, { ino }: fs.Stats): string => `${ino}:${foldedPath(file)}`;
  const known = new Set([...stale].map(([file, stats]) => identity(file, stats)));
  const doomed = new Map(stale);
  for (const [file, stats] of replaced)
    if (known.size === 0 || !known.has(identity(file, stats))) doomed.set(file, stats);
  return doomed;
}

function swap(output: OutputFolder, from: string, removed: string[], moved: string[]): void {
  const all = [...removed, ...moved];
  for (const [at, file] of all.entries()) {
    try {
      if (at < removed.length) patiently(() => fs.unlinkSync(output.absolute(file)));
      else rename(path.join(from, file), output.absolute(file));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'EPERM' && code !== 'EBUSY') throw error;
      const state =
        at === 0
          ? 'The output is as it was'
          : `The output is a mix of old and new; still old: ${firstOf(all.slice(at), 5)}`;
      throw new SiteError({
        file: path.relative(output.ledger.root, output.absolute(file)),
        message: `This is in use or locked (${code}). ${state}.`,
        remedy: 'Close the program that holds it, and build again before you publish.',
      });
    }
  }
}

function apply(
  output: OutputFolder,
  staging: string,
  changed: Outcome[],
  stale: Set<string>,
  warn: Warn,
): string[] {
  const landing = `.ssg-landing-${randomBytes(6).toString('hex')}`;
  const folder = realPathOf(output.folder);
  if (!fs.existsSync(folder) && changed.length > 0) {
    output.ledger.announce(output.folder, landing, changed);
    // An output that does not exist yet arrives by one rename, where that is possible.
    orUndefined(() => fs.renameSync(staging, folder));
    if (!fs.existsSync(staging)) return [];
  }
  fs.mkdirSync(folder, { recursive: true });
  const moves = new Moves(output, stale);
  for (const outcome of changed) moves.add(outcome.path);
  moves.checkAccess();
  if (moves.obstacles.length > 0) throw new SiteError(moves.obstacles);

  if (changed.length > 0) output.ledger.announce(output.folder, landing, changed);
  try {
    const from = changed.length > 0 ? land(staging, output.absolute(landing)) : staging;
    for (const outcome of changed) {
      if (from !== staging || moves.paths.has(outcome.path)) outcome.stagedStatKey = undefined;
    }
    const removed = output.removable(stale);
    output.keepOthersWork(doomedFiles(removed, moves.replaced), warn);
    swap(output, from, [...removed.keys()], [...moves.paths]);
    for (const file of stale) output.tidyAbove(file);
    respellFolders(
      folder,
      changed.map((outcome) => outcome.path),
      stale,
    );
    return [...removed.keys()];
  } finally {
    if (output.statOf(landing)) fs.rmSync(output.absolute(landing), { recursive: true, force: true });
  }
}

/** Moves changed files into the output and removes stale ones. Each rename is atomic, so no file is ever partial. */
export function commit(
  output: OutputFolder,
  staging: string,
  outcomes: Outcome[],
  warn: Warn,
  onChanged?: (paths: string[]) => void,
): Pick<BuildResult, 'written' | 'unchanged' | 'removed'> {
  const isChanged = ({ digest, present }: Outcome): boolean => present?.digest !== digest;
  const stale = new Set(output.written.keys());
  for (const outcome of outcomes) stale.delete(outcome.path);
  // Where names ignore case and Unicode form, a file that was renamed in those alone looks present, and would then be removed as stale.
  const staleNames = new Set([...stale].map(foldedPath));
  const changed = outcomes.filter(isChanged);
  const isRespelt = (outcome: Outcome): boolean =>
    !isChanged(outcome) && staleNames.has(foldedPath(outcome.path));
  for (const outcome of stale.size > 0 ? outcomes.filter(isRespelt) : []) {
    fs.cpSync(output.absolute(outcome.path), path.join(staging, outcome.path));
    outcome.present = undefined;
    changed.push(outcome);
  }

  const hasWork = changed.length > 0 || stale.size > 0 || !output.exists;
  const removed = hasWork ? apply(output, staging, changed, stale, warn) : [];
  const written = changed.map((outcome) => outcome.path).sort();
  onChanged?.([...written, ...removed]);

  let hasNews = stale.size > 0 || output.ledger.isDamaged;
  const rows = outcomes.map((outcome): Written => {
    const { path: file, digest, source, present } = outcome;
    const before = output.written.get(file);
    const isAsBefore = before?.digest === digest;
    if (!isChanged(outcome) && isAsBefore && before.statKey === present?.statKey && before.source === source)
      return before;
    hasNews = true;
    if (!isChanged(outcome)) {
      const mark = !isAsBefore || before.mark === 'found' ? 'found' : undefined;
      return { path: file, digest, statKey: present?.statKey ?? '', source, mark };
    }
    const stats = outcome.stagedStatKey ? undefined : output.statOf(file);
    const statKey = outcome.stagedStatKey ?? (stats && ownStatKeyOf(stats)) ?? '';
    return { path: file, digest, statKey, source, mark: isAsBefore || undefined };
  });
  try {
    if (hasNews) output.ledger.save(output.folder, rows);
  } catch (error) {
    // The site is whole, and the pending record names every file that was moved.
    warn({
      message: `The record of written outputs could not be updated: ${messageOf(error)}.`,
      remedy: 'Build again.',
    });
  }
  const unchanged = outcomes.filter((outcome) => !isChanged(outcome)).map((outcome) => outcome.path);
  return { written, unchanged: unchanged.sort(), removed: removed.sort() };
}
