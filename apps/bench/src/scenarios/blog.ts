import { across, counted, type Figure, share, speed } from '../figures.ts';
import { hugo } from '../generators/hugo.ts';
import { millrace } from '../generators/millrace.ts';
import { BlogSite, postsFor } from '../post-site.ts';
import type { Settings } from '../settings.ts';
import { interleaved } from '../site.ts';

/** Highlighting, tags, pagination, previous and next, a feed and a sitemap. */
export async function blog(settings: Settings): Promise<Figure[]> {
  const input = postsFor(settings);
  const sites = [millrace, hugo].map((generator) => new BlogSite(generator, settings.scratch, input));
  for (const site of interleaved(sites, settings.runs)) {
    await site.clear().time('cold');
    await site.edit().time('one edit');
  }
  const name = `Blog of ${counted(input.count, 'post')}`;
  return [
    speed(`${name}, cold`, across(sites, 'cold'), 1.5),
    share(`${name}, cold: peak memory`, 'MB', across(sites, 'cold', 'megabytes')),
    speed(`${name}, one body edited`, across(sites, 'one edit'), 5),
  ];
}
