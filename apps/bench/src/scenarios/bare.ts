import { across, counted, type Figure, share, speed } from '../figures.ts';
import { millrace } from '../generators/millrace.ts';
import type { Corpus } from '../inputs/corpus.ts';
import { postsFor } from '../inputs/repeat.ts';
import { BareSite } from '../post-site.ts';
import { race } from '../race.ts';
import { progress, type Settings } from '../settings.ts';
import { cacheSize } from './cache.ts';

async function bareFolder(settings: Settings, corpus?: Corpus): Promise<Figure[]> {
  const input = postsFor(corpus ? [corpus] : [], settings.size / 10);
  const name = `Bare folder, ${counted(input.count, 'post')}${corpus ? ` of ${corpus.name}` : ''}`;
  progress(`  ${name}`);
  const sites = [millrace, ...settings.baselines].map(
    (generator) => new BareSite(generator, settings.scratch, input),
  );
  await race(sites, settings, ['one edit']);
  return [
    speed(`${name}, cold`, across(sites, 'baseline', 'cold'), 4),
    share(`${name}, cold: peak memory`, 'MB', across(sites, 'baseline', 'cold', 'megabytes'), 0.5),
    speed(`${name}, one edit`, across(sites, 'baseline', 'one edit'), 15),
    cacheSize(name, sites[0] as BareSite),
  ];
}

/** Theme and search, against the baseline. Each folder is timed alone, since search's cost depends on the language. */
export async function bare(settings: Settings): Promise<Figure[]> {
  if (settings.corpora.length === 0) return bareFolder(settings);
  const figures: Figure[] = [];
  for (const corpus of settings.corpora) figures.push(...(await bareFolder(settings, corpus)));
  return figures;
}
