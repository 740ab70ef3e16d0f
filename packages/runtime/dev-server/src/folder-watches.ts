import fs from 'node:fs';
import { sep } from 'node:path';
import { messageOf, SiteError } from '@millrace/core';

/** Follows links. Undefined for what is missing, dangling, looping or forbidden. */
export function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export type Listener = (folder: string, event: fs.WatchEventType, name: string | null) => void;

/** A folder that has gone is reported by its parent, and one that cannot be read is the build's to report. */
const HARMLESS = new Set(['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM']);

/** One watch of the operating system's for each folder. */
export class FolderWatches {
  readonly #watchers = new Map<string, fs.FSWatcher>();
  #hasFailed = false;

  constructor(
    readonly listener: Listener,
    readonly onError: (error: Error) => void,
  ) {}

  has(folder: string): boolean {
    return this.#watchers.has(folder);
  }

  open(folder: string): void {
    if (this.has(folder)) return;
    try {
      const watcher = fs.watch(folder, (event, name) => this.listener(folder, event, name));
      watcher.on('error', (error) => {
        this.closeTree(folder);
        this.#fail(folder, error);
      });
      this.#watchers.set(folder, watcher);
    } catch (error) {
      this.#fail(folder, error);
    }
  }

  closeWhere(isUnwanted: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!isUnwanted(folder)) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
  }

  closeTree(top: string): void {
    const prefix = top + sep;
    if (this.has(top)) this.closeWhere((folder) => folder === top || folder.startsWith(prefix));
  }

  #fail(folder: string, error: unknown): void {
    if (this.#hasFailed || HARMLESS.has((error as NodeJS.ErrnoException).code ?? '')) return;
    this.#hasFailed = true;
    this.onError(
      new SiteError({
        message: `Changes in ${folder} will go unnoticed: ${messageOf(error)}.`,
        remedy: "Raise the system's limit on watches (on Linux, fs.inotify.max_user_watches).",
      }),
    );
  }
}
