import { type Diagnostic, pathOf, type SiteFile } from '@millrace/core';
import {
  type FileProperties,
  type Host,
  type Note,
  runFileHook,
  type Step,
  Trace,
  toDiagnostics,
} from '@millrace/core/run';
import type { BlobStore } from '../cache/blobs.ts';
import type { FactReader } from '../cache/facts.ts';
import type { Reads, StoredFile } from '../cache/stored.ts';
import { took } from '../shortcuts.ts';
import { describeSystemError } from '../system-errors.ts';
import type { FileState } from './entry.ts';
import { type Closed, FileCodec } from './file-codec.ts';

export interface TaskResult {
  /** Of the contents that were in fact read. Undefined when the task failed. */
  inputDigest: string | undefined;
  files: StoredFile[];
  /** By file, where any has properties that cannot be stored. */
  unstorable: (FileProperties | undefined)[] | undefined;
  reads: Reads[];
  diagnostics: Diagnostic[];
  notes?: Note[];
  /** By step; negative for one that did not match. */
  ms: number[];
}

/** The result of a task that was never run to its end. */
export function failure(diagnostics: Diagnostic[], reads: Reads[] = [], ms: number[] = []): TaskResult {
  return { inputDigest: undefined, files: [], unstorable: undefined, reads, diagnostics, ms };
}

export function storedAndNot(closed: Closed[]): Pick<TaskResult, 'files' | 'unstorable'> {
  const unstorable = closed.some((file) => file.unstorable)
    ? closed.map((file) => file.unstorable)
    : undefined;
  return { files: closed.map((file) => file.stored), unstorable };
}

/** Lets a step skip its encode when a later one of the same stage is sure to make its own. */
export function withDecoding(host: Host, steps: readonly Step[]): Host {
  const willBeEncoded = (file: SiteFile, after: Step): boolean => {
    const later = steps
      .slice(steps.indexOf(after) + 1)
      .filter((step) => step.matches(pathOf(file), file.origin));
    const isEncoded = later.find((step) => step.traits.decoded !== 'keeps')?.traits.decoded === 'encodes';
    if (isEncoded) took('skipped encode');
    return isEncoded;
  };
  return { ...host, willBeEncoded };
}

/** Runs the `file` hooks of one stage. The main thread and every worker use this same code. */
export class FileTasks {
  readonly #codec: FileCodec;

  constructor(
    readonly steps: readonly Step[],
    readonly reader: FactReader,
    blobs: BlobStore,
    /** What the steps' modules read by themselves. */
    readonly reads: readonly Trace[] = [],
  ) {
    this.#codec = new FileCodec(reader.host, blobs);
  }

  async run(state: FileState): Promise<TaskResult> {
    const { steps, reader } = this;
    const trace = new Trace();
    for (const reads of this.reads) trace.shared.add(reads);
    const ms = steps.map(() => -1);
    let current = steps[0] as Step;
    try {
      const opened = this.#codec.open(state);
      let files = [opened.file];
      for (const [index, step] of steps.entries()) {
        current = step;
        const outputs: SiteFile[] = [];
        for (const file of files) {
          if (steps.length > 1 && !step.matches(pathOf(file), file.origin)) {
            outputs.push(file);
            continue;
          }
          const start = performance.now();
          for (const output of await runFileHook(step, file, reader.host, trace)) outputs.push(output);
          ms[index] = Math.max(0, ms[index] as number) + performance.now() - start;
        }
        files = outputs;
      }
      const { files: stored, unstorable } = storedAndNot(
        files.map((file) => this.#codec.close(file, opened)),
      );
      const diagnostics = trace.allDiagnostics();
      return {
        inputDigest: opened.contents.digest,
        files: stored,
        unstorable,
        reads: reader.readsOf(trace),
        diagnostics,
        notes: trace.allNotes(),
        ms,
      };
    } catch (error) {
      const errors = toDiagnostics(describeSystemError(error, reader.host.root), {
        file: state.origin.source,
        step: current.name,
      });
      return failure([...trace.allDiagnostics(), ...errors], reader.readsOf(trace), ms);
    }
  }
}
