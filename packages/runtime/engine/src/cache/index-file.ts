import { took } from '../shortcuts.ts';
import type { StoredDigests } from './file-digests.ts';
import { linesOfRows, rowsOfLine } from './row-lines.ts';
import { readSealed, writeSealed } from './sealed-file.ts';
import { ownStatKeyAt } from './stat-keys.ts';
import type { StoredStage } from './stored.ts';

const NEWLINE = Buffer.from('\n');

/**
 * The cache's index. On disk: a line of JSON with the long lists left empty,
 * and then the lines of each list, ended by a blank one.
 */
export interface Index {
  /** The digest of the engine that wrote it. */
  engine: string;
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

function parse(bytes: Buffer): Index {
  let start = 0;
  const nextLine = (): Buffer => {
    const line = bytes.subarray(start, bytes.indexOf(NEWLINE, start) + 1);
    start += line.length;
    return line;
  };
  const index: Index = JSON.parse(nextLine().toString());
  for (const list of listsOf(index)) {
    for (let line = nextLine(); line.length > NEWLINE.length; line = nextLine())
      list.push(...rowsOfLine(line));
  }
  return index;
}

export function readIndex(file: string): Index | undefined {
  const known = latest;
  // A build changes what it is given; only writing it again makes it known.
  latest = undefined;
  if (known?.file === file && known.statKey && known.statKey === ownStatKeyAt(file)) {
    took('index in memory');
    return known.index;
  }
  const bytes = readSealed(file);
  return bytes && parse(bytes);
}

/** Says that the file on disk holds this index. */
export function vouchForIndex(file: string, index: Index): void {
  latest = { file, statKey: ownStatKeyAt(file), index };
}

export function writeIndex(file: string, index: Index): void {
  const stages = index.stages.map((stage) => ({ ...stage, tasks: [] }));
  const head = Buffer.from(`${JSON.stringify({ ...index, digests: [], stages })}\n`);
  writeSealed(file, [head, ...listsOf(index).flatMap((list) => [...linesOfRows(list), NEWLINE])]);
  vouchForIndex(file, index);
}
