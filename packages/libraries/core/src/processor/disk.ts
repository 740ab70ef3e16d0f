import fs from 'node:fs';
import path from 'node:path';
import { ANY_DATE, bareName } from '../pages/dated-names.ts';
import { folderOf, joinPath, nameOf } from '../paths.ts';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG']);

function unlessAbsent<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

/** Asks first: made pages look for layouts in folders that do not exist, and an exception for each is slow. */
function entriesOf(folder: string): fs.Dirent[] {
  return fs.statSync(folder, { throwIfNoEntry: false })
    ? fs.readdirSync(folder, { withFileTypes: true })
    : [];
}

/** Editors' backups and locks, which lie beside the file that they are named after. */
export function isEditorTemporary(name: string): boolean {
  return /^(?:#.*#|~\$.*|4913|thumbs\.db|desktop\.ini)$|(?:~|\.sw[a-p]|\.tmp|\.bak|___jb_\w+___|\.crswap)$/i.test(
    name,
  );
}

/** The files that a context reads. Listings are kept, so one of these serves one build. */
export class Disk {
  readonly #listings = new Map<string, string[]>();
  readonly #stems = new Map<string, Map<string, string[]>>();
  readonly #namesakes = new Map<string, Map<string, string[]>>();

  constructor(readonly root: string) {}

  read(file: string): Buffer | undefined {
    return unlessAbsent(() => fs.readFileSync(path.resolve(this.root, file)));
  }

  /** Sorted names; those of folders end in a slash. */
  list(folder: string): string[] {
    let names = this.#listings.get(folder);
    if (!names) {
      const absolute = path.resolve(this.root, folder);
      const isFolder = (entry: fs.Dirent): boolean | undefined =>
        entry.isSymbolicLink()
          ? unlessAbsent(() => fs.statSync(path.join(absolute, entry.name)).isDirectory())
          : entry.isDirectory();
      names = (unlessAbsent(() => entriesOf(absolute)) ?? [])
        .filter((entry) => !isEditorTemporary(entry.name))
        .map((entry) => (isFolder(entry) ? `${entry.name}/` : entry.name))
        .sort();
      this.#listings.set(folder, names);
    }
    return names;
  }

  #withAnyDate(folder: string, name: string): string[] {
    let groups = this.#namesakes.get(folder);
    if (!groups) {
      groups = new Map();
      for (const entry of this.list(folder)) {
        const key = bareName(entry);
        const group = groups.get(key);
        if (group) group.push(joinPath(folder, entry));
        else groups.set(key, [joinPath(folder, entry)]);
      }
      this.#namesakes.set(folder, groups);
    }
    return groups.get(name) ?? [];
  }

  /** The files whose names are this one's with any ending, in any letter case. */
  named(stem: string): string[] {
    const folder = folderOf(stem);
    if (nameOf(stem).startsWith(ANY_DATE))
      return this.#withAnyDate(folder, nameOf(stem).slice(ANY_DATE.length));
    let stems = this.#stems.get(folder);
    if (!stems) {
      stems = new Map();
      for (const name of this.list(folder)) {
        if (name.endsWith('/')) continue;
        const lower = name.toLowerCase();
        for (let dot = lower.indexOf('.', 1); dot !== -1; dot = lower.indexOf('.', dot + 1)) {
          const key = lower.slice(0, dot);
          const group = stems.get(key);
          if (group) group.push(name);
          else stems.set(key, [name]);
        }
      }
      this.#stems.set(folder, stems);
    }
    return (stems.get(nameOf(stem).toLowerCase()) ?? []).map((name) => joinPath(folder, name));
  }
}
