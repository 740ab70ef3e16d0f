import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { joinPath, orUndefined, projectPath, SiteError, type Warn } from '@millrace/text';
import type Vinyl from 'vinyl';
import type { Traits } from '../definition.ts';
import { pathOf, type SiteFile } from '../file.ts';

/** Directories, files that were not read, and files with no path pass through a step untouched. */
export function isWorkable(file: Vinyl): boolean {
  return !file.isNull() && Boolean(file.path);
}

/** Gives a vinyl from anywhere the properties that processors count on. */
export function adopt(vinyl: Vinyl): SiteFile {
  const file = vinyl as SiteFile;
  file.data ??= {};
  if (!file.origin) {
    const [first = file.path] = file.history;
    const original = projectPath(file.base, first);
    const relative = original.startsWith('../') ? pathOf(file) : original;
    file.origin = { source: joinPath(projectPath(file.cwd, file.base), relative), relative };
  }
  return file;
}

export const isTooLarge = (file: Vinyl): boolean => file.isStream() && (file.stat?.size ?? 0) >= 2 ** 31;

export async function bufferContents(file: Vinyl): Promise<void> {
  if (!file.isStream()) return;
  if (isTooLarge(file)) {
    throw new SiteError({
      message: 'A file of 2 GB or more can only be copied.',
      remedy: 'Exclude it from this step.',
    });
  }
  const stream = file.contents;
  // Streams of gulp 4's time cannot be iterated, but all can be piped.
  const readable = new PassThrough();
  stream.on('error', (error) => readable.destroy(error)).pipe(readable);
  (file as Vinyl).contents = await buffer(readable);
}

const REPLACEMENT_CHARACTER = Buffer.from('\uFFFD');

/** Text may hold a replacement character that its author typed; only the file on disk can tell. */
function isTextOnDisk({ history: [path] }: SiteFile): boolean {
  return path !== undefined && !!orUndefined(() => isUtf8(readFileSync(path)));
}

/**
 * gulp 5's `src()` decodes every file as UTF-8, and replaces the bytes that are not. A damaged photo
 * is an error in a step that only passes it on too, since nothing else would tell.
 */
export function checkDecoding(file: SiteFile, traits: Traits | undefined, warn: Warn): void {
  const { contents, stat } = file;
  if (file.taken || !Buffer.isBuffer(contents) || !stat || contents.length <= stat.size) return;
  if (!contents.includes(REPLACEMENT_CHARACTER) || !isUtf8(contents) || isTextOnDisk(file)) return;
  const problem = {
    message: "gulp's src() read this file as UTF-8, which it is not, and so damaged it.",
    remedy: 'Pass { encoding: false } to src().',
  };
  if (traits?.binary || contents.includes(0)) throw new SiteError(problem);
  if (traits) warn(problem);
}
