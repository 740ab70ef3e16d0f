/** On text with any character beyond ASCII, these take half the time of `toString` and `Buffer.from`. */

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const SCRATCH_BYTES = 256 * 1024;
let scratch: Buffer | undefined;

export function decodeUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

export function encodeUtf8(text: string): Buffer {
  if (text.length * 3 > SCRATCH_BYTES) return Buffer.from(text);
  // Writing without measuring first goes over the text once.
  scratch ??= Buffer.allocUnsafeSlow(SCRATCH_BYTES);
  const bytes = Buffer.allocUnsafe(scratch.write(text));
  scratch.copy(bytes);
  return bytes;
}
