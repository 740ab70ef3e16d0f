import { decodeGuessing } from './blocks.ts';

/** A record's number in the high byte, and a data set's in the low. */
export const IPTC = {
  encoding: 0x15a,
  title: 0x205,
  keywords: 0x219,
  headline: 0x269,
  date: 0x237,
  artist: 0x250,
  copyright: 0x274,
  caption: 0x278,
} as const;

/** Content location code and name, city, sublocation, state, country code and name. */
const PLACES = [0x21a, 0x21b, 0x25a, 0x25c, 0x25f, 0x264, 0x265];
const MAX_SIZES = { artist: 32, copyright: 128 };
const UTF8 = '\x1b%G';

interface DataSet {
  id: number;
  value: Buffer;
  whole: Buffer;
}

function dataSetsOf(iptc: Buffer): DataSet[] {
  const sets: DataSet[] = [];
  for (let at = 0; iptc[at] === 0x1c && at + 5 <= iptc.length; ) {
    const stated = iptc.readUInt16BE(at + 3);
    // With its top bit set, the size is that of the real size.
    const start = at + 5 + (stated & 0x8000 ? stated & 0x7fff : 0);
    const size =
      stated & 0x8000 ? iptc.subarray(at + 5, start).reduce((sum, byte) => sum * 256 + byte, 0) : stated;
    const end = Math.min(start + size, iptc.length);
    sets.push({
      id: iptc.readUInt16BE(at + 1),
      value: iptc.subarray(start, end),
      whole: iptc.subarray(at, end),
    });
    at = end;
  }
  return sets;
}

export function readIptc(iptc: Buffer | undefined, wanted: number): string | undefined {
  const sets = iptc ? dataSetsOf(iptc).filter(({ id }) => id === wanted) : [];
  const texts = sets.map(({ value }) => decodeGuessing(value).replaceAll('\0', '').trim());
  return texts.filter(Boolean).join('; ') || undefined;
}

/** Replaces a credit where there is one. If IPTC cannot hold the new one, the old one still goes. */
export function replaceIptcCredit(iptc: Buffer, name: 'artist' | 'copyright', text: string): Buffer {
  const sets = dataSetsOf(iptc);
  const first = sets.find(({ id }) => id === IPTC[name]);
  if (!first || readIptc(iptc, IPTC[name]) === text) return iptc;
  const value = Buffer.from(text);
  const isWritable = value.length === text.length || readIptc(iptc, IPTC.encoding) === UTF8;
  const fits = isWritable && value.length <= MAX_SIZES[name];
  const made = fits ? [first.whole.subarray(0, 3), Buffer.from([0, value.length]), value] : [];
  return Buffer.concat(sets.flatMap((set) => (set === first ? made : set.id === first.id ? [] : set.whole)));
}

/** Works in place: the other data sets close up, and zeros pad the end. */
export function blankIptcPlaces(iptc: Buffer): void {
  const sets = dataSetsOf(iptc);
  const length = sets.reduce((sum, { whole }) => sum + whole.length, 0);
  const kept = sets.filter(({ id }) => !PLACES.includes(id)).map(({ whole }) => whole);
  Buffer.concat(kept, length).copy(iptc);
}
