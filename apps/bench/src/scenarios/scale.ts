import { counted, type Figure, pair, type Series, type Sides, series, share } from '../figures.ts';
import { millrace } from '../generators/millrace.ts';
import { postsFor } from '../inputs/repeat.ts';
import { PostSite } from '../post-site.ts';
import type { Settings } from '../settings.ts';
import { interleaved } from '../site.ts';

type Kind = 'seconds' | 'megabytes';

/** Ten times the posts, against our own time. */
export async function scale({ size, corpora, runs, scratch }: Settings): Promise<Figure[]> {
  const large = new PostSite(millrace, scratch, postsFor(corpora, size * 10));
  const small = new PostSite(millrace, scratch, postsFor(corpora, size));
  const labelOf = (site: PostSite): string => counted(site.posts.count, 'post');
  for (const site of interleaved([large, small], runs)) await site.clear().time(labelOf(site));
  const seriesOf = (site: PostSite, kind: Kind): Series =>
    series(labelOf(site), site.samples(labelOf(site), kind));
  const both = (kind: Kind): Sides => pair(seriesOf(large, kind), seriesOf(small, kind));
  const name = `${counted(size * 10, 'post')}, cold`;
  return [share(name, 's', both('seconds'), 12), share(`${name}: peak memory`, 'MB', both('megabytes'))];
}
