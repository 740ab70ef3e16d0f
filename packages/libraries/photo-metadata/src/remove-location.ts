import { type Format, hasText, positionsOf, withoutExifPrefix } from './blocks.ts';
import { blankEmbeddedLocation, COORDINATE_NAME, removeGps, removeXmpLocation } from './embedded-location.ts';
import { boxesOf } from './formats/boxes.ts';
import { readGif } from './formats/gif.ts';
import { exifInItem } from './formats/heif.ts';
import { metadataItemsOf } from './formats/heif-items.ts';
import { exifBlocksOf, PHOTOSHOP } from './formats/jpeg.ts';
import { isKind, joinJpeg, type Kind, payloadsOf, splitJpeg } from './formats/jpeg-segments.ts';
import { EXTENSION, extensionId, extensionsOf, XMP } from './formats/jpeg-xmp.ts';
import { blockIn, joinPng, keywordOf, payloadOf, splitPng, withPayload } from './formats/png.ts';
import { splitWebp } from './formats/webp.ts';
import { blankIptcPlaces } from './iptc.ts';
import { formatOf, readMetadata } from './metadata.ts';
import { md5, RESOURCE, resourcesOf } from './photoshop.ts';
import { TAG } from './tags.ts';
import { TiffEditor } from './tiff-editor.ts';
import { entryOf } from './tiff-reader.ts';
import { blankVideoLocation } from './video-location.ts';
import { blankProperties, editXmpText } from './xmp.ts';

export interface LocationOptions {
  /** Also remove the city, country and the like that XMP and IPTC name. */
  placeNames?: boolean;
}

const PLACE_NAME =
  /^(?:City|State|ProvinceState|Country(?:Code|Name)?|Sublocation|Location(?:Created|Shown)?)$/;
const CONTENT_CREDENTIALS: Kind = [0xeb, 'JP'];

/** Signed claims cannot be edited, so they go whole if they quote a position. */
function quotesPosition(claims: Buffer): boolean {
  return claims.includes('GPSLatitude') || claims.includes('GPSLongitude');
}

/** Edits a block that is stored in parts, without changing its length. */
function editParts(parts: Buffer[], edit: (block: Buffer) => void): void {
  const block = Buffer.concat(parts);
  edit(block);
  let at = 0;
  for (const part of parts) at += block.copy(part, 0, at);
}

/** Each method blanks one kind of block in place, so that nothing around it has to move. */
class Eraser {
  constructor(readonly options: LocationOptions) {}

  exif = (block: Buffer): void => {
    const tiff = new TiffEditor(withoutExifPrefix(block));
    // What cannot be read cannot be searched, and may hold anything.
    if (!tiff.first()) block.fill(0);
    removeGps(tiff);
    // Pages that share a value would otherwise have it searched over and over.
    const done = new Set<number>();
    for (const directory of tiff.reachable()) {
      for (const name of ['xmp', 'iptc', 'photoshop'] as const) {
        const value = tiff.value(entryOf(directory, TAG[name]));
        if (!value || done.has(value.byteOffset)) continue;
        done.add(value.byteOffset);
        this[name](value);
      }
    }
    blankEmbeddedLocation(block);
  };

  xmp = (block: Buffer): void => {
    removeXmpLocation(block).copy(block);
    if (!this.options.placeNames) return;
    editXmpText(block, (text) => blankProperties(text, (_prefix, name) => PLACE_NAME.test(name))).copy(block);
  };

  iptc = (block: Buffer): void => {
    if (hasText(block, '8BIM')) this.photoshop(block);
    else if (this.options.placeNames) blankIptcPlaces(block);
  };

  photoshop = (block: Buffer): void => {
    const resources = resourcesOf(block);
    const digest = resources.find(({ id }) => id === RESOURCE.iptcDigest)?.data;
    for (const { id, data } of resources) {
      if (id === RESOURCE.exif) removeGps(new TiffEditor(data));
      if (id !== RESOURCE.iptc || !this.options.placeNames) continue;
      const isCurrent = digest?.equals(md5(data));
      blankIptcPlaces(data);
      if (digest && isCurrent) md5(data).copy(digest);
    }
    blankEmbeddedLocation(block);
  };

  unknown = (bytes: Buffer): void => {
    blankEmbeddedLocation(bytes);
    blankVideoLocation(bytes);
  };
}

