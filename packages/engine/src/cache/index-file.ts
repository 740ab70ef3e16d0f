import fs from 'node:fs';
import { digestOf } from '@millrace/core';
import { digestOfChunks } from '@millrace/core/host';
import type { StoredDigests } from './file-digests.ts';
import type { StoredPrints } from './package-prints.ts';
import type { StoredStage } from './stage-memory.ts';
import { ownStampAt } from './stamps.ts';

const FORMAT = 'millrace-cache 1';
const NEWLINE = Buffer.from('\n');

/** The cache's index. On disk: a line with a digest of the rest, then a line of JSON for each part. */
export interface Index {
  /** The print of the engine that wrote it. */
  engine: { print: string };
  packages: StoredPrints;
  digests: StoredDigests;
  stages: StoredStage[];
}

/** Parts that have not changed are written back from the bytes that they were read from. */
const lines = new WeakMap<object, Buffer>();
/** A process that builds again and again, as `ssg watch` does, need not parse what it has just written. */
let latest: { file: string; stamp: string | undefined; index: Index } | undefined;

function parse(bytes: Buffer): Index | undefined {
  let start = bytes.indexOf(NEWLINE) + 1;
  if (bytes.toString('utf8', 0, start) !== `${FORMAT} ${digestOf(bytes.subarray(start))}\n`) return undefined;
  const parts: object[] = [];
  while (start < bytes.length) {
    const line = bytes.subarray(start, bytes.indexOf(NEWLINE, start));
    const part = JSON.parse(line.toString());
    lines.set(part, line);
    parts.push(part);
    start += line.length + 1;
  }
  const [engine, packages, digests, ...stages] = parts;
  return { engine, packages, digests, stages } as Index;
}

/** Undefined when it is missing, damaged or of another format: that costs a full build and nothing more. */
export function readIndex(file: string): Index | undefined {
  const known = latest;
  // A build changes what it is given; only writing it again makes it known.
  latest = undefined;
  if (known?.file === file && known.stamp && known.stamp === ownStampAt(file)) return known.index;
  try {
    return parse(fs.readFileSync(file));
  } catch {
    return undefined;
  }
}

/** Says that the file on disk holds this index. */
export function vouchForIndex(file: string, index: Index): void {
  latest = { file, stamp: ownStampAt(file), index };
}

export function writeIndex(file: string, index: Index, changedInPlace: Iterable<object>): void {
  for (const part of changedInPlace) lines.delete(part);
  const chunks = [index.engine, index.packages, index.digests, ...index.stages].flatMap((part) => {
    if (!lines.has(part)) lines.set(part, Buffer.from(JSON.stringify(part)));
    return [lines.get(part) as Buffer, NEWLINE];
  });
  const descriptor = fs.openSync(`${file}.partial`, 'w');
  try {
    for (const chunk of [`${FORMAT} ${digestOfChunks(chunks)}\n`, ...chunks])
      fs.writeFileSync(descriptor, chunk);
  } finally {
    fs.closeSync(descriptor);
  }
  fs.renameSync(`${file}.partial`, file);
  vouchForIndex(file, index);
}
