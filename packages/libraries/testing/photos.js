/** Makes and judges photos. */
import fs from 'node:fs';
import path from 'node:path';
import { crc32 } from 'node:zlib';
import { ExifTool } from 'exiftool-vendored';
import sharp from 'sharp';
import { makeFolder, readFiles, throughStreams } from './index.js';

export { sharp };

let exiftool;
after(() => exiftool?.end());

async function withExifTool(contents, task) {
  exiftool ??= new ExifTool({ maxProcs: 1, taskTimeoutMillis: 50_000, spawnTimeoutMillis: 50_000 });
  const file = path.join(makeFolder({ photo: contents }), 'photo');
  return task(file);
}

/** Every tag as ExifTool reads it, by names such as `EXIF:Artist`. */
export function tagsOf(contents) {
  return withExifTool(contents, (file) => exiftool.readRaw(file, ['-G', '-a', '-n']));
}

/** The photo after ExifTool has applied assignments such as `Artist=Sam`. */
export function tagged(contents, ...assignments) {
  return withExifTool(contents, async (file) => {
    const writeArgs = ['-overwrite_original', ...assignments.map((assignment) => `-${assignment}`)];
    await exiftool.write(file, {}, { writeArgs });
    return fs.readFileSync(file);
  });
}

export const PLACE = 'Secret Cove';
export const LOCATION = [
  'EXIF:GPSLatitude=51.5',
  'EXIF:GPSLatitudeRef=N',
  `EXIF:GPSMapDatum=${PLACE}`,
  'XMP:GPSLatitude=51.5 N',
  `XMP:GPSMapDatum=${PLACE}`,
];
export const AUTHORSHIP = ['EXIF:Artist=Zoë Example', 'EXIF:Copyright=Kiln & Co', 'XMP:Title=Blue pot'];

export function plain(width, height, background = '#446688', channels = 3) {
  return sharp({ create: { width, height, channels, background } });
}

/** Detail everywhere, so that each further lossy encode shows. */
export function textured(width, height) {
  const data = Buffer.alloc(width * height * 3);
  for (let at = 0; at < data.length; at++) {
    const [x, y] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width)];
    data[at] = 110 + 50 * Math.sin(x / 3 + (at % 3)) + 50 * Math.cos((y * x) / 900);
  }
  return sharp(data, { raw: { width, height, channels: 3 } });
}

/** Displays as 400 × 200 and blue, with a red top left corner, however it is stored. */
export async function oriented(orientation) {
  const corner = await plain(100, 100, 'red').png().toBuffer();
  const upright = await plain(400, 200, 'navy')
    .composite([{ input: corner, left: 0, top: 0 }])
    .png()
    .toBuffer();
  const angle = [0, 0, 180, 180, 270, 270, 90, 90][orientation - 1];
  const mirrored = await sharp(upright).flop([2, 4, 5, 7].includes(orientation)).toBuffer();
  return sharp(mirrored).rotate(angle).withMetadata({ orientation }).jpeg().toBuffer();
}

export async function animation(format = 'gif') {
  const frames = await Promise.all(
    ['navy', 'maroon', 'green'].map((c) => plain(300, 200, c).png().toBuffer()),
  );
  return sharp(frames, { join: { animated: true } })
    .toFormat(format, { delay: [100, 200, 300], loop: 4 })
    .toBuffer();
}

/** A PNG that announces one frame of animation, which is its picture. */
export async function animatedPng() {
  const png = await plain(300, 200).png().toBuffer();
  const chunk = (type, ...numbers) => {
    const bytes = Buffer.concat([Buffer.from(`\0\0\0\0${type}`)], type === 'acTL' ? 20 : 38);
    bytes.writeUInt32BE(bytes.length - 12);
    for (const [index, number] of numbers.entries()) bytes.writeUInt32BE(number, 8 + index * 4);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  return Buffer.concat([png.subarray(0, 33), chunk('acTL', 1), chunk('fcTL', 0, 300, 200), png.subarray(33)]);
}

/** The colour that a viewer shows at a point, in sRGB. */
export async function colourAt(contents, left, top) {
  return [...(await sharp(contents).extract({ left, top, width: 1, height: 1 }).raw().toBuffer())];
}

export function isNear(colour, expected, tolerance = 8) {
  return expected.every((value, channel) => Math.abs(colour[channel] - value) <= tolerance);
}

/** Runs `{ name: contents }` through streams; `outputs` has the same shape. */
export async function run(photos, streams, { others = {}, src } = {}) {
  const inContent = Object.entries(photos).map(([name, contents]) => [`content/${name}`, contents]);
  const folder = makeFolder({ ...Object.fromEntries(inContent), ...others });
  const result = await throughStreams(folder, streams, src);
  return { ...result, outputs: readFiles(result.output, null) };
}

/** 128 by 64, red on the left and blue on the right. sharp cannot write this format. */
export const HEIC = Buffer.from(
  'AAAAHGZ0eXBoZWljAAAAAG1pZjFoZWljbWlhZgAAAUJtZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAA' +
    'AA5waXRtAAAAAAABAAAAImlsb2MAAAAAREAAAQABAAAAAAFmAAEAAAAAAAAAKAAAACNpaW5mAAAAAAABAAAAFWluZmUCAAAAAAEA' +
    'AGh2YzEAAAAAwmlwcnAAAACkaXBjbwAAAHhodmNDAQNwAAAAAAAAAAAAHvAA/P34+AAADwMgAAEAGEABDAH//wNwAAADAJAAAAMA' +
    'AAMAHroCQCEAAQArQgEBA3AAAAMAkAAAAwAAAwAeoBAgQWW6kkprm4EBAwIAAAMAAgAAAwACECIAAQAHRAHBcrAiQAAAABRpc3Bl' +
    'AAAAAAAAAIAAAABAAAAAEHBpeGkAAAAAAwgICAAAABZpcG1hAAAAAAAAAAEAAQOBAoMAAAAwbWRhdAAAACQoAa8ZgPd8hTf/+KGH' +
    '/mta/6/BXita7//cdrX62zX/hxPRrJg=',
  'base64',
);
