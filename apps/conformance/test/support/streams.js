import path from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { makeFolder } from '@millrace/testing';
import Vinyl from 'vinyl';

export const cwd = makeFolder();
const base = path.join(cwd, 'content');

export function vinyl(name, contents, more = {}) {
  const bytes = typeof contents === 'string' ? Buffer.from(contents) : contents;
  return new Vinyl({ cwd, base, path: path.join(base, name), contents: bytes, ...more });
}

/** Collects files, and lets the event loop turn after each, so that the streams before it fill up. */
export function slowConsumer(files) {
  return new Writable({
    objectMode: true,
    highWaterMark: 1,
    write(file, _encoding, done) {
      files.push(file);
      setImmediate(done);
    },
  });
}

export async function through(source, ...streams) {
  const files = [];
  for (const stream of streams) stream.on('warning', () => {});
  await pipeline(Array.isArray(source) ? Readable.from(source) : source, ...streams, slowConsumer(files));
  return files;
}

export const nameOf = (file) => file.relative.replaceAll(path.sep, '/');

export const numbered = (count) =>
  Array.from({ length: count }, (_, index) => String(index).padStart(3, '0'));
