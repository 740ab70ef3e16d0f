import { isUtf8 } from 'node:buffer';
import { SiteError, type Warn } from './diagnostics.ts';
import { orUndefined } from './or-undefined.ts';
import { positionAt } from './position.ts';
import { decodeUtf8 } from './utf8.ts';

/** 0x80 to 0x9F. Node 20's own decoder reads these as Latin-1 control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const UTF_8_OR_STRAY =
  /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;

function utf16ByteOrder(bytes: Buffer): 'le' | 'be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'be';
  const sample = bytes.subarray(0, 512);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  // With no mark, the zero halves of ASCII characters give the order away.
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < Math.max(2, sample.length / 16) || Math.min(even, odd) * 8 > even + odd)
    return undefined;
  return odd > even ? 'le' : 'be';
}

function decodeUtf16(bytes: Buffer, order: 'le' | 'be', file: string): string {
  const text = orUndefined(() => new TextDecoder(`utf-16${order}`, { fatal: true }).decode(bytes));
  // UTF-32 decodes too, but is full of zeros.
  if (text !== undefined && !text.includes('\0')) return text;
  throw new SiteError({ file, message: 'This is damaged UTF-16, or UTF-32.', remedy: 'Save it as UTF-8.' });
}

function decodeLegacy(bytes: Buffer, file: string, warn: Warn): string {
  const lossy = bytes.toString('utf8');
  warn({
    file,
    ...positionAt(lossy, lossy.indexOf('\uFFFD')),
    message: 'This file is not UTF-8; it was read as Windows-1252.',
    remedy: 'Check its accented letters, and save it as UTF-8.',
  });
  const fromLegacy = (text: string): string =>
    text.replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  const latin1 = bytes.toString('latin1');
  // A UTF-8 file with a few bytes pasted in from elsewhere keeps the rest of its letters.
  const damaged = lossy.split('\uFFFD').length - 1;
  const sound = lossy.replace(/[\p{ASCII}\uFFFD]+/gu, '').length;
  if (sound < damaged && !lossy.startsWith('\uFEFF')) return fromLegacy(latin1);
  return latin1.replace(UTF_8_OR_STRAY, (sequence) => {
    const run = Buffer.from(sequence, 'latin1');
    return isUtf8(run) ? run.toString() : fromLegacy(sequence);
  });
}

/** Text as editors save it (UTF-8, UTF-16, Windows-1252), with no byte-order mark and `\n` line ends. */
export function decodeText(bytes: Buffer, file: string, warn: Warn): string {
  const order = utf16ByteOrder(bytes);
  let text: string;
  if (order) text = decodeUtf16(bytes, order, file);
  else text = isUtf8(bytes) ? decodeUtf8(bytes) : decodeLegacy(bytes, file, warn);
  while (text.charCodeAt(0) === 0xfeff) text = text.slice(1);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
