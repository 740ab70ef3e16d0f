import { outsideValue, UNKNOWABLE } from '../outside-values.ts';

export interface Read {
  kind: string;
  subject: string;
  /** What the code found when it first looked, which is what it may remember. */
  value: string;
}

let isQuiet = false;

/** Whether what is being read now is read for the record's own sake. */
export const isBookkeeping = (): boolean => isQuiet;

export function quietly<Result>(work: () => Result): Result {
  const before = isQuiet;
  isQuiet = true;
  try {
    return work();
  } finally {
    isQuiet = before;
  }
}

/**
 * All that one module of a site, or one package, has read since it was loaded. Code may remember anything,
 * so a result rests on all of it, and not only on what was read while that result was made.
 */
export class ReadLog {
  /** Goes up with any change to any log. */
  static version = 0;

  readonly reads = new Map<string, Read>();
  /** The logs of what it has imported. */
  readonly imports = new Set<ReadLog>();
  /** Each makes results run every time, for as long as it is here. */
  readonly doubts = new Map<unknown, string>();

  constructor(readonly name: string) {}

  read(kind: string, subject: string, asRead?: string): void {
    const key = `${kind}:${subject}`;
    if (this.reads.has(key)) return;
    const value = asRead ?? quietly(() => outsideValue(kind, subject));
    if (value === UNKNOWABLE && kind === 'file') this.doubt(`reads ${subject}, which cannot be compared`);
    else this.reads.set(key, { kind, subject, value });
    ReadLog.version++;
  }

  doubt(deed: string, token: unknown = deed): void {
    if (this.doubts.has(token)) return;
    this.doubts.set(token, `${this.name} ${deed}`);
    ReadLog.version++;
  }

  dispel(token: unknown): void {
    if (this.doubts.delete(token)) ReadLog.version++;
  }

  addImport(log: ReadLog): void {
    if (this.imports.has(log)) return;
    this.imports.add(log);
    ReadLog.version++;
  }

  /** This log and those of all that it imports, however indirectly. */
  all(): Set<ReadLog> {
    const logs = new Set<ReadLog>([this]);
    for (const log of logs) for (const imported of log.imports) logs.add(imported);
    return logs;
  }

  /** The reads that would find something else now, with what they would find. */
  changes(): Read[] {
    return [...this.reads.values()].flatMap((read) => {
      if (read.kind === 'package') return [];
      const value = quietly(() => outsideValue(read.kind, read.subject));
      return value === read.value ? [] : [{ ...read, value }];
    });
  }

  /** For when the code is about to be loaded afresh, and so forgets what it found. */
  catchUp(): void {
    for (const read of this.changes()) this.reads.set(`${read.kind}:${read.subject}`, read);
    ReadLog.version++;
  }
}

/** By the name in their stack frames. */
export const moduleLogs: Map<string, ReadLog> = new Map();
/** By folder. Only packages that a site's code has imported have one. */
export const packageLogs: Map<string, ReadLog> = new Map();
/** For reads with no caller, as in `promise.then(readFile)`. They count for all code. */
export const strayLog: ReadLog = new ReadLog('a callback');