function fromJpeg(bytes: Buffer, erase: Eraser): Buffer {
  const jpeg = splitJpeg(bytes);
  const { segments } = jpeg;
  for (const parts of exifBlocksOf(segments)) editParts(parts, erase.exif);
  editParts(payloadsOf(segments, PHOTOSHOP), erase.photoshop);
  for (const packet of payloadsOf(segments, XMP)) erase.xmp(packet);
  const xmpSegments = segments.filter((segment) => isKind(segment, XMP) || isKind(segment, EXTENSION));
  for (const [id, parts] of extensionsOf(segments)) {
    const before = Buffer.concat(parts);
    editParts(parts, erase.xmp);
    const after = Buffer.concat(parts);
    if (after.equals(before)) continue;
    // An extension is known by its digest.
    const newId = extensionId(after);
    for (const segment of xmpSegments) {
      for (const at of positionsOf(segment.bytes, id)) segment.bytes.write(newId, at, 'latin1');
    }
  }
  for (const segment of segments) {
    if (segment.marker >= 0xe0 && !isKind(segment, EXTENSION))
      blankEmbeddedLocation(segment.bytes.subarray(4));
  }
  erase.unknown(jpeg.trailer);
  if (!quotesPosition(Buffer.concat(payloadsOf(segments, CONTENT_CREDENTIALS)))) return bytes;
  return joinJpeg(
    jpeg,
    segments.filter((segment) => !isKind(segment, CONTENT_CREDENTIALS)),
  );
}

function fromPng(bytes: Buffer, erase: Eraser): Buffer {
  const { chunks, trailer } = splitPng(bytes);
  erase.unknown(trailer);
  const kept = chunks.flatMap((chunk) => {
    // ImageMagick repeats each EXIF tag as text, under a keyword such as exif:GPSLatitude.
    const name = keywordOf(chunk)?.split(':').at(-1) ?? '';
    if (COORDINATE_NAME.test(name) || (chunk.type === 'caBX' && quotesPosition(chunk.data))) return [];
    const block = blockIn(chunk);
    if (!block) return chunk;
    const before = payloadOf(chunk);
    const after = Buffer.from(before);
    erase[block](after);
    return after.equals(before) ? chunk : withPayload(chunk, after);
  });
  return joinPng(kept, trailer);
}

function fromWebp(bytes: Buffer, erase: Eraser): void {
  const { chunks, trailer } = splitWebp(bytes);
  for (const { type, data } of chunks) {
    if (type === 'EXIF') erase.exif(data);
    else if (type.startsWith('XMP')) erase.xmp(data);
    else if (type === 'PSAI') erase.photoshop(data);
    else if (type === 'C2PA' && quotesPosition(data)) {
      data.fill(0);
      bytes.write('JUNK', data.byteOffset - bytes.byteOffset - 8, 'latin1');
    }
  }
  erase.unknown(trailer);
}

function fromHeif(bytes: Buffer, erase: Eraser): void {
  for (const { block, parts } of metadataItemsOf(bytes)) {
    editParts(parts, block === 'xmp' ? erase.xmp : (item) => erase.exif(exifInItem(item)));
  }
  for (const { type, data, start } of boxesOf(bytes)) {
    if (type !== 'uuid' || !data.includes('c2pa') || !quotesPosition(data)) continue;
    data.fill(0);
    bytes.write('free', start + 4, 'latin1');
  }
  erase.unknown(bytes);
}

/** An eraser that changes the file's length returns the new file. */
const BY_FORMAT: Record<Format, (bytes: Buffer, erase: Eraser) => unknown> = {
  jpeg: fromJpeg,
  png: fromPng,
  webp: fromWebp,
  avif: fromHeif,
  heif: fromHeif,
  tiff: (bytes, erase) => erase.exif(bytes),
  bigtiff: blankEmbeddedLocation,
  gif: (bytes, erase) => erase.xmp(readGif(bytes).xmp ?? Buffer.alloc(0)),
  bmp: () => undefined,
};

/**
 * Returns the file without coordinates: not in its metadata, nor in that of the thumbnails, further images
 * and video that it carries. Returns the same Buffer if there were none.
 */
export function removeLocation(bytes: Buffer, options: LocationOptions = {}): Buffer {
  const format = formatOf(bytes);
  if (!format) return bytes;
  // It throws for a damaged file, as the erasers of these two do themselves.
  if (format !== 'jpeg' && format !== 'png') readMetadata(bytes);
  const copy = Buffer.from(bytes);
  const rebuilt = BY_FORMAT[format](copy, new Eraser(options));
  const result = Buffer.isBuffer(rebuilt) ? rebuilt : copy;
  return result.equals(bytes) ? bytes : result;
}

/** Whether a file may hold location in a place that `removeLocation` cannot reach. */
export function mayKeepLocation(bytes: Buffer): boolean {
  const format = formatOf(bytes);
  if (format !== 'avif' && format !== 'heif') return format === undefined || format === 'bigtiff';
  return metadataItemsOf(bytes).some(({ parts }) => parts.length === 0);
}
