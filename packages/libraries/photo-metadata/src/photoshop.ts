import { createHash } from 'node:crypto';
import { hasText, latin1 } from './blocks.ts';

/** One of the image resources in which Photoshop, and everyone after it, keeps IPTC. */
interface Resource {
  id: number;
  data: Buffer;
  whole: Buffer;
}

export const RESOURCE = { iptc: 0x404, exif: 0x422, iptcDigest: 0x425 } as const;

export function resourcesOf(bytes: Buffer): Resource[] {
  const resources: Resource[] = [];
  for (let at = 0; at + 12 <= bytes.length && /^\w{4}$/.test(bytes.toString('latin1', at, at + 4)); ) {
    const start = at + 6 + ((bytes.readUInt8(at + 6) + 2) & ~1) + 4;
    if (start > bytes.length) break;
    const size = bytes.readUInt32BE(start - 4);
    const end = start + size + (size % 2);
    if (start + size > bytes.length) break;
    const id = hasText(bytes, '8BIM', at) ? bytes.readUInt16BE(at + 4) : -1;
    resources.push({ id, data: bytes.subarray(start, start + size), whole: bytes.subarray(at, end) });
    at = end;
  }
  return resources;
}

export function iptcIn(resources: Buffer): Buffer | undefined {
  return resourcesOf(resources).find(({ id }) => id === RESOURCE.iptc)?.data;
}

export function md5(bytes: Buffer): Buffer {
  return createHash('md5').update(bytes).digest();
}

function encodeResource(id: number, data: Buffer): Buffer {
  const bytes = Buffer.concat([latin1('8BIM'), Buffer.alloc(8), data, Buffer.alloc(data.length % 2)]);
  bytes.writeUInt16BE(id, 4);
  bytes.writeUInt32BE(data.length, 8);
  return bytes;
}

export function withIptc(resources: Buffer, iptc: Buffer | null): Buffer {
  const old = iptcIn(resources);
  const others = resourcesOf(resources).flatMap(({ id, data, whole }) => {
    if (id === RESOURCE.iptc || (id === RESOURCE.iptcDigest && !iptc)) return [];
    // A digest that matches tells readers that IPTC and XMP agree.
    if (id === RESOURCE.iptcDigest && iptc && old && md5(old).equals(data))
      return encodeResource(id, md5(iptc));
    return Buffer.concat([whole], whole.length + (whole.length % 2));
  });
  return Buffer.concat(iptc ? [encodeResource(RESOURCE.iptc, iptc), ...others] : others);
}
