import { type Blocks, hasText, positionsOf } from './blocks.ts';
import { readMetadata } from './metadata.ts';
import { type ExifFacts, readExif } from './read-exif.ts';
import { TAG } from './tags.ts';
import { entryOf, TiffReader } from './tiff-reader.ts';

/** The pixels of the JPEG that starts here, if it is one that decoders read. Raw data is a lossless JPEG, and is not. */
function areaOfJpeg(bytes: Buffer, start: number): number {
  for (let at = start + 2, count = 0; count < 64 && bytes[at] === 0xff && at + 10 < bytes.length; count++) {
    const marker = bytes[at + 1] as number;
    if (marker >= 0xc0 && marker <= 0xc2)
      return bytes[at + 4] === 8 && bytes[at + 9] === 3
        ? bytes.readUInt16BE(at + 5) * bytes.readUInt16BE(at + 7)
        : 0;
    if (marker < 0xe0 && ![0xc4, 0xdb, 0xdd].includes(marker)) return 0;
    at += 2 + bytes.readUInt16BE(at + 2);
  }
  return 0;
}

/** Every maker puts a JPEG of the picture into its raw files, each in another place. The largest comes first. */
export function previewsIn(raw: Buffer): Buffer[] {
  const found = [...positionsOf(raw, '\xff\xd8\xff')].map((at) => ({ at, area: areaOfJpeg(raw, at) }));
  return found
    .filter(({ area }) => area > 0)
    .sort((a, b) => b.area - a.area)
    .slice(0, 8)
    .map(({ at }) => raw.subarray(at));
}

/** The TIFF structure that most raw formats are, some under a number of their own. */
function asTiff(raw: Buffer): Buffer | undefined {
  if (!hasText(raw, 'II') && !hasText(raw, 'MM')) return undefined;
  const start = Buffer.from(raw.subarray(0, 4 * 1024 * 1024));
  start.write(hasText(raw, 'II') ? '*\0' : '\0*', 2, 'latin1');
  return start;
}

/** Canon's CR3 has the main directory and that of the exposure in two boxes. */
function factsOfCr3(raw: Buffer): ExifFacts {
  const [main, shot] = ['CMT1', 'CMT2'].map((name) => {
    const at = raw.subarray(0, 1024 * 1024).indexOf(name);
    return at < 4 ? undefined : raw.subarray(at + 4, at - 4 + raw.readUInt32BE(at - 4));
  });
  return { ...readExif(shot, true), ...readExif(main) };
}

/** A raw file's metadata: its blocks, and what is known beyond them. */
export function readRaw(raw: Buffer, preview: Buffer | undefined): Blocks & { facts: ExifFacts } {
  const exif = asTiff(raw);
  const tiff = exif && new TiffReader(exif);
  let inPreview: Blocks | undefined;
  try {
    inPreview = preview && readMetadata(preview);
  } catch {
    // A decoder may make do with a preview that is not whole.
  }
  const facts = { ...readExif(inPreview?.exif), ...(exif ? readExif(exif) : factsOfCr3(raw)) };
  return { xmp: tiff?.value(entryOf(tiff.first(), TAG.xmp)) ?? inPreview?.xmp, facts };
}
