import fs from 'node:fs';
import path from 'node:path';
import { folderOf, type Warn } from '@millrace/core';
import { digestOfFile } from '../cache/file-digests.ts';
import { ownStampOf, stampOf, statOf } from '../cache/stamps.ts';
import { STATE_FOLDER } from '../project/project.ts';
import type { Ledger, Written } from './ledger.ts';

/** A file in the output as it is now. */
export interface Present {
  digest: string;
  stamp: string;
}

/** Where the staged files go first when the output is on another file system, from which they cannot be renamed. */
export const LANDING = '.ssg-landing';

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
    for (const row of ledger.writtenTo(folder)) this.written.set(row[0], row);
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
    const [, digest, stamp] = this.written.get(file) ?? [];
    if (mayTrust && this.isTrusted && this.exists && digest && stamp) return { digest, stamp };
    const stats = this.exists ? this.statOf(file) : undefined;
    if (!stats?.isFile()) return undefined;
    if (digest && stamp && stamp === ownStampOf(stats)) return { digest, stamp };
    return { digest: digestOfFile(this.absolute(file)), stamp: stampOf(stats) ?? '' };
  }

  /** Whether every file is untouched since it was written, with nothing left over from a build that died. */
  isAsWritten(): boolean {
    if (!this.exists || this.ledger.isDamaged || this.statOf(LANDING)) return false;
    for (const [file, , stamp] of this.written.values()) {
      const stats = this.statOf(file);
      if (!stats || ownStampOf(stats) !== stamp) return false;
    }
    return true;
  }

  /** A link that has taken the place of a folder leads to files that are not outputs, and may be sources. */
  #isBehindLink(file: string): boolean {
    const folder = folderOf(file);
    return folder !== '' && (this.statOf(folder)?.isSymbolicLink() || this.#isBehindLink(folder));
  }

  removeLanding(): void {
    if (this.statOf(LANDING)) fs.rmSync(this.absolute(LANDING), { recursive: true, force: true });
  }

  /** Removes a file that `ssg` wrote. If someone has changed it since, their version is kept aside. */
  remove(file: string, warn: Warn): boolean {
    const present = this.look(file, false);
    if (!present || this.#isBehindLink(file)) return false;
    if (present.digest !== this.written.get(file)?.[1]) {
      const kept = `${STATE_FOLDER}/edited/${present.digest.slice(0, 6)}/${file}`;
      fs.cpSync(this.absolute(file), path.join(this.ledger.root, kept));
      warn({
        file: path.relative(this.ledger.root, this.absolute(file)),
        message: 'This output was edited by hand, and is no longer part of the site.',
        remedy: `It is now at ${kept}.`,
      });
    }
    fs.unlinkSync(this.absolute(file));
    return true;
  }

  /** Removes the folders above a path that have become empty. */
  tidyAbove(file: string): void {
    if (this.#isBehindLink(file)) return;
    for (let folder = folderOf(file); folder !== ''; folder = folderOf(folder)) {
      try {
        fs.rmdirSync(this.absolute(folder));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return;
      }
    }
  }
}
