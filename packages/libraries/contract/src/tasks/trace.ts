import type { Diagnostic } from '@millrace/text';
import { remembered } from '@millrace/text';
import type { CatalogRecord } from '../site/record.ts';

/** What a step leaves for the `finish` steps. */
export interface Note {
  topic: string;
  value: unknown;
}

/** The topic of notes that are shown to the user. */
export const ADVICE = 'advice';

/**
 * What one task read and reported. A fact is `kind:argument`:
 *
 *   file:PATH  folder:PATH  package:FOLDER                 the file system
 *   named:PATH  namesakes:PATH                             the names in a folder that are like one
 *   site:KEY  data:KEY  env:NAME  clock:PRECISION  drafts:  the build's settings
 *   passed:MILLISECONDS                                    whether the build's time has reached this one
 *   query:KIND:ARGUMENT  members:  notes:TOPIC             the catalog, and what other steps noted
 *   entry:PATH  stat:PATH  listing:PATH  tree:PATH         the file system, as a site's code sees it by itself
 *   system:NAME                                            the date, and what else such code asks the machine
 *   always:REASON                                          something that cannot be recorded
 */
export class Trace {
  readonly facts = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly notes: Note[] = [];
  fields: Map<string, Set<CatalogRecord>> | undefined;
  /** Traces of memoised values that the task used. They may still grow, so they are merged last. */
  readonly shared = new Set<Trace>();
  /** Only for what a module has read by itself: what it found, which may have been in an earlier build. */
  readonly values: ReadonlyMap<string, string> | undefined;

  /** Such a trace catches up with its module here. */
  refresh(): void {}

  addField(field: string, record: CatalogRecord): void {
    this.fields ??= new Map();
    remembered(this.fields, field, () => new Set()).add(record);
  }

  /** This trace and all that it shares in. */
  all(): Set<Trace> {
    const traces = new Set<Trace>([this]);
    for (const trace of traces) {
      trace.refresh();
      for (const shared of trace.shared) traces.add(shared);
    }
    return traces;
  }

  allNotes(): Note[] {
    return [...this.all()].flatMap((trace) => trace.notes);
  }

  allDiagnostics(): Diagnostic[] {
    return [...this.all()].flatMap((trace) => trace.diagnostics);
  }
}
