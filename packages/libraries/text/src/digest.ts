import { createHash, hash } from 'node:crypto';

/** 132 bits of SHA-256. */
const LENGTH = 22;

export function digestOf(contents: Uint8Array | string): string {
  return hash('sha256', contents, 'base64url').slice(0, LENGTH);
}

export function digestOfChunks(chunks: Iterable<Uint8Array>): string {
  const running = createHash('sha256');
  for (const chunk of chunks) running.update(chunk);
  return running.digest('base64url').slice(0, LENGTH);
}
