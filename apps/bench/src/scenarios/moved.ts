import fs from 'node:fs';
import path from 'node:path';
import { BenchError } from '../bench-error.ts';
import { across, type Figure, share, speed } from '../figures.ts';
import { millrace, ssg } from '../generators/millrace.ts';
import { MOVED_OUTPUT, ownGeneratorOf } from '../generators/own-generator.ts';
import { MovedSite } from '../moved-site.ts';
import { raceCold } from '../race.ts';
import { expectSameSite } from '../same-pages.ts';
import { progress, type Settings } from '../settings.ts';

/** Each site as it stands, cold, beside the generator that it was written for. */
export async function moved(settings: Settings): Promise<Figure[]> {
  if (settings.sites.length === 0) throw new BenchError('Name a MkDocs or Jekyll site with --site DIR.');
  const ours = { ...millrace, build: ssg('build', '--output', MOVED_OUTPUT) };
  const figures: Figure[] = [];
  for (const folder of settings.sites) {
    const own = ownGeneratorOf(folder, settings.programs);
    const name = `${path.basename(folder)}, cold`;
    progress(`  ${name}`);
    const sites = [ours, own].map((tool) => new MovedSite(tool, settings.scratch, fs.realpathSync(folder)));
    await raceCold(sites, settings, expectSameSite);
    figures.push(
      speed(name, across(sites, 'own', 'cold'), own.target),
      speed(`${name}: CPU time`, across(sites, 'own', 'cold', 'cpuSeconds')),
      share(`${name}: peak memory`, 'MB', across(sites, 'own', 'cold', 'megabytes')),
    );
  }
  return figures;
}
