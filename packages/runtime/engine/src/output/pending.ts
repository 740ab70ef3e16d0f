import fs from 'node:fs';
import path from 'node:path';
import { STATE_FOLDER } from '@millrace/project';

const FILE = `${STATE_FOLDER}/pending.json`;

/** Staged files go to a folder named so in the output when that is on another file system. */
export const LANDING_PREFIX = '.ssg-landing-';

/** What a commit is about to do. Should the process die, this tells its files from other people's. */
export interface Pending {
  /** The output, relative to the project. */
  folder: string;
  landing: string;
  files: { path: string; digest: string; source: string }[];
}

export function writePending(root: string, pending: Pending): void {
  fs.writeFileSync(path.join(root, FILE), JSON.stringify(pending));
}

/** One that is only half written counts as none, for its commit had not begun. */
export function readPending(root: string): Pending | undefined {
  if (!fs.existsSync(path.join(root, FILE))) return undefined;
  try {
    const pending: Pending = JSON.parse(fs.readFileSync(path.join(root, FILE), 'utf8'));
    const isSound =
      typeof pending.folder === 'string' &&
      /^[\da-f]+$/.test(pending.landing.replace(LANDING_PREFIX, '')) &&
      pending.landing.startsWith(LANDING_PREFIX) &&
      pending.files.every((file) => typeof file.path === 'string');
    return isSound ? pending : undefined;
  } catch {
    return undefined;
  }
}

export function removePending(root: string): void {
  fs.rmSync(path.join(root, FILE), { force: true });
}
