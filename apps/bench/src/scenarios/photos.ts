import { across, counted, type Figure, type Series, series, share, speed } from '../figures.ts';
import { hugo } from '../generators/hugo.ts';
import { millrace } from '../generators/millrace.ts';
import { PhotoSite } from '../photo-site.ts';
import { DEFAULTS, type Settings } from '../settings.ts';
import { interleaved } from '../site.ts';

/** One run is enough, since memory does not vary with the machine's load as time does. */
async function peakMemory(count: number, scratch: string): Promise<Series> {
  const label = counted(count, 'photo');
  const site = await PhotoSite.create(millrace, scratch, count);
  await site.time(label);
  return series(label, site.samples(label, 'megabytes'));
}

/** Resizing and watermarking beside Hugo, then our memory for 20 photos and for 200. */
export async function photos({ photos: count, runs, scratch }: Settings): Promise<Figure[]> {
  const sites = [
    await PhotoSite.create(millrace, scratch, count),
    await PhotoSite.create(hugo, scratch, count),
  ];
  for (const site of interleaved(sites, runs)) await site.clear().time('cold');
  const few = Math.round((count * 20) / DEFAULTS.photos);
  const memory = [await peakMemory(few * 10, scratch), await peakMemory(few, scratch)];
  const name = `${counted(count, 'photo')} of 12 MP`;
  return [
    speed(`${name}, resized and marked`, across(sites, 'cold'), 2.5),
    share(`${name}: peak memory`, 'MB', across(sites, 'cold', 'megabytes')),
    share(`${counted(few * 10, 'photo')}: peak memory`, 'MB', memory, 1.25),
  ];
}
