import path from 'node:path';
import { digestOf, orUndefined } from '@millrace/core';
import { Disk } from '@millrace/core/run';
import { digestOfFile, type FileDigests } from './file-digests.ts';
import { statKeyOf, statOf } from './stat-keys.ts';

const ABSENT = '';
const UNSETTLED = 'changed while being read';

/** Notes the digest of the very bytes that steps were given, so that a save during a build is not missed. */
export class WatchedDisk extends Disk {
  readonly #seen = new Map<string, string>();
  /** The stat index, once the cache is open. */
  digests: FileDigests | undefined;

  override read(file: string): Buffer | undefined {
    const bytes = super.read(file);
    const digest = bytes ? digestOf(bytes) : ABSENT;
    this.#seen.set(file, (this.#seen.get(file) ?? digest) === digest ? digest : UNSETTLED);
    return bytes;
  }

  digestAsRead(file: string): string {
    return this.#seen.get(file) ?? this.digestNow(file);
  }

  digestNow(file: string): string {
    const absolute = path.resolve(this.root, file);
    const stats = statOf(absolute);
    if (!stats?.isFile()) return ABSENT;
    const statKey = statKeyOf(stats);
    const digest = this.digests?.known(file, statKey) ?? orUndefined(() => digestOfFile(absolute));
    if (digest) this.digests?.remember(file, statKey, digest);
    return digest ?? 'unreadable';
  }
}
