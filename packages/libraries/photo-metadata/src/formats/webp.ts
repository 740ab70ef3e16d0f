import { type BlockChanges, type Contents, damaged, latin1, withoutExifPrefix } from '../blocks.ts';

interface Chunk {
  type: string;
  data: Buffer;
}

const FLAG = { alpha: 0x10, exif: 0x08, xmp: 0x04 } as const;

/** The chunks share memory with the file. */
export function splitWebp(bytes: Buffer): { chunks: Chunk[]; trailer: Buffer } {
  const end = 8 + bytes.readUInt32LE(4);
  if (end > bytes.length) throw damaged('WebP');
  const chunks: Chunk[] = [];
  for (let at = 12; at + 8 <= end; ) {
    const size = bytes.readUInt32LE(at + 4);
    if (at + 8 + size > end) throw damaged('WebP');
    chunks.push({ type: bytes.toString('latin1', at, at + 4), data: bytes.subarray(at + 8, at + 8 + size) });
    at += 8 + size + (size % 2);
  }
  if (!chunks.some(({ type }) => /^(?:VP8[ L]|ANMF)$/.test(type))) throw damaged('WebP', 'it holds no image');
  return { chunks, trailer: bytes.subarray(end) };
}

function canvasOf([first]: Chunk[]): { width: number; height: number; flags: number } {
  const { type, data } = first as Chunk;
  if (type === 'VP8X' && data.length >= 10) {
    return { width: data.readUIntLE(4, 3) + 1, height: data.readUIntLE(7, 3) + 1, flags: data.readUInt8(0) };
  }
  if (type === 'VP8L' && data.length >= 5) {
    const bits = data.readUInt32LE(1);
    const flags = (bits >>> 28) & 1 ? FLAG.alpha : 0;
    return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1, flags };
  }
  if (type === 'VP8 ' && data.length >= 10) {
    const [width, height] = [data.readUInt16LE(6) & 0x3fff, data.readUInt16LE(8) & 0x3fff];
    if (width > 0 && height > 0) return { width, height, flags: 0 };
  }
  throw damaged('WebP', 'it does not start with its size');
}

export function readWebp(bytes: Buffer): Contents {
  const { chunks } = splitWebp(bytes);
  const { width, height } = canvasOf(chunks);
  const [exif, xmp] = ['EXIF', 'XMP '].map((name) => chunks.find(({ type }) => type === name)?.data);
  return { width, height, exif: exif && withoutExifPrefix(exif), xmp };
}

function encodeChunk({ type, data }: Chunk): Buffer[] {
  const header = Buffer.concat([latin1(type)], 8);
  header.writeUInt32LE(data.length, 4);
  return [header, data, Buffer.alloc(data.length % 2)];
}

/** WebP has no place for IPTC. Its other blocks go last, and are announced in an extended header. */
export function writeWebp(bytes: Buffer, changes: BlockChanges): Buffer {
  const { chunks, trailer } = splitWebp(bytes);
  const { width, height, flags } = canvasOf(chunks);
  const block = (type: string, data: Buffer | null | undefined): Chunk[] =>
    data === undefined ? chunks.filter((chunk) => chunk.type === type) : data ? [{ type, data }] : [];
  const [exif, xmp] = [block('EXIF', changes.exif), block('XMP ', changes.xmp)];
  const rest = chunks.filter(({ type }) => !['VP8X', 'EXIF', 'XMP '].includes(type));
  const all = [...rest, ...exif, ...xmp];
  if (all.length > 1 || rest[0]?.type === 'ANMF') {
    const data = Buffer.alloc(10);
    data[0] = (flags & ~(FLAG.exif | FLAG.xmp)) | (exif[0] ? FLAG.exif : 0) | (xmp[0] ? FLAG.xmp : 0);
    data.writeUIntLE(width - 1, 4, 3);
    data.writeUIntLE(height - 1, 7, 3);
    all.unshift({ type: 'VP8X', data });
  }
  const result = Buffer.concat([bytes.subarray(0, 12), ...all.flatMap(encodeChunk), trailer]);
  result.writeUInt32LE(result.length - trailer.length - 8, 4);
  return result;
}
