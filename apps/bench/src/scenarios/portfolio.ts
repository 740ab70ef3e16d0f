import fs from 'node:fs';
import { BenchError } from '../bench-error.ts';
import { across, counted, type Figure, speed } from '../figures.ts';
import { PHOTO, type Tool } from '../generators/generator.ts';
import { millrace } from '../generators/millrace.ts';
import { seededPhoto } from '../inputs/photos.ts';
import { versionOf } from '../processes.ts';
import type { Settings } from '../settings.ts';
import { interleaved, Site } from '../site.ts';

/** It is told heights, and crops its smallest size to a square. */
function thumbsupAt(program: string): Tool {
  const version = versionOf(
    [program, '--version'],
    'Install thumbsup, or say where it is with --thumbsup PATH.',
  );
  const flags = `--input albums --output public --thumb-size 360 --small-size 720 --large-size 1536 --photo-quality ${PHOTO.quality}`;
  return { name: `thumbsup ${version}`, side: 'own', build: [program, ...flags.split(' ')], caches: [] };
}

class AlbumSite extends Site<Tool> {
  count = 0;

  async check(): Promise<void> {
    const { default: sharp } = await import('sharp');
    const photos = fs
      .readdirSync(this.outputPath(), { recursive: true, encoding: 'utf8' })
      .filter((name) => /photo-.*jpg$/.test(name));
    const sizes = await Promise.all(
      photos.map((name) => sharp(fs.readFileSync(this.outputPath(name))).metadata()),
    );
    for (const wanted of [360, 720, 1536]) {
      const made = sizes.filter(({ height }) => height === wanted).length;
      if (made !== this.count)
        throw new BenchError(
          `${this.generator.name} wrote ${made} photos ${wanted} pixels high, not ${this.count}.`,
        );
    }
  }
}

/** A bare folder of photos made into a whole site, with three sizes of each, beside thumbsup. */
export async function portfolio({
  photos,
  runs,
  peerSeconds,
  programs,
  scratch,
}: Settings): Promise<Figure[]> {
  const sites = [millrace, thumbsupAt(programs.thumbsup)].map((tool) => new AlbumSite(tool, scratch, {}));
  for (const site of sites)
    for (; site.count < photos; site.count++)
      site.write(`albums/trip/photo-${site.count}.jpg`, await seededPhoto(site.count));
  for (const site of interleaved(sites, runs))
    if (site.isDue('cold', peerSeconds)) await site.clear().time('cold');
  return [speed(`A portfolio of ${counted(photos, 'photo')} of 12 MP`, across(sites, 'own', 'cold'), 1)];
}
