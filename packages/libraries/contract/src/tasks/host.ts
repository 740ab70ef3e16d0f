import { dateParts, parseDate } from '@millrace/text';
import type { SiteFile } from '../file.ts';
import type { SiteSettings } from '../settings.ts';
import type { Catalog } from '../site/catalog.ts';
import type { CatalogRecord } from '../site/record.ts';
import type { Step } from '../step.ts';
import { Disk } from './disk.ts';

/** What stands behind the contexts of a step: a gulp stream's surroundings, or the engine's. */
export interface Host {
  readonly root: string;
  readonly input: string;
  readonly output: string;
  readonly site: SiteSettings;
  readonly data: Record<string, unknown>;
  readonly drafts: boolean;
  readonly clock: Date;
  readonly disk: Pick<Disk, 'read' | 'list' | 'named'> & Partial<Pick<Disk, 'namesakes'>>;
  readonly signal?: AbortSignal;
  readonly catalog?: Catalog;
  /** The files that the step matches, among the catalog's. */
  readonly members?: readonly CatalogRecord[];
  notesOn?(topic: string): unknown[];
  willBeEncoded?(file: SiteFile, after: Step): boolean;
  /** An earlier name of the same. */
  willBeRedrawn?(file: SiteFile, after: Step): boolean;
}

/** A host outside of any pipeline, but for what is given. */
export function hostWith(given: Partial<Host> & { root: string }): Host {
  const settings = { site: { language: 'en', timezone: 'UTC' }, data: {}, drafts: false, clock: new Date(0) };
  return { input: '', output: '', disk: new Disk(given.root), ...settings, ...given };
}

export function clockAt(host: Pick<Host, 'clock' | 'site'>, precision: string): Date {
  if (precision === 'exact') return new Date(host.clock);
  const { year, month, day } = dateParts(host.clock, host.site.timezone);
  return parseDate(precision === 'year' ? `${year}-1-1` : `${year}-${month}-${day}`, host.site.timezone)
    .date as Date;
}
