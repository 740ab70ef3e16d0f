import { latin1 } from '../blocks.ts';
import { md5 } from '../photoshop.ts';
import { setXmpProperty } from '../xmp.ts';
import { isKind, type Kind, MAX_PAYLOAD, makeSegment, payloadsOf, type Segment } from './jpeg-segments.ts';

export const XMP: Kind = [0xe1, 'http://ns.adobe.com/xap/1.0/\0'];
/** What does not fit in one segment. Each part starts with the whole's digest, its length, and an offset. */
export const EXTENSION: Kind = [0xe1, 'http://ns.adobe.com/xmp/extension/\0'];

const ID_SIZE = 32;
const PART_HEADER = ID_SIZE + 8;
const PART_SIZE = MAX_PAYLOAD - EXTENSION[1].length - PART_HEADER;

export function extensionId(xmp: Buffer): string {
  return md5(xmp).toString('hex').toUpperCase();
}

/** The parts of each extension by its id, in order. They share memory with the segments. */
export function extensionsOf(segments: Segment[]): Map<string, Buffer[]> {
  const extensions = new Map<string, Buffer[]>();
  const parts = payloadsOf(segments, EXTENSION).filter((part) => part.length >= PART_HEADER);
  for (const part of parts.sort((a, b) => a.readUInt32BE(ID_SIZE + 4) - b.readUInt32BE(ID_SIZE + 4))) {
    const id = part.toString('latin1', 0, ID_SIZE);
    if (!extensions.has(id)) extensions.set(id, []);
    extensions.get(id)?.push(part.subarray(PART_HEADER));
  }
  return extensions;
}

function pointerTo(id: string): Buffer {
  const property = { namespace: 'http://ns.adobe.com/xmp/note/', prefix: 'xmpNote', name: 'HasExtendedXMP' };
  return setXmpProperty(undefined, property, id);
}

export function readJpegXmp(segments: Segment[]): Buffer | undefined {
  const [main] = payloadsOf(segments, XMP);
  const whole = main && [...extensionsOf(segments)].find(([id]) => pointerTo(id).equals(main));
  return whole ? Buffer.concat(whole[1]) : main;
}

/** Keeps those of the old extensions that the packet still refers to. */
export function xmpSegments(packet: Buffer, old: Segment[]): Segment[] {
  const fits = (xmp: Buffer): boolean => xmp.length <= MAX_PAYLOAD - XMP[1].length;
  const xmp = fits(packet) ? packet : latin1(packet.toString('latin1').replace(/>[ \t\r\n]+</g, '><'));
  const idAt = 4 + EXTENSION[1].length;
  const kept = old.filter(
    (segment) => isKind(segment, EXTENSION) && xmp.includes(segment.bytes.subarray(idAt, idAt + ID_SIZE)),
  );
  if (fits(xmp)) return [makeSegment(XMP, xmp), ...kept];
  const id = extensionId(xmp);
  const segments = [makeSegment(XMP, pointerTo(id))];
  for (let at = 0; at < xmp.length; at += PART_SIZE) {
    const header = Buffer.concat([latin1(id)], PART_HEADER);
    header.writeUInt32BE(xmp.length, ID_SIZE);
    header.writeUInt32BE(at, ID_SIZE + 4);
    segments.push(makeSegment(EXTENSION, header, xmp.subarray(at, at + PART_SIZE)));
  }
  return [...segments, ...kept];
}
