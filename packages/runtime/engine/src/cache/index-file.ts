import fs from 'node:fs';
import { digestOf } from '@millrace/core';
import { digestOfChunks } from '@millrace/core/run';
import { took } from '../shortcuts.ts';
import type { StoredDigests } from './file-digests.ts';
import type { StoredPackages } from './package-digests.ts';
import { linesOfRows, rowsOfLine } from './row-lines.ts';
import { ownStatKeyAt } from './stat-keys.ts';
import type { StoredStage } from './stored.ts';

const FORMAT = 'millrace-cache 3';
const NEWLINE = Buffer.from('\n');

/**
 * The cache's index. On disk: a line with a digest of the rest, a line of JSON with the long lists left empty,
 * and then the lines of each list, ended by a blank one.
 */
export interface Index {
  /** The digest of the engine that wrote it. */
  engine: string;
  packages: StoredPackages;
  digests: StoredDigests;
  /** How many files held its bytes when it was last tidied. */
  files: number;
  stages: StoredStage[];
}

/** A process that builds again and again, as `ssg watch` does, need not parse what it has just written. */
let latest: { file: string; statKey: string | undefined; index: Index } | undefined;

function listsOf({ digests, stages }: Index): object[][] {
  return [digests, ...stages.map(({ tasks }) => tasks)];
}

function parse(bytes: Buffer): Index | undefined {
  let start = 0;
  const nextLine = (): Buffer => {
    const line = bytes.subarray(start, bytes.indexOf(NEWLINE, start) + 1);
    start += line.length;
    return line;
  };
  if (nextLine().toString() !== `${FORMAT} ${digestOf(bytes.subarray(start))}\n`) return undefined;
  const index: Index = JSON.parse(nextLine().toString());
  for (const list of listsOf(index)) {
    for (let line = nextLine(); line.length > NEWLINE.length; line = nextLine())
      list.push(...rowsOfLine(line));
  }
  return index;
}

/** Undefined when it is missing, damaged or of another format: that costs a full build and nothing more. */
export function readIndex(file: string): Index | undefined {
  const known = latest;
  // A build changes what it is given; only writing it again makes it known.
  latest = undefined;
  if (known?.file === file && known.statKey && known.statKey === ownStatKeyAt(file)) {
    took('index in memory');
    return known.index;
  }
  try {
    return parse(fs.readFileSync(file));
  } catch {
    return undefined;
  }
}

/** Says that the file on disk holds this index. */
export function vouchForIndex(file: string, index: Index): void {
  latest = { file, statKey: ownStatKeyAt(file), index };
}

export function writeIndex(file: string, index: Index): void {
  const stages = index.stages.map((stage) => ({ ...stage, tasks: [] }));
  const chunks = [
    Buffer.from(`${JSON.stringify({ ...index, digests: [], stages })}\n`),
    ...listsOf(index).flatMap((list) => [...linesOfRows(list), NEWLINE]),
  ];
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
