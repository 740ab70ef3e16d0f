import { EXIF_PREFIX, hasText, positionsOf } from './blocks.ts';
import { blankMakerPlaces } from './maker-notes.ts';
import { TAG } from './tags.ts';
import { TiffEditor } from './tiff-editor.ts';
import { blankProperties, editXmpText } from './xmp.ts';

/** Local names, in any namespace: drones, panoramas and IPTC's location structures each have their own. */
export const COORDINATE_NAME =
  /^gps|latitude|longt?itude|altitude$|^(?:lat|lon|long|lng|lat_long)$|target(?:lat|lon|(?:abs)?alt)$|^(?:verbatim)?coordinates$|^footprintWKT$/i;

const BASE64_JPEG = /\/9j\/(?<=["'>]\s{0,99}\/9j\/)[^"'<]+/g;
const BASE64_BREAK = /(&#\w+;|\s+)/;

export function removeGps(tiff: TiffEditor): void {
  blankMakerPlaces(tiff);
  tiff.remove([TAG.geoTiePoints, TAG.geoTransformation], TAG.gps);
}

function blankExifSegments(bytes: Buffer): void {
  for (const at of positionsOf(bytes, EXIF_PREFIX)) {
    if (!hasText(bytes, '\xff\xe1', at - 4)) continue;
    removeGps(new TiffEditor(bytes.subarray(at + EXIF_PREFIX.length, at - 2 + bytes.readUInt16BE(at - 2))));
  }
}

/** XMP carries thumbnails and, from phones, the whole unprocessed photo, each with metadata of its own. */
function blankEncodedJpeg(text: string): string {
  const parts = text.split(BASE64_BREAK);
  const before = Buffer.from(parts.filter((_, index) => index % 2 === 0).join(''), 'base64');
  const after = Buffer.from(before);
  blankEmbeddedLocation(after);
  if (after.equals(before)) return text;
  const encoded = after.toString('base64');
  let at = 0;
  const refill = (part: string): string => {
    at += part.length;
    return encoded.slice(at - part.length, at).padEnd(part.length);
  };
  return parts.map((part, index) => (index % 2 === 0 ? refill(part) : part)).join('');
}

/** Returns a copy of the same length, with spaces where coordinates were. */
export function removeXmpLocation(xmp: Buffer): Buffer {
  return editXmpText(xmp, (text) =>
    blankProperties(text, (_prefix, name) => COORDINATE_NAME.test(name)).replace(
      BASE64_JPEG,
      blankEncodedJpeg,
    ),
  );
}

function blankXmpPackets(bytes: Buffer): void {
  let [end, limit] = [0, 0];
  for (const start of positionsOf(bytes, '<rdf:RDF')) {
    if (start < end) continue;
    // XML holds no zero byte, so one marks the end of a packet that was cut short or split.
    if (limit <= start) limit = bytes.indexOf(0, start);
    if (limit < 0) limit = bytes.length;
    const text = bytes.subarray(start, limit);
    const close = text.indexOf('</rdf:RDF>');
    const packet = close < 0 ? text : text.subarray(0, close);
    removeXmpLocation(packet).copy(packet);
    end = start + packet.length;
  }
}

/**
 * Blanks, in place, the coordinates of any JPEG or XMP packet within bytes of unknown layout: a maker
 * note's preview, a Photoshop thumbnail, a gain map. No length changes, so what points to them holds.
 */
export function blankEmbeddedLocation(bytes: Buffer): void {
  blankExifSegments(bytes);
  blankXmpPackets(bytes);
}
