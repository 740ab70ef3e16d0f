import fs from 'node:fs';
import path from 'node:path';
import { exif } from '@millrace/exif';
import { makeFolder, readFiles, throughStreams } from '@millrace/testing';
import { ExifTool } from 'exiftool-vendored';
import sharp from 'sharp';

let tool;
after(() => tool?.end());

function exiftool() {
  tool ??= new ExifTool({ maxProcs: 1, useMWG: false, taskTimeoutMillis: 50_000 });
  return tool;
}

function saved(bytes) {
  return path.join(makeFolder({ photo: bytes }), 'photo');
}

/** A picture of 48 by 32 pixels with no metadata. */
export function picture(channels = 3) {
  const pixels = Buffer.from(Array.from({ length: 48 * 32 * channels }, (_, index) => (index * 7) % 251));
  return sharp(pixels, { raw: { width: 48, height: 32, channels } });
}

/** Has ExifTool write tags. A Buffer is written as it is. */
export async function tagged(bytes, tags) {
  const file = saved(await bytes);
  const assignments = Object.entries(tags).map(([name, value]) =>
    Buffer.isBuffer(value) ? `-${name}<=${saved(value)}` : `-${name}=${value}`,
  );
  await exiftool().write(file, {}, { writeArgs: ['-m', '-overwrite_original', ...assignments] });
  return fs.readFileSync(file);
}

/** All that ExifTool finds, in embedded images too, as `{ 'Group:Name': value }`. */
export async function tagsOf(bytes) {
  const args = ['-a', '-u', '-G1', '-n', '-b', '-ee', '-validate', '-all', '--system:all'];
  const { SourceFile: _, errors, warnings, ...tags } = await exiftool().readRaw(saved(bytes), args);
  return tags;
}

export function binaryOf(value) {
  return Buffer.from(value.replace('base64:', ''), 'base64');
}

export const LOCATION = {
  'GPS:GPSLatitude': '48 51 29.137',
  'GPS:GPSLatitudeRef': 'N',
  'GPS:GPSLongitude': '2 17 40.243',
  'GPS:GPSLongitudeRef': 'E',
  'GPS:GPSAreaInformation': 'Secret garden',
  'XMP-exif:GPSLatitude': '48.858093',
  'XMP-exif:GPSLongitude': '2.294513',
};

/** Which of LOCATION's values are anywhere in the bytes, whether or not something points to them. */
export function tracesIn(bytes) {
  const numerators = [29137, 40243].flatMap((number) => {
    const big = Buffer.from(number.toString(16).padStart(8, '0'), 'hex');
    return [big, Buffer.from(big).reverse()];
  });
  return [...numerators, 'Secret garden', '48,51.48', '2,17.67', '48.858', '2.2945'].filter((trace) =>
    bytes.includes(trace),
  );
}

export function jpegSegment(marker, ...parts) {
  const segment = Buffer.concat([
    Buffer.from([0xff, marker, 0, 0]),
    ...parts.map((part) => Buffer.from(part)),
  ]);
  segment.writeUInt16BE(segment.length - 2, 2);
  return segment;
}

/** Puts a segment before the quantisation tables, after all metadata. */
export function withSegment(jpeg, segment) {
  let at = 2;
  while (jpeg[at + 1] >= 0xe0) at += 2 + jpeg.readUInt16BE(at + 2);
  return Buffer.concat([jpeg.subarray(0, at), segment, jpeg.subarray(at)]);
}

/** Runs one photo through `exif`, after any other streams. */
export async function run(name, bytes, options = { artist: 'Sam Example' }, earlier = []) {
  const folder = makeFolder({ [`content/${name}`]: await bytes });
  const { files, warnings, output } = await throughStreams(folder, [...earlier, exif(options)]);
  return { file: files[0], warnings, bytes: readFiles(output, null)[name] };
}
