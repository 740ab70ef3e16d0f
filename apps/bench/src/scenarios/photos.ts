import { across, counted, type Figure, pair, type Series, series, share, speed } from '../figures.ts';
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
export async function photos({
  photos: count,
  runs,
  peerSeconds,
  hugos,
  scratch,
}: Settings): Promise<Figure[]> {
  const sites: PhotoSite[] = [];
  for (const generator of [millrace, ...hugos]) sites.push(await PhotoSite.create(generator, scratch, count));
  for (const site of interleaved(sites, runs)) {
    if (site.isDue('cold', peerSeconds)) await site.clear().time('cold');
  }
  const few = Math.round((count * 20) / DEFAULTS.photos);
  const memory = pair(await peakMemory(few * 10, scratch), await peakMemory(few, scratch));
  const name = `${counted(count, 'photo')} of 12 MP`;
  return [
    speed(`${name}, resized and marked`, across(sites, 'hugo', 'cold'), 3),
    share(`${name}: peak memory`, 'MB', across(sites, 'hugo', 'cold', 'megabytes')),
    share(`${counted(few * 10, 'photo')}: peak memory`, 'MB', memory, 1.25),
  ];
}
