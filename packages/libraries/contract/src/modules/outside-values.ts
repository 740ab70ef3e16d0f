import fs from 'node:fs';
import path from 'node:path';
import { digestOf, orUndefined } from '@millrace/text';

/** The value of what cannot be recorded. It never holds. */
export const UNKNOWABLE = '?';

const LARGEST_FILE = 256 * 1024 * 1024;

const digest = (value: unknown): string => digestOf(JSON.stringify([value]));

function contentsOf(file: string): string {
  const stats = fs.statSync(file);
  if (stats.isDirectory()) return '';
  if (!stats.isFile() || stats.size > LARGEST_FILE) return UNKNOWABLE;
  const bytes = fs.readFileSync(file);
  // The kernel's own files change without a trace in their size or times.
  return bytes.length === stats.size ? digestOf(bytes) : UNKNOWABLE;
}

function statsOf(file: string): string {
  const { size, mode, mtimeMs, ctimeMs, birthtimeMs } = fs.lstatSync(file);
  const target = fs.statSync(file, { throwIfNoEntry: false });
  return digest([size, mode, mtimeMs, ctimeMs, birthtimeMs, target?.ctimeMs]);
}

function namesIn(folder: string, isDeep: boolean): unknown[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .map((entry) => [
      entry.name,
      entry.isFile(),
      isDeep && entry.isDirectory() ? namesIn(path.join(folder, entry.name), true) : entry.isDirectory(),
    ]);
}

const ON_DISK: Record<string, (file: string) => string> = {
  file: contentsOf,
  stat: statsOf,
  entry: (file) => digest([fs.statSync(file).mode, path.relative(file, fs.realpathSync(file))]),
  listing: (folder) => digest(namesIn(folder, false)),
  tree: (folder) => digest(namesIn(folder, true)),
};

export const yearOf = (date: Date): string => `${date.getFullYear()} ${date.getUTCFullYear()}`;
export const dayOf = (date: Date): string => `${date.toDateString()} ${date.getUTCDate()}`;

const SYSTEM: Record<string, () => string> = {
  year: () => yearOf(new Date()),
  day: () => dayOf(new Date()),
  variables: () => digest(Object.keys(process.env).sort()),
  arguments: () => digest(process.argv),
  folder: () => process.cwd(),
  // Too many functions use these, too often, to be watched. So all code counts as reading them.
  machine: () => {
    const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
    return digest([locale, timeZone, process.env.TZ, process.platform, process.arch, process.version]);
  },
};

export const isOnDisk = (kind: string): boolean => Object.hasOwn(ON_DISK, kind);

/** What code would find if it made a read now. Paths are absolute. Anything that may be a secret is a digest. */
export function outsideValue(kind: string, subject: string): string {
  if (kind === 'env') return digest(process.env[subject]);
  if (kind === 'system') return SYSTEM[subject]?.() ?? UNKNOWABLE;
  return orUndefined(() => ON_DISK[kind]?.(subject) ?? UNKNOWABLE) ?? '';
}

/** The same for a fact of a project, which must not depend on where the project lies. */
export function valueInProject(root: string, kind: string, subject: string, asRead?: string): string {
  const value = asRead ?? outsideValue(kind, isOnDisk(kind) ? path.resolve(root, subject) : subject);
  return kind === 'system' && subject === 'folder' ? digest(path.relative(root, value)) : value;
}
