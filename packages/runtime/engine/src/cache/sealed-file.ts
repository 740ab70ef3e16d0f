import fs from 'node:fs';
import { digestOf, digestOfChunks, orUndefined } from '@millrace/core';
import { withFile } from './file-digests.ts';
import { statOf } from './stat-keys.ts';

const FORMAT = 'millrace-cache 4';

/** Undefined when it is missing, damaged or of another format: that costs a full build and nothing more. */
export function readSealed(file: string): Buffer | undefined {
  const bytes = orUndefined(() => fs.readFileSync(file)) ?? Buffer.alloc(0);
  const rest = bytes.subarray(bytes.indexOf('\n') + 1);
  return bytes.toString('utf8', 0, bytes.length - rest.length) === `${FORMAT} ${digestOf(rest)}\n`
    ? rest
    : undefined;
}

/** Writes a file of the cache at one stroke, after a line with a digest of the rest. */
export function writeSealed(file: string, chunks: Buffer[]): void {
  withFile(`${file}.partial`, 'w', (descriptor) => {
    for (const chunk of [`${FORMAT} ${digestOfChunks(chunks)}\n`, ...chunks])
      fs.writeFileSync(descriptor, chunk);
  });
  if (statOf(file)?.isDirectory()) fs.rmSync(file, { recursive: true });
  fs.renameSync(`${file}.partial`, file);
}

export const readSealedJson = <Value>(file: string): Value | undefined =>
  JSON.parse(String(readSealed(file) ?? null)) ?? undefined;

export const writeSealedJson = (file: string, value: object): void =>
  writeSealed(file, [Buffer.from(JSON.stringify(value))]);
