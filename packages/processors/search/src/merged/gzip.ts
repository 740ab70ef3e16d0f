import { gzipSync } from 'node:zlib';

/** The header's byte for the operating system. */
const SYSTEM_AT = 9;

export function gzipJson(value: unknown): Buffer {
  const bytes = gzipSync(JSON.stringify(value), { level: 3 });
  bytes[SYSTEM_AT] = 255;
  return bytes;
}
