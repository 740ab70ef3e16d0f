import { crc32, inflateSync } from 'node:zlib';
import {
  type BlockChanges,
  type Blocks,
  type Contents,
  damaged,
  hasText,
  latin1,
  withoutExifPrefix,
} from '../blocks.ts';
import { iptcIn, withIptc } from '../photoshop.ts';

export interface Chunk {
  type: string;
  data: Buffer;
  whole: Buffer;
}

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
const XMP_KEYWORD = 'XML:com.adobe.xmp';
const XMP_PREFIX = 'http://ns.adobe.com/xap/1.0/\0';
const MAX_TEXT_SIZE = 64 * 1024 * 1024;

export function splitPng(bytes: Buffer): { chunks: Chunk[]; trailer: Buffer } {
  const chunks: Chunk[] = [];
  let at = PNG_SIGNATURE.length;
  while (chunks.at(-1)?.type !== 'IEND') {
    if (at + 12 > bytes.length) throw damaged('PNG');
    const end = at + 12 + bytes.readUInt32BE(at);
    if (end > bytes.length) throw damaged('PNG');
    const whole = bytes.subarray(at, end);
    chunks.push({ type: whole.toString('latin1', 4, 8), data: whole.subarray(8, -4), whole });
    at = end;
  }
  const hasHeader = chunks.some(({ type, data }) => type === 'IHDR' && data.length >= 8);
  if (!hasHeader || !chunks.some(({ type }) => type === 'IDAT')) throw damaged('PNG', 'it holds no image');
  return { chunks, trailer: bytes.subarray(at) };
}

export function joinPng(chunks: Chunk[], trailer: Buffer): Buffer {
  return Buffer.concat([latin1(PNG_SIGNATURE), ...chunks.map(({ whole }) => whole), trailer]);
}

export function makeChunk(type: string, ...parts: Buffer[]): Chunk {
  const whole = Buffer.concat([Buffer.alloc(4), latin1(type), ...parts, Buffer.alloc(4)]);
  whole.writeUInt32BE(whole.length - 12);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return { type, data: whole.subarray(8, -4), whole };
}

export function keywordOf({ type, data }: Chunk): string | undefined {
  return /^(?:tEXt|zTXt|iTXt)$/.test(type) ? data.toString('latin1', 0, 80).split('\0', 1)[0] : undefined;
}

function inflate(bytes: Buffer): Buffer {
  try {
    return inflateSync(bytes, { maxOutputLength: MAX_TEXT_SIZE });
  } catch {
    throw damaged('PNG', 'its metadata does not unpack, or takes over 64 MB');
  }
}

function textOf({ type, data }: Chunk): Buffer {
  const start = data.indexOf(0) + 1;
  if (type === 'tEXt') return data.subarray(start);
  if (type === 'zTXt') return inflate(data.subarray(start + 1));
  const text = data.subarray(data.indexOf(0, data.indexOf(0, start + 2) + 1) + 1);
  return data[start] ? inflate(text) : text;
}

/** The bytes of a block. ImageMagick and GIMP write them as a name, a length and hexadecimal text. */
export function payloadOf(chunk: Chunk): Buffer {
  const keyword = keywordOf(chunk);
  if (keyword === undefined) return chunk.type === 'zxIf' ? inflate(chunk.data.subarray(5)) : chunk.data;
  if (keyword === XMP_KEYWORD) return textOf(chunk);
  const text = textOf(chunk).toString('latin1');
  return Buffer.from(text.replace(/^\n?.*\n *\d+\n/, '').replace(/\s+/g, ''), 'hex');
}

/** A chunk like the given one, with another payload. */
export function withPayload(chunk: Chunk, payload: Buffer): Chunk {
  const keyword = keywordOf(chunk);
  if (keyword === undefined) return makeChunk('eXIf', payload);
  return keyword === XMP_KEYWORD ? xmpChunk(payload) : profileChunk(keyword.split(' ').at(-1) ?? '', payload);
}

function xmpChunk(xmp: Buffer): Chunk {
  return makeChunk('iTXt', latin1(`${XMP_KEYWORD}\0\0\0\0\0`), xmp);
}

function profileChunk(name: string, payload: Buffer): Chunk {
  const lines = payload.toString('hex').replace(/.{1,72}/g, '$&\n');
  const length = String(payload.length).padStart(8);
  return makeChunk('tEXt', latin1(`Raw profile type ${name}\0\n${name}\n${length}\n${lines}`));
}

export function blockIn(chunk: Chunk): keyof Blocks | undefined {
  if (/^(?:exif|zxif)$/i.test(chunk.type)) return 'exif';
  const keyword = keywordOf(chunk) ?? '';
  if (keyword === XMP_KEYWORD) return 'xmp';
  const profile = /^Raw profile type (exif|xmp|iptc|8bim|app1)$/i.exec(keyword)?.[1]?.toLowerCase();
  if (profile === 'app1') return hasText(payloadOf(chunk), XMP_PREFIX) ? 'xmp' : 'exif';
  return profile === '8bim' ? 'iptc' : (profile as keyof Blocks | undefined);
}

export function readPng(bytes: Buffer): Contents {
  const { chunks } = splitPng(bytes);
  const header = chunks.find(({ type, data }) => type === 'IHDR' && data.length >= 8)?.data;
  const [exif, xmp, iptc] = (['exif', 'xmp', 'iptc'] as const).map((name) => {
    const holders = chunks.filter((chunk) => blockIn(chunk) === name);
    const chunk = holders.find(({ type }) => type === 'eXIf' || type === 'iTXt') ?? holders[0];
    return chunk && payloadOf(chunk);
  });
  return {
    width: header?.readUInt32BE(0),
    height: header?.readUInt32BE(4),
    exif: exif && withoutExifPrefix(exif),
    xmp: xmp && hasText(xmp, XMP_PREFIX) ? xmp.subarray(XMP_PREFIX.length) : xmp,
    iptc: iptc && hasText(iptc, '8BIM') ? iptcIn(iptc) : iptc,
  };
}

/** The blocks go just before the image data, since browsers and libvips look no further. */
export function writePng(bytes: Buffer, changes: BlockChanges): Buffer {
  const { chunks, trailer } = splitPng(bytes);
  const made = {
    exif: changes.exif && makeChunk('eXIf', changes.exif),
    xmp: changes.xmp && xmpChunk(changes.xmp),
    iptc: changes.iptc && profileChunk('iptc', withIptc(Buffer.alloc(0), changes.iptc)),
  };
  const blocks = Object.entries(made).flatMap(([name, chunk]) =>
    chunk === undefined ? chunks.filter((old) => blockIn(old) === name) : (chunk ?? []),
  );
  const rest = chunks.filter((chunk) => !blockIn(chunk));
  const image = rest.findIndex(({ type }) => type === 'IDAT' || type === 'fcTL');
  return joinPng([...rest.slice(0, image), ...blocks, ...rest.slice(image)], trailer);
}
