import fs from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { Batch } from './batch.ts';
import { Coverage } from './coverage.ts';
import { FolderWatches, statOf } from './folder-watches.ts';

export interface WatchOptions {
  /**
   * Files, and folders with all that is in them. They need not exist yet. A final `*`, as in `site/ssg.*`,
   * stands for the entries of that one folder whose names begin so.
   */
  roots: readonly string[];
  /** Gets an absolute path below a root. An ignored folder is not entered. */
  ignore?(path: string): boolean;
  /** Gets sorted absolute paths. A folder that went away may be reported without the files that were in it. */
  onChange(paths: string[]): void;
  /** Told once if the system refuses to watch a folder. By default, a process warning. */
  onError?(error: Error): void;
}

export interface Watcher {
  /**
   * Replaces the roots, losing no change in those that stay. With `since`, a time as `Date.now()` gives it,
   * what has changed in the new ones since then is reported too.
   */
  setRoots(roots: readonly string[], since?: number): void;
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

const entriesOf = (folder: string): fs.Dirent[] =>
  orUndefined(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];

const realPathOf = (path: string): string | undefined => orUndefined(() => fs.realpathSync.native(path));

class TreeWatcher implements Watcher {
  readonly #options: WatchOptions;
  readonly #batch: Batch;
  readonly #watches: FolderWatches;
  #given = new Set<string>();
  #covered = new Coverage();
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

  setRoots(roots: readonly string[], since?: number): void {
    const wanted = new Set(roots.map((root) => resolve(root)));
    const isSame = wanted.size === this.#given.size && [...wanted].every((root) => this.#given.has(root));
    if (this.#isClosed || isSame) return;
    const before = this.#covered;
    this.#given = wanted;
    this.#attach();
    if (since === undefined) return;
    for (const path of this.#coveredBeyond(before))
      if (before.mayHaveMissed(path, since)) this.#batch.add(path);
  }

  close(): void {
    this.#isClosed = true;
    this.#batch.cancel();
    this.#watches.closeWhere(() => true);
  }

  *#coveredBeyond(before: Coverage): Iterable<string> {
    const now = this.#covered;
    for (const root of now.roots) if (!before.roots.has(root)) yield root;
    for (const folder of new Set([...now.trees, ...now.prefixes.keys()])) {
      if (before.trees.has(folder)) continue;
      for (const { name } of entriesOf(folder))
        if (this.#counts(join(folder, name))) yield join(folder, name);
    }
  }

  #counts(path: string): boolean {
    const covered = this.#covered;
    return (covered.trees.has(dirname(path)) || covered.matchesPrefix(path)) && !this.#options.ignore?.(path);
  }

  /** A root is watched from above too, since it may be made, or replaced by a rename. */
  #watchFromAbove(target: string, root: string): void {
    const { leadsTo, parents } = this.#covered;
    for (let path = target; path !== dirname(path); path = dirname(path)) {
      if (!leadsTo.get(path)?.push(root)) leadsTo.set(path, [root]);
      if (parents.has(dirname(path))) return;
      this.#watches.open(dirname(path));
      if (this.#watches.has(dirname(path))) return void parents.add(dirname(path));
    }
  }

  #attach(): void {
    this.#covered = new Coverage();
    const { roots, trees, parents, leadsTo, prefixes } = this.#covered;
    for (const root of this.#given) roots.add(root);
    // The set grows as links are met.
    for (const root of roots) {
      this.#watchFromAbove(root, root);
      if (root.endsWith('*')) {
        const prefix = basename(root).slice(0, -1).toLowerCase();
        if (!prefixes.get(dirname(root))?.push(prefix)) prefixes.set(dirname(root), [prefix]);
      }
      const real = realPathOf(root);
      if (!isFolder(root)) {
        if (real && real !== root) this.#watchFromAbove(real, root);
      } else if (!trees.has(root)) {
        this.#enter(root);
      }
    }
    for (const parent of parents) if (!leadsTo.has(parent)) leadsTo.set(parent, []);
    this.#watches.closeWhere((folder) => !trees.has(folder) && !parents.has(folder));
  }

  /** Makes a root of what a link leads to, or will lead to, unless that holds the link. */
  #follow(link: string): void {
    const folder = realPathOf(dirname(link)) ?? dirname(link);
    const target = realPathOf(link) ?? orUndefined(() => resolve(folder, fs.readlinkSync(link)));
    if (!target || (folder + sep).startsWith(join(target, sep))) return;
    if (!(isFolder(target) && this.#options.ignore?.(target))) this.#covered.roots.add(target);
  }

  /** Watches before it lists, so that nothing slips between. */
  #enter(folder: string, found?: (path: string) => void): void {
    this.#covered.trees.add(folder);
    this.#watches.open(folder);
    for (const entry of entriesOf(folder)) {
      if (!found && entry.isFile()) continue;
      const path = join(folder, entry.name);
      if (this.#options.ignore?.(path)) continue;
      found?.(path);
      if (entry.isDirectory()) this.#enter(path, found);
      else if (entry.isSymbolicLink()) this.#follow(path);
    }
  }

  /** A watch stays with a folder that is moved or removed, so whatever has its name now is watched anew. */
  #reattach(path: string): void {
    const below = [...this.#covered.roots].filter((root) => (root + sep).startsWith(path + sep));
    const mayHaveExisted = below.filter((root) => this.#watches.has(dirname(root)));
    this.#watches.closeTree(path);
    this.#attach();
    const mayExist = below.filter((root) => statOf(root.endsWith('*') ? dirname(root) : root));
    for (const root of [...mayHaveExisted, ...mayExist]) this.#batch.add(root);
  }

  #notice(folder: string, event: fs.WatchEventType, name: string | null): void {
    if (this.#isClosed) return;
    const path = join(folder, name ?? '');
    // A folder's watch reports the folder's own removal as if it were that of a child with its name.
    if (event === 'rename' && name === basename(folder) && !statOf(path)) {
      if (this.#covered.leadsTo.has(folder)) this.#reattach(folder);
      if (!isFolder(folder)) return;
    }
    const covered = this.#covered;
    const roots = covered.leadsTo.get(path) ?? [];
    const counts = name === null ? covered.trees.has(folder) : this.#counts(path);
    if (!counts && roots.length === 0) return;
    const isFolderEvent = event === 'rename' && (this.#watches.has(path) || isFolder(path));
    const entry = event === 'rename' ? orUndefined(() => fs.lstatSync(path)) : undefined;
    if (counts) this.#batch.add(path);
    if (entry?.isSymbolicLink() || (isFolderEvent && roots.length > 0)) {
      this.#reattach(path);
    } else if (!isFolderEvent) {
      for (const root of roots) this.#batch.add(root);
    } else if (covered.trees.has(folder)) {
      const known = covered.roots.size;
      this.#watches.closeTree(path);
      if (entry?.isDirectory()) this.#enter(path, (found) => this.#batch.add(found));
      if (covered.roots.size > known) this.#attach();
    }
  }
}

/** Watches files and folders. Every change made after it returns is reported. */
export function watch(options: WatchOptions): Watcher {
  return new TreeWatcher(options);
}
