import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { distrust, type Note, probe } from './probe.ts';
import type { ReadLog } from './read-log.ts';

/** A result that came with a change to the disk cannot stand in for a run. */
const UNRECORDABLE =
  'appendFile chmod chown copyFile cp createWriteStream glob link lutimes mkdir mkdtemp rename rm rmdir statfs symlink truncate unlink utimes watch watchFile writeFile WriteStream';

function noteAt(log: ReadLog, target: unknown, ...kinds: string[]): void {
  if (target === 0) log.doubt('reads the standard input');
  const isUrl = target instanceof URL && target.protocol === 'file:';
  // A descriptor was noted when it was opened.
  if (!isUrl && typeof target !== 'string' && !Buffer.isBuffer(target)) return;
  const file = isUrl ? fileURLToPath(target) : String(target);
  if (!path.isAbsolute(file)) log.read('system', 'folder');
  for (const kind of kinds) log.read(kind, path.resolve(file));
}

const reads =
  (kind: string): Note =>
  (log, [target]) =>
    noteAt(log, target, kind);

const lists: Note = (log, [target, options]) =>
  noteAt(log, target, (options as { recursive?: boolean } | undefined)?.recursive ? 'tree' : 'listing');

const opens: Note = (log, [target, flags]) => {
  const { O_WRONLY, O_RDWR } = fs.constants;
  const writes =
    typeof flags === 'number'
      ? flags & (O_WRONLY | O_RDWR)
      : typeof flags === 'string' && /[wa+]/.test(flags);
  if (writes) log.doubt('opens a file for writing');
  else noteAt(log, target, 'file', 'stat');
};

const NOTES: Record<string, Note> = {
  readFile: reads('file'),
  createReadStream: reads('file'),
  ReadStream: reads('file'),
  openAsBlob: reads('file'),
  read: reads('file'),
  open: opens,
  stat: reads('stat'),
  lstat: reads('stat'),
  readlink: reads('stat'),
  exists: reads('entry'),
  access: reads('entry'),
  realpath: reads('entry'),
  readdir: lists,
  opendir: lists,
};

export function probeFiles(): void {
  for (const holder of [fs, fs.promises]) {
    for (const [name, note] of Object.entries(NOTES)) {
      probe(holder, name, note);
      probe(holder, `${name}Sync`, note);
    }
    distrust(holder, UNRECORDABLE.replace(/\w+/g, '$& $&Sync'), 'fs.');
  }
  for (const holder of [fs.realpath, fs.realpathSync]) probe(holder, 'native', reads('entry'));
  probe(process, 'loadEnvFile', (log, [file = '.env']) => noteAt(log, file, 'file'));
}
