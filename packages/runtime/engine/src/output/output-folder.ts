import fs from 'node:fs';
import path from 'node:path';
import { firstOf, folderOf, groupBy, type Problem, type Warn } from '@millrace/core';
import { digestOfFile } from '../cache/file-digests.ts';
import { ownStatKeyOf, statKeyOf, statOf } from '../cache/stat-keys.ts';
import { took } from '../shortcuts.ts';
import { keepFiles, type Shelf } from './keep.ts';
import type { Ledger, Written } from './ledger.ts';

/** A file in the output as it is now. */
export interface Present {
  digest: string;
  statKey: string;
}

const NAMED_FILES = 3;

const WHY_KEPT: Record<Shelf, { one: string; several: string }> = {
  edited: { one: 'This output was edited by hand', several: 'outputs were edited by hand' },
  foreign: {
    one: 'ssg did not write this file, or has no record of it',
    several: 'files that ssg did not write, or has no record of, were at paths of the site',
  },
};

function describeKept(shelf: Shelf, folder: string, files: string[], lot: string): Problem {
  const { one, several } = WHY_KEPT[shelf];
  const [first = ''] = files;
  if (files.length === 1) {
    return {
      file: path.join(folder, first),
      message: `${one}, so it has been moved to ${lot}/${first}.`,
      remedy: 'To publish it, put it among the sources. If you do not need it, delete it.',
    };
  }
  return {
    file: folder,
    message: `${files.length} ${several}, so they have been moved to ${lot}/: ${firstOf(files, NAMED_FILES)}.`,
    remedy: 'Put what you want published among the sources, and delete the rest.',
  };
}

/** The site's output: what is in it, and which of that `ssg` wrote. */
export class OutputFolder {
  readonly written = new Map<string, Written>();
  readonly exists: boolean;

  constructor(
    readonly folder: string,
    readonly ledger: Ledger,
    /** Takes the record's word for what is there. */
    readonly isTrusted = false,
  ) {
    for (const row of ledger.writtenTo(folder)) this.written.set(row.path, row);
    this.exists = fs.existsSync(folder);
  }

  absolute(file: string): string {
    return `${this.folder}/${file}`;
  }

  statOf(file: string): fs.Stats | undefined {
    return statOf(this.absolute(file), fs.lstatSync);
  }

  /** Reads the file only if it has been touched since it was written. */
  look(file: string, mayTrust = true): Present | undefined {
    const { digest, statKey } = this.written.get(file) ?? {};
    if (mayTrust && this.isTrusted && this.exists && digest && statKey) {
      took('trusted output');
      return { digest, statKey };
    }
    const stats = this.exists ? this.statOf(file) : undefined;
    if (!stats?.isFile()) return undefined;
    if (digest && statKey && statKey === ownStatKeyOf(stats)) {
      took('output statKey');
      return { digest, statKey };
    }
    return { digest: digestOfFile(this.absolute(file)), statKey: statKeyOf(stats) ?? '' };
  }

  /** Whether every file is untouched since it was written. */
  isAsWritten(): boolean {
    if (!this.exists || this.ledger.isDamaged) return false;
    for (const { path: file, statKey } of this.written.values()) {
      const stats = this.statOf(file);
      if (!stats || ownStatKeyOf(stats) !== statKey) return false;
    }
    return true;
  }

  /** A symlink that has taken the place of a folder leads to files that are not outputs, and may be sources. */
  #isBehindSymlink(file: string): boolean {
    const folder = folderOf(file);
    return folder !== '' && (this.statOf(folder)?.isSymbolicLink() || this.#isBehindSymlink(folder));
  }

  /** Those of some outputs that are still there as files of this folder. */
  removable(files: Iterable<string>): Map<string, fs.Stats> {
    const found = new Map<string, fs.Stats>();
    for (const file of files) {
      const stats = this.statOf(file);
      if (stats?.isFile() && !this.#isBehindSymlink(file)) found.set(file, stats);
    }
    return found;
  }

  /** Undefined for a file that is just as `ssg` wrote it. The record's word is never taken for that. */
  #shelfFor(file: string, stats: fs.Stats): Shelf | undefined {
    const { digest, statKey, mark } = this.written.get(file) ?? {};
    if (!digest || mark === 'found' || !stats.isFile()) return 'foreign';
    if (statKey && statKey === ownStatKeyOf(stats)) return undefined;
    return digestOfFile(this.absolute(file)) === digest ? undefined : 'edited';
  }

  /** Every file that is to be replaced or removed passes through here first. Keeps those that `ssg` did not write. */
  keepOthersWork(doomed: Map<string, fs.Stats>, warn: Warn): void {
    const { root } = this.ledger;
    const lots = groupBy(doomed.keys(), (file) => [this.#shelfFor(file, doomed.get(file) as fs.Stats)]);
    for (const [shelf, files] of lots) {
      if (!shelf) continue;
      const lot = keepFiles(root, shelf, this.folder, files.sort());
      warn(describeKept(shelf, path.relative(root, this.folder), files, lot));
    }
  }

  /** Removes the folders above a path that have become empty. */
  tidyAbove(file: string): void {
    if (this.#isBehindSymlink(file)) return;
    for (let folder = folderOf(file); folder !== ''; folder = folderOf(folder)) {
      try {
        fs.rmdirSync(this.absolute(folder));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return;
      }
    }
  }
}
