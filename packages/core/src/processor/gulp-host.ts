import type { SiteFile } from '../file.ts';
import { projectPath } from '../paths.ts';
import { readClock, toSiteSettings } from '../settings.ts';
import { Disk } from './disk.ts';
import type { CommonOptions, Step } from './step.ts';
import type { Host } from './task-context.ts';

type Shared = Pick<CommonOptions, 'site' | 'data' | 'drafts'>;

/** Carries settings down a gulp pipeline, so that they are given once. Not enumerable: `clone` would copy it deeply. */
const SHARED = Symbol.for('millrace.shared');

type Carrier = { [SHARED]?: Shared };

/** The surroundings of a stream in a gulpfile, taken from its options and its first file. */
export class GulpHost {
  readonly host: Host;
  readonly #shared: Shared;

  constructor(step: Step, first: SiteFile | undefined) {
    const inherited =
      (first as Carrier | undefined)?.[SHARED] ?? (first?.origin as Carrier | undefined)?.[SHARED];
    const { site, data, drafts } = step.common;
    this.#shared = {
      site: { ...inherited?.site, ...site },
      data: { ...inherited?.data, ...data },
      drafts: drafts ?? inherited?.drafts,
    };
    const root = first?.cwd ?? process.cwd();
    this.host = {
      root,
      input: first ? projectPath(root, first.base) : '',
      output: '',
      site: toSiteSettings(this.#shared.site ?? {}),
      data: this.#shared.data ?? {},
      drafts: this.#shared.drafts ?? false,
      clock: readClock(),
      disk: new Disk(root),
    };
  }

  /** Also on the origin, which plugins that clone a file keep. */
  handOn(file: SiteFile): SiteFile {
    for (const carrier of [file, file.origin]) {
      Object.defineProperty(carrier, SHARED, { value: this.#shared, configurable: true, writable: true });
    }
    return file;
  }
}
