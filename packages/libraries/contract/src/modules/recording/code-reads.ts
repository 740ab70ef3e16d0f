import path from 'node:path';
import { toPosix } from '@millrace/text';
import { Trace } from '../../tasks/trace.ts';
import { isOnDisk, outsideValue, UNKNOWABLE, valueInProject } from '../outside-values.ts';
import { takeImports } from './imports.ts';
import { type Read, ReadLog } from './read-log.ts';

/** Every result rests on every read, so past this many the record would grow as the square of the site. */
const MOST_READS = 256;

/** What a module and its packages have read so far, as facts of a project. */
export class CodeReads extends Trace {
  override readonly values: Map<string, string> = new Map();
  #version = -1;

  constructor(
    readonly log: ReadLog,
    readonly root: string,
  ) {
    super();
  }

  #inProject({ kind, subject, value }: Read): Read {
    const isPath = kind === 'package' || isOnDisk(kind);
    return {
      kind,
      subject: isPath ? toPosix(path.relative(this.root, subject)) : subject,
      value: valueInProject(this.root, kind, subject, value),
    };
  }

  #add({ kind, subject, value }: Read): void {
    const key = `${kind}:${subject}`;
    this.facts.add(key);
    // Two packages may have found different things.
    if (kind !== 'package')
      this.values.set(key, (this.values.get(key) ?? value) === value ? value : UNKNOWABLE);
  }

  override refresh(): void {
    takeImports();
    if (this.#version === ReadLog.version) return;
    this.#version = ReadLog.version;
    this.facts.clear();
    this.values.clear();
    for (const log of this.log.all()) {
      for (const doubt of log.doubts.values()) this.facts.add(`always:${doubt}`);
      for (const read of log.reads.values()) {
        if (this.values.size >= MOST_READS) {
          this.facts.add(`always:${this.log.name} reads more than ${MOST_READS} things by itself`);
          break;
        }
        this.#add(this.#inProject(read));
      }
    }
  }

  /** All that can be compared later, however much that is. A package counts by its manifest. */
  list(): Read[] {
    takeImports();
    const reads = [...this.log.all()].flatMap((log) => [...log.reads.values()]);
    return reads.map((read) => {
      if (read.kind !== 'package') return this.#inProject(read);
      const subject = path.join(read.subject, 'package.json');
      return this.#inProject({ kind: 'file', subject, value: outsideValue('file', subject) });
    });
  }

  /** Whether an earlier list still holds. If so its files count as read, so that a watcher knows of them. */
  adopt(reads: Read[]): boolean {
    if (reads.some(({ kind, subject, value }) => valueInProject(this.root, kind, subject) !== value))
      return false;
    for (const { kind, subject, value } of reads)
      if (isOnDisk(kind)) this.log.read(kind, path.resolve(this.root, subject), value);
    return true;
  }
}
