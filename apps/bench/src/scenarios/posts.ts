import { across, counted, type Figure, share, speed } from '../figures.ts';
import { millrace } from '../generators/millrace.ts';
import { postsFor } from '../inputs/repeat.ts';
import { PostSite } from '../post-site.ts';
import { race } from '../race.ts';
import type { Settings } from '../settings.ts';

/** Every side's site with one layout and no highlighting. */
function plainSites(
  { corpora, hugos, baselines, scratch }: Settings,
  count: number,
): { name: string; sites: PostSite[] } {
  const input = postsFor(corpora, count);
  const sites = [millrace, ...hugos, ...baselines].map(
    (generator) => new PostSite(generator, scratch, input),
  );
  return { name: counted(input.count, 'post'), sites };
}

/** Cold, with nothing changed, and with one body edited. */
export async function posts(settings: Settings): Promise<Figure[]> {
  const { name, sites } = plainSites(settings, settings.size);
  await race(sites, settings, ['nothing changed', 'one edit']);
  return [
    speed(`${name}, cold`, across(sites, 'hugo', 'cold'), 2),
    share(`${name}, cold: peak memory`, 'MB', across(sites, 'hugo', 'cold', 'megabytes'), 0.2),
    speed(`${name}, nothing changed`, across(sites, 'hugo', 'nothing changed'), 15),
    speed(`${name}, one edit`, across(sites, 'hugo', 'one edit'), 10),
  ];
}

/** A tenth of the posts, against Hugo. */
export async function medium(settings: Settings): Promise<Figure[]> {
  const { name, sites } = plainSites(settings, settings.size / 10);
  await race(sites, settings);
  return [speed(`${name}, cold`, across(sites, 'hugo', 'cold'), 1)];
}

/** A hundredth of the posts, where starting up is most of the time, against the baseline. */
export async function small(settings: Settings): Promise<Figure[]> {
  const { name, sites } = plainSites(settings, settings.size / 100);
  await race(sites, settings);
  return [speed(`${name}, cold`, across(sites, 'baseline', 'cold'), 2)];
}
