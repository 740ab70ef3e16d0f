import { projectPath } from '@millrace/text';
import type { SiteFile } from '../file.ts';
import { readClock, toSiteSettings } from '../settings.ts';
import type { CommonOptions, Step } from '../step.ts';
import { Disk } from '../tasks/disk.ts';
import type { Host } from '../tasks/host.ts';

type Shared = Pick<CommonOptions, 'site' | 'data' | 'drafts'>;

/**
 * Carries settings down a gulp pipeline, so that they are given once. It is a function on the file's
 * origin, which both kinds of `clone` keep without copying the settings.
 */
const SHARED = Symbol.for('millrace.shared');
const HANDED_ON = Symbol.for('millrace.handedOn');

type Carrier = { [SHARED]?: () => Shared; [HANDED_ON]?: () => unknown };

/** A file as it left our last stream, to tell what other plugins have changed since. */
export function asHandedOn(file: SiteFile): unknown {
  return (file.origin as Carrier)[HANDED_ON]?.();
}

/** The surroundings of a stream in a gulpfile, taken from its options and its first file. */
export class GulpHost {
  readonly host: Host;
  readonly #shared: () => Shared;

  constructor(
    readonly step: Step,
    first: SiteFile | undefined,
    signal: AbortSignal,
  ) {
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
    const before = this.step.rules.remember(file);
    const carried: Carrier = { [SHARED]: this.#shared, [HANDED_ON]: () => before };
    file.origin = { ...file.origin, ...carried };
    return file;
  }
}
