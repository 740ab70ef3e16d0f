import { positionsOf } from './blocks.ts';
import { boxesOf } from './formats/boxes.ts';

const ISO_6709 = /[+-]\d{2,6}\.\d{1,20}[+-]\d{3,7}\.\d{1,20}(?:[+-][\d.]{1,20})?\/?/g;
const LOCATION_BOXES = ['\xa9xyz', 'loci'];
/** Tracks that log a position among the video's frames. */
const TELEMETRY = ['camm', 'gpmd'];

function blankHeader(movie: Buffer): void {
  for (const at of LOCATION_BOXES.flatMap((type) => [...positionsOf(movie, type)])) {
    const end = at < 4 ? 0 : at - 4 + movie.readUInt32BE(at - 4);
    if (end < at + 4 || end > movie.length) continue;
    movie.fill(0, at, end).write('free', at, 'latin1');
  }
  // Apple keeps the same text in a list of keys and values.
  for (const { index, 0: text } of movie.toString('latin1').matchAll(ISO_6709)) {
    movie.fill(0, index, index + text.length);
  }
}

/** Blanks, in place, the position in any MP4 or QuickTime video within the bytes, as a motion photo has. */
export function blankVideoLocation(bytes: Buffer): void {
  let done = 0;
  for (const at of positionsOf(bytes, 'ftyp')) {
    if (at - 4 < done || bytes.readUInt32BE(at - 4) < 8) continue;
    const boxes = boxesOf(bytes, at - 4);
    const movie = boxes.find(({ type }) => type === 'moov')?.data;
    if (!movie) continue;
    done = movie.byteOffset + movie.length - bytes.byteOffset;
    blankHeader(movie);
    if (!TELEMETRY.some((name) => movie.includes(name))) continue;
    for (const { type, data } of boxes) if (type === 'mdat') data.fill(0);
  }
}
