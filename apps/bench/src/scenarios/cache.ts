import path from 'node:path';
import { counted, type Figure, pair, series, share } from '../figures.ts';
import { megabytesOnDisk } from '../files.ts';
import { millrace } from '../generators/millrace.ts';
import { postsFor } from '../inputs/repeat.ts';
import { PostSite } from '../post-site.ts';
import type { Settings } from '../settings.ts';

/** All that a built site keeps besides its output, against its posts. */
export function cacheSize(name: string, { folder, generator, sources }: PostSite): Figure {
  const kept = generator.caches.reduce((sum, cache) => sum + megabytesOnDisk(path.join(folder, cache)), 0);
  const sizes = pair(series('cache', [kept]), series('sources', [megabytesOnDisk(sources)]));
  return share(`${name}: cache on disk`, 'MB', sizes, 1);
}

/** One build is enough, since its size does not vary. */
export async function cache({ corpora, size, scratch }: Settings): Promise<Figure[]> {
  const site = new PostSite(millrace, scratch, postsFor(corpora, size));
  await site.time('cold');
  return [cacheSize(counted(size, 'post'), site)];
}
