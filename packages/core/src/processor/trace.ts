import type { CatalogRecord } from '../catalog/record.ts';
import type { Diagnostic } from '../diagnostics.ts';

/**
 * What one task read and reported. A fact is `kind:argument`:
 *
 *   file:PATH  named:PATH  folder:PATH  package:FOLDER     the file system
 *   site:KEY  data:KEY  env:NAME  clock:PRECISION  drafts:  the build's settings
 *   passed:MILLISECONDS                                    whether the build's time has reached this one
 *   query:KIND:ARGUMENT  members:                          the catalog
 *   always:REASON                                          something that cannot be recorded
 */
export class Trace {
  readonly facts = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  fields: Map<string, Set<CatalogRecord>> | undefined;
  /** Traces of memoised values that the task used. They may still grow, so they are merged last. */
  readonly shared = new Set<Trace>();

  addField(field: string, record: CatalogRecord): void {
    this.fields ??= new Map();
    const records = this.fields.get(field);
    if (records) records.add(record);
    else this.fields.set(field, new Set([record]));
  }

  /** This trace and all that it shares in. */
  all(): Set<Trace> {
    const traces = new Set<Trace>([this]);
    for (const trace of traces) for (const shared of trace.shared) traces.add(shared);
    return traces;
  }

  allDiagnostics(): Diagnostic[] {
    return [...this.all()].flatMap((trace) => trace.diagnostics);
  }
}
