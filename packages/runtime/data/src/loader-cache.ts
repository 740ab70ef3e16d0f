import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { digestOf, type ImportedModule } from '@millrace/core';
import type { Reading } from './loader-input.ts';

export interface CacheEntry {
  /** The digest of the loader's code, with all that it imports from the project. */
  code: string;
  savedAt: number;
  readings: Reading[];
  /** What it read without being given it. */
  reads: ReturnType<ImportedModule['reads']['list']>;
  value: unknown;
}

const FORMAT = 'millrace data 3';

function headerFor(payload: Buffer): string {
  return `${FORMAT} ${digestOf(payload)}\n`;
}

/** Undefined for an entry that is missing, damaged or another version's. */
export async function readEntry(path: string): Promise<CacheEntry | undefined> {
  try {
    const bytes = await readFile(path);
    const start = bytes.indexOf('\n') + 1;
    const payload = bytes.subarray(start);
    return bytes.toString('latin1', 0, start) === headerFor(payload) ? deserialize(payload) : undefined;
  } catch {
    return undefined;
  }
}

/** Not JSON, which would bring dates back as text. Renamed into place, since two builds may share it. */
export async function writeEntry(path: string, entry: CacheEntry): Promise<void> {
  const payload = serialize(entry);
  const temporary = `${path}.${randomUUID()}.tmp`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(temporary, [headerFor(payload), payload]);
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}
