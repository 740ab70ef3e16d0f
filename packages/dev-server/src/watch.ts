import fs from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { Batch } from './batch.ts';
import { FolderWatches, statOf } from './folder-watches.ts';

export interface WatchOptions {
  /** Files, and folders with all that is in them. They need not exist yet. */
  roots: readonly string[];
  /** Gets an absolute path below a root. An ignored folder is not entered. */
  ignore?(path: string): boolean;
  /** Gets sorted absolute paths. A folder that went away may be reported without the files that were in it. */
  onChange(paths: string[]): void;
  /** Told once if the system refuses to watch a folder. By default, a process warning. */
  onError?(error: Error): void;
}

export interface Watcher {
  /** Replaces the roots, losing no change in those that stay. */
  setRoots(roots: readonly string[]): void;
  close(): void;
}

function orUndefined<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

class TreeWatcher implements Watcher {
  readonly #options: WatchOptions;
  readonly #batch: Batch;
  readonly #watches: FolderWatches;
  #roots = new Set<string>();
  /** Folders in which every change counts. */
  #trees = new Set<string>();
  /** The roots that change with a path: itself, those that link to it, or those that it is on the way to. */
  #leadsTo = new Map<string, string[]>();
  #isClosed = false;

  constructor(options: WatchOptions) {
    this.#options = options;
    this.#batch = new Batch(options.onChange);
    this.#watches = new FolderWatches(
      (folder, event, name) => this.#notice(folder, event, name),
      options.onError ?? ((error) => process.emitWarning(error.message)),
    );
    this.setRoots(options.roots);
  }

  setRoots(roots: readonly string[]): void {
    const wanted = new Set(roots.map((root) => resolve(root)));
    const isSame = wanted.size === this.#roots.size && [...wanted].every((root) => this.#roots.has(root));
    if (this.#isClosed || isSame) return;
    this.#roots = wanted;
    this.#attach();
  }

  close(): void {
    this.#isClosed = true;
    this.#batch.cancel();
    this.#watches.closeWhere(() => true);
  }

  #attach(): void {
    this.#trees = new Set();
    this.#leadsTo = new Map();
    const parents = new Set<string>();
    // A root is watched from above too, since it may be made, or replaced by a rename.
    const watchFromAbove = (target: string, root: string): void => {
      for (let path = target; path !== dirname(path); path = dirname(path)) {
        if (!this.#leadsTo.get(path)?.push(root)) this.#leadsTo.set(path, [root]);
        if (parents.has(dirname(path))) return;
        this.#watches.open(dirname(path));
        if (this.#watches.has(dirname(path))) return void parents.add(dirname(path));
      }
    };
    for (const root of this.#roots) {
      watchFromAbove(root, root);
      const real = orUndefined(() => fs.realpathSync.native(root));
      if (isFolder(root)) this.#enter(root);
      else if (real && real !== root) watchFromAbove(real, root);
    }
    for (const parent of parents) {
      if (!this.#leadsTo.has(parent)) this.#leadsTo.set(parent, []);
    }
    this.#watches.closeWhere((folder) => !this.#trees.has(folder) && !parents.has(folder));
  }

  /** Watches before it lists, so that nothing slips between. Links are not followed: they may loop, or lead anywhere. */
  #enter(folder: string, found?: (path: string) => void): void {
    this.#trees.add(folder);
    this.#watches.open(folder);
    for (const entry of orUndefined(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
      if (!found && !entry.isDirectory()) continue;
      const path = join(folder, entry.name);
      if (this.#options.ignore?.(path)) continue;
      found?.(path);
      if (entry.isDirectory()) this.#enter(path, found);
    }
  }

  /** A watch stays with a folder that is moved or removed, so whatever has its name now is watched anew. */
  #reattach(path: string): void {
    const below = [...this.#roots].filter((root) => (root + sep).startsWith(path + sep));
    const mayHaveExisted = below.filter((root) => this.#watches.has(dirname(root)));
    this.#watches.closeTree(path);
    this.#attach();
    for (const root of [...mayHaveExisted, ...below.filter(statOf)]) this.#batch.add(root);
  }

  #notice(folder: string, event: fs.WatchEventType, name: string | null): void {
    if (this.#isClosed) return;
    const path = join(folder, name ?? '');
    // A folder's watch reports the folder's own removal as if it were that of a child with its name.
    if (event === 'rename' && name === basename(folder) && !statOf(path)) {
      if (this.#leadsTo.has(folder)) this.#reattach(folder);
      if (!isFolder(folder)) return;
    }
    const roots = this.#leadsTo.get(path) ?? [];
    const isInTree = this.#trees.has(folder) && !this.#options.ignore?.(path);
    if (!isInTree && roots.length === 0) return;
    const isFolderEvent = event === 'rename' && (this.#watches.has(path) || isFolder(path));
    const entry = event === 'rename' ? orUndefined(() => fs.lstatSync(path)) : undefined;
    if (isInTree) this.#batch.add(path);
    if (roots.length > 0 && (isFolderEvent || entry?.isSymbolicLink())) {
      this.#reattach(path);
    } else if (isFolderEvent) {
      this.#watches.closeTree(path);
      if (entry?.isDirectory()) this.#enter(path, (found) => this.#batch.add(found));
    } else {
      for (const root of roots) this.#batch.add(root);
    }
  }
}

/** Watches files and folders. Every change made after it returns is reported. */
export function watch(options: WatchOptions): Watcher {
  return new TreeWatcher(options);
}
