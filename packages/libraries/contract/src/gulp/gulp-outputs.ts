import type { Problem } from '@millrace/text';
import { pathOf, type SiteFile } from '../file.ts';
import type { Rules } from '../rules.ts';

interface Output {
  path: string;
  owner: string;
  /** Two plain files may share a path on their way to a plugin that joins them. */
  needsOwnPath: boolean;
}

/** The paths that a stream has handed on: `dest` would let a later file overwrite an earlier one in silence. */
export class GulpOutputs {
  readonly #byPath = new Map<string, Output>();

  constructor(readonly rules: Rules) {}

  /** Notes a file, and describes its clash with an earlier one, if any. */
  add(file: SiteFile): Problem | undefined {
    const { source, madeBy } = file.origin;
    const path = pathOf(file);
    const owner = madeBy ? `the ${madeBy} step` : source;
    const needsOwnPath = madeBy !== undefined || this.rules.needsOwnPath(file);
    // As Windows and macOS see it.
    const key = path.normalize().toLowerCase();
    const other = this.#byPath.get(key);
    this.#byPath.set(key, { path, owner, needsOwnPath });
    if (!other || !(needsOwnPath || other.needsOwnPath)) return undefined;
    if (other.owner === owner && other.path === path) return undefined;
    const what =
      other.path === path
        ? `both become "${path}"`
        : `become "${other.path}" and "${path}", which are one file on Windows and macOS`;
    return {
      file: madeBy ? undefined : source,
      message: `${other.owner} and ${owner} ${what}.`.replace(/^the (?=.* step and )/, 'The '),
      remedy: this.rules.howToMove,
    };
  }
}
