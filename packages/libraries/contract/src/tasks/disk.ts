import fs from 'node:fs';
import path from 'node:path';
import {
  DATE_PREFIX,
  foldedPath,
  folderOf,
  groupBy,
  joinPath,
  nameOf,
  orUndefined,
  remembered,
  withoutExtension,
} from '@millrace/text';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG']);

const unlessAbsent = <Result>(read: () => Result): Result | undefined =>
  orUndefined(read, (error) => ABSENT.has((error as NodeJS.ErrnoException).code ?? ''));

/** Asks first: made files look for layouts in folders that do not exist, and an exception for each is slow. */
function entriesOf(folder: string): fs.Dirent[] {
  return fs.statSync(folder, { throwIfNoEntry: false })
    ? fs.readdirSync(folder, { withFileTypes: true })
    : [];
}

/** Editors' backups and locks, which lie beside the file that they are named after, and what file managers leave. */
export function isEditorTemporary(name: string): boolean {
  return /^(?:#.*#|~\$.*|4913|Icon\r|thumbs\.db|desktop\.ini)$|(?:~|\.sw[a-p]|\.tmp|\.bak|___jb_\w+___|\.crswap)$/i.test(
    name,
  );
}

/** `a` and `a.b` for `A.b.c`. */
function stemsOf(entry: string): string[] {
  const name = entry.toLowerCase();
  const stems: string[] = [];
  for (let dot = name.indexOf('.', 1); dot !== -1; dot = name.indexOf('.', dot + 1))
    stems.push(name.slice(0, dot));
  return entry.endsWith('/') ? [] : stems;
}

function bareName(entry: string): string {
  const name = entry.endsWith('/') ? entry.slice(0, -1) : withoutExtension(entry);
  return foldedPath(name.replace(DATE_PREFIX, ''));
}

/** The files that a context reads. Listings are kept, so one of these serves one build. */
export class Disk {
  readonly #listings = new Map<string, string[]>();
  readonly #groups = new Map<string, Map<string, string[]>>();

  constructor(readonly root: string) {}

  read(file: string): Buffer | undefined {
    return unlessAbsent(() => fs.readFileSync(path.resolve(this.root, file)));
  }

  /** Sorted names; those of folders end in a slash. */
  list(folder: string): string[] {
    return remembered(this.#listings, folder, () => {
      const absolute = path.resolve(this.root, folder);
      const isFolder = (entry: fs.Dirent): boolean | undefined =>
        entry.isSymbolicLink()
          ? unlessAbsent(() => fs.statSync(path.join(absolute, entry.name)).isDirectory())
          : entry.isDirectory();
      return (unlessAbsent(() => entriesOf(absolute)) ?? [])
        .filter((entry) => !isEditorTemporary(entry.name))
        .map((entry) => (isFolder(entry) ? `${entry.name}/` : entry.name))
        .sort();
    });
  }

  #find(kind: string, path: string, keysOf: (entry: string) => string[], key: string): string[] {
    const folder = folderOf(path);
    const groups = remembered(this.#groups, `${kind} ${folder}`, () => groupBy(this.list(folder), keysOf));
    return (groups.get(key) ?? []).map((name) => joinPath(folder, name));
  }

  /** The files whose names are this one's with any ending, in any letter case. */
  named(stem: string): string[] {
    return this.#find('named', stem, stemsOf, nameOf(stem).toLowerCase());
  }

  /** The files and folders whose names are this one's with any ending and any leading date. */
  namesakes(stem: string): string[] {
    return this.#find('namesakes', stem, (entry) => [bareName(entry)], bareName(`${nameOf(stem)}/`));
  }
}
