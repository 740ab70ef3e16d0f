import { type BlockChanges, type Contents, EXIF_PREFIX } from '../blocks.ts';
import { iptcIn, withIptc } from '../photoshop.ts';
import { isTiff } from '../tiff-reader.ts';
import {
  APP0,
  isFrameHeader,
  isKind,
  joinJpeg,
  type Kind,
  MAX_PAYLOAD,
  makeSegment,
  payloadsOf,
  type Segment,
  splitJpeg,
} from './jpeg-segments.ts';
import { EXTENSION, readJpegXmp, XMP, xmpSegments } from './jpeg-xmp.ts';

const EXIF: Kind = [0xe1, EXIF_PREFIX];
/** A few cameras get the prefix's last byte wrong. */
const ANY_EXIF: Kind = [0xe1, 'Exif\0'];
export const PHOTOSHOP: Kind = [0xed, 'Photoshop 3.0\0'];

/** The most EXIF that one segment holds. More is split over several, which few readers understand. */
export const JPEG_EXIF_LIMIT: number = MAX_PAYLOAD - EXIF_PREFIX.length;

/** The parts of each EXIF block. They share memory with the segments. */
export function exifBlocksOf(segments: Segment[]): Buffer[][] {
  const blocks: Buffer[][] = [];
  for (const payload of payloadsOf(segments, ANY_EXIF)) {
    const part = payload.subarray(1);
    if (isTiff(part) || blocks.length === 0) blocks.push([]);
    blocks.at(-1)?.push(part);
  }
  return blocks;
}

function spread(kind: Kind, block: Buffer | null): Segment[] {
  const size = MAX_PAYLOAD - kind[1].length;
  const segments: Segment[] = [];
  for (let at = 0; block && at < block.length; at += size) {
    segments.push(makeSegment(kind, block.subarray(at, at + size)));
  }
  return segments;
}

export function readJpeg(bytes: Buffer): Contents {
  const { segments } = splitJpeg(bytes);
  const frame = segments.find(isFrameHeader)?.bytes;
  const blocks = exifBlocksOf(segments).map((parts) => Buffer.concat(parts));
  return {
    width: frame?.readUInt16BE(7),
    height: frame?.readUInt16BE(5),
    exif: blocks.find(isTiff) ?? blocks[0],
    xmp: readJpegXmp(segments),
    iptc: iptcIn(Buffer.concat(payloadsOf(segments, PHOTOSHOP))),
  };
}

/** The order is JFIF if it came first, EXIF, XMP, IPTC, then the rest as it was. */
export function writeJpeg(bytes: Buffer, { exif, xmp, iptc }: BlockChanges): Buffer {
  const jpeg = splitJpeg(bytes);
  const { segments } = jpeg;
  const ofKinds = (...kinds: Kind[]): Segment[] =>
    segments.filter((segment) => kinds.some((kind) => isKind(segment, kind)));
  const resources = Buffer.concat(payloadsOf(segments, PHOTOSHOP));
  const blocks = [
    exif === undefined ? ofKinds(ANY_EXIF) : spread(EXIF, exif),
    xmp === undefined ? ofKinds(XMP, EXTENSION) : xmp ? xmpSegments(xmp, segments) : [],
    iptc === undefined ? ofKinds(PHOTOSHOP) : spread(PHOTOSHOP, withIptc(resources, iptc)),
  ];
  const old = new Set(ofKinds(ANY_EXIF, XMP, EXTENSION, PHOTOSHOP));
  const rest = segments.filter((segment) => !old.has(segment));
  const lead = segments.findIndex(({ marker }) => marker !== APP0);
  return joinJpeg(jpeg, [...rest.slice(0, lead), ...blocks.flat(), ...rest.slice(lead)]);
}
