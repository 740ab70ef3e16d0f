import { compilePatterns, type Diagnostic, type Problem } from '@millrace/core';
import type { Host, Note, Trace } from '@millrace/core/run';
import type { BlobStore } from '../cache/blobs.ts';
import { FactReader } from '../cache/facts.ts';
import type { Reads, StoredFile } from '../cache/stored.ts';
import type { Stage } from '../plan/stages.ts';
import type { Surroundings } from '../run/host.ts';
import { Task, withDecoding } from '../run/task.ts';
import type { Entry, FileState } from './entry.ts';
import { FileCodec } from './file-codec.ts';

export interface TaskResult {
  /** Of the contents that were in fact read; '' for `end`. Undefined when the task failed. */
  inputDigest?: string;
  files: StoredFile[];
  reads: Reads[];
  diagnostics: Diagnostic[];
  notes?: Note[];
  dropped?: string[];
  ms: number[];
}

/** The result of a task that could not be run to its end. */
export function failure(problem: Problem): TaskResult {
  return { files: [], reads: [], diagnostics: [{ severity: 'error', ...problem }], ms: [] };
}

/** Runs the tasks of one stage, and stores what they make. The main thread and every worker use this same code. */
export class Tasks {
  readonly reader: FactReader;
  readonly codec: FileCodec;
  readonly #staysUnread: (path: string) => boolean;

  constructor(
    readonly steps: Stage['steps'],
    host: Host & Surroundings,
    blobs: BlobStore,
    /** What the steps' modules read by themselves. */
    readonly reads: readonly Trace[],
  ) {
    this.reader = new FactReader(withDecoding(host, steps));
    this.codec = new FileCodec(host, blobs);
    const { unread = [] } = steps.length === 1 ? steps[0].traits : {};
    this.#staysUnread = unread.length > 0 ? compilePatterns(unread) : () => false;
  }

  async #attempt(
    source: string | undefined,
    work: (task: Task) => Promise<Partial<TaskResult>>,
  ): Promise<TaskResult> {
    const task = new Task(this.steps, this.reader.host);
    for (const reads of this.reads) task.shared.add(reads);
    const {
      inputDigest,
      files = [],
      dropped,
    } = (await work(task).catch((error) => task.fail(error, source))) ?? {};
    const [reads, diagnostics, notes] = [this.reader.readsOf(task), task.allDiagnostics(), task.allNotes()];
    return { inputDigest, files, reads, diagnostics, notes, dropped, ms: task.ms };
  }

  runOn(state: FileState): Promise<TaskResult> {
    return this.#attempt(state.origin.source, async (task) => {
      const opened = this.codec.open(state, this.#staysUnread(state.path));
      const files = (await task.runOn(opened.file)).map((file) => this.codec.close(file, opened));
      return { inputDigest: opened.digest, files };
    });
  }

  runEnd(): Promise<TaskResult> {
    return this.#attempt(undefined, async (task) => {
      const { made, dropped } = await task.runEnd();
      const files = made.map((file) => this.codec.close(file));
      return { inputDigest: '', files, dropped: dropped.map((record) => (record as Entry).id) };
    });
  }
}
