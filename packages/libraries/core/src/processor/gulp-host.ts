import type { SiteFile } from '../file.ts';
import { type PageBefore, rememberPage } from '../pages/reconcile.ts';
import { projectPath } from '../paths.ts';
import { readClock, toSiteSettings } from '../settings.ts';
import { Disk } from './disk.ts';
import type { CommonOptions, Step } from './step.ts';
import type { Host } from './task-context.ts';

type Shared = Pick<CommonOptions, 'site' | 'data' | 'drafts'>;

/**
 * Carries settings down a gulp pipeline, so that they are given once. It is a function on the file's
 * origin, which both kinds of `clone` keep without copying the settings.
 */
const SHARED = Symbol.for('millrace.shared');
const HANDED_ON = Symbol.for('millrace.handedOn');

type Carrier = { [SHARED]?: () => Shared };

/** A page as it left our last stream, to tell what other plugins have changed since. */
export function pageHandedOn(file: SiteFile): PageBefore | undefined {
  return (file.page as { [HANDED_ON]?: PageBefore } | undefined)?.[HANDED_ON];
}

/** The surroundings of a stream in a gulpfile, taken from its options and its first file. */
export class GulpHost {
  readonly host: Host;
  readonly #shared: () => Shared;

  constructor(step: Step, first: SiteFile | undefined, signal: AbortSignal) {
    const inherited = (first?.origin as Carrier | undefined)?.[SHARED]?.();
    const { site, data, drafts } = step.common;
    const shared = {
      site: { ...inherited?.site, ...site },
      data: { ...inherited?.data, ...data },
      drafts: drafts ?? inherited?.drafts,
    };
    this.#shared = () => shared;
    const root = first?.cwd ?? process.cwd();
    this.host = {
      root,
      input: first ? projectPath(root, first.base) : '',
      output: '',
      site: toSiteSettings(shared.site ?? {}),
      data: shared.data ?? {},
      drafts: shared.drafts ?? false,
      clock: readClock(),
      disk: new Disk(root),
      signal,
    };
  }

  handOn(file: SiteFile): SiteFile {
    (file.origin as Carrier)[SHARED] = this.#shared;
    if (file.page)
      Object.defineProperty(file.page, HANDED_ON, { value: rememberPage(file), configurable: true });
    return file;
  }
}
