import { counted, type Figure, type Series, series, share } from '../figures.ts';
import { millrace } from '../generators/millrace.ts';
import { seededPosts } from '../inputs/posts.ts';
import { PostSite } from '../post-site.ts';
import type { Settings } from '../settings.ts';
import { interleaved } from '../site.ts';

/** Ten times the posts, against our own time. */
export async function scale({ posts, runs, scratch }: Settings): Promise<Figure[]> {
  const sites = [posts * 10, posts].map((count) => new PostSite(millrace, scratch, seededPosts(count)));
  const labelOf = (site: PostSite): string => counted(site.posts.count, 'post');
  for (const site of interleaved(sites, runs)) await site.clear().time(labelOf(site));
  const both = (kind: 'seconds' | 'megabytes'): Series[] =>
    sites.map((site) => series(labelOf(site), site.samples(labelOf(site), kind)));
  const name = `${counted(posts * 10, 'post')}, cold`;
  return [share(name, 's', both('seconds'), 12), share(`${name}: peak memory`, 'MB', both('megabytes'))];
}
