import { across, counted, type Figure, share, speed } from '../figures.ts';
import { millrace } from '../generators/millrace.ts';
import { postsFor } from '../inputs/repeat.ts';
import { BlogSite } from '../post-site.ts';
import { race } from '../race.ts';
import type { Settings } from '../settings.ts';

/** Highlighting, tags, pagination, previous and next, a feed and a sitemap. */
export async function blog(settings: Settings): Promise<Figure[]> {
  const input = postsFor(settings.corpora, settings.size);
  const sites = [millrace, ...settings.hugos].map(
    (generator) => new BlogSite(generator, settings.scratch, input),
  );
  await race(sites, settings, ['one edit']);
  const name = `Blog of ${counted(input.count, 'post')}`;
  return [
    speed(`${name}, cold`, across(sites, 'hugo', 'cold'), 1.5),
    share(`${name}, cold: peak memory`, 'MB', across(sites, 'hugo', 'cold', 'megabytes')),
    speed(`${name}, one edit`, across(sites, 'hugo', 'one edit'), 5),
  ];
}
