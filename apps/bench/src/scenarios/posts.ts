import { across, counted, type Figure, share, speed } from '../figures.ts';
import { eleventy } from '../generators/eleventy.ts';
import { hugo } from '../generators/hugo.ts';
import { millrace } from '../generators/millrace.ts';
import { PostSite, postsFor } from '../post-site.ts';
import type { Settings } from '../settings.ts';
import { interleaved } from '../site.ts';

/** One layout and no highlighting: cold, with nothing changed, and with one body edited. */
export async function posts(settings: Settings): Promise<Figure[]> {
  const input = postsFor(settings);
  const generators = [millrace, hugo, ...(settings.eleventy ? [eleventy] : [])];
  const sites = generators.map((generator) => new PostSite(generator, settings.scratch, input));
  for (const site of interleaved(sites, settings.runs)) {
    await site.clear().time('cold');
    await site.time('nothing changed');
    await site.edit().time('one edit');
  }
  const name = counted(input.count, 'post');
  return [
    speed(`${name}, cold`, across(sites, 'cold'), 2),
    share(`${name}, cold: peak memory`, 'MB', across(sites, 'cold', 'megabytes'), 0.5),
    speed(`${name}, nothing changed`, across(sites, 'nothing changed'), 10),
    speed(`${name}, one body edited`, across(sites, 'one edit'), 6),
  ];
}
