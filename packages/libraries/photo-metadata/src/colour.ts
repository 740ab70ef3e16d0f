import { boxesOf, find } from './formats/boxes.ts';
import { metaOf } from './formats/heif-items.ts';
import { formatOf } from './metadata.ts';

/** By the code points of ITU-T H.273: a name, and the red, green and blue in XYZ, adapted to D50. */
const PRIMARIES: Record<number, [string, ...number[]]> = {
  9: ['Rec. 2020', 0.67348, 0.27904, -0.00194, 0.16566, 0.67534, 0.02998, 0.12505, 0.04561, 0.79684],
  12: ['Display P3', 0.51512, 0.2412, -0.00105, 0.29198, 0.69225, 0.04189, 0.1571, 0.06657, 0.78407],
};
const D50 = [0.9642, 1, 0.82491];
const SRGB_CURVE = [2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045];
/** PQ and HLG, which no such profile can describe. */
const HDR = [16, 18];

function numbers(values: number[], scale = 1): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [at, value] of values.entries()) bytes.writeInt32BE(Math.round(value * scale), 4 * at);
  return bytes;
}

const joined = (...parts: (string | Buffer)[]): Buffer =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)));

/** An ICC profile of version 4, with a matrix and the curve of sRGB. */
function profileOf([name, ...matrix]: [string, ...number[]]): Buffer {
  const xyz = (values: number[]): Buffer => joined('XYZ \0\0\0\0', numbers(values, 65536));
  const text = (words: string): Buffer =>
    joined(
      'mluc\0\0\0\0',
      numbers([1, 12]),
      'enUS',
      numbers([2 * words.length, 28]),
      Buffer.from(words, 'utf16le').swap16(),
      Buffer.alloc(2 * (words.length % 2)),
    );
  const curve = joined('para\0\0\0\0\0\x03\0\0', numbers(SRGB_CURVE, 65536));
  const tags = Object.entries({
    desc: text(name),
    cprt: text('CC0'),
    wtpt: xyz(D50),
    rXYZ: xyz(matrix.slice(0, 3)),
    gXYZ: xyz(matrix.slice(3, 6)),
    bXYZ: xyz(matrix.slice(6)),
    rTRC: curve,
    gTRC: curve,
    bTRC: curve,
  });
  let end = 132 + 12 * tags.length;
  const table = tags.map(([tag, { length }]) => {
    end += length;
    return joined(tag, numbers([end - length, length]));
  });
  const header = joined(
    numbers([end, 0, 0x04000000]),
    'mntrRGB XYZ \x07\xd0\0\x01\0\x01',
    Buffer.alloc(6),
    'acsp',
    Buffer.alloc(28),
    numbers(D50, 65536),
    Buffer.alloc(48),
  );
  return joined(header, numbers([tags.length]), ...table, ...tags.map(([, bytes]) => bytes));
}

function profileFor(primaries: number | undefined, transfer: number | undefined): Buffer | undefined {
  const known = PRIMARIES[primaries ?? 0];
  return known && !HDR.includes(transfer ?? 0) ? profileOf(known) : undefined;
}

/** The ICC profile of a HEIF, or one for the colours that a HEIF, AVIF or PNG names by number. Undefined for sRGB. */
export function namedProfileOf(bytes: Buffer): Buffer | undefined {
  const format = formatOf(bytes);
  if (format === 'png') {
    const at = bytes.subarray(0, bytes.indexOf('IDAT')).indexOf('\0\0\0\x04cICP');
    return at === -1 ? undefined : profileFor(bytes[at + 8], bytes[at + 9]);
  }
  if (format !== 'avif' && format !== 'heif') return undefined;
  const colours = boxesOf(find(boxesOf(find(metaOf(bytes), 'iprp')), 'ipco'))
    .filter(({ type }) => type === 'colr')
    .map(({ data }) => data);
  // A gain map or a depth map may have a grey profile of its own.
  const icc = colours.find((data) => /^(?:prof|rICC).{16}RGB /s.test(data.toString('latin1', 0, 24)));
  const codes = colours.find((data) => data.toString('latin1', 0, 4) === 'nclx');
  return icc?.subarray(4) ?? profileFor(codes?.[5], codes?.[7]);
}
