import { type BlockChanges, type Contents, damaged } from '../blocks.ts';
import { TAG, TYPE } from '../tags.ts';
import { emptyTiff, type Field, TiffEditor } from '../tiff-editor.ts';
import { type Directory, entryOf, TiffReader } from '../tiff-reader.ts';

const DESCRIPTIVE: number[] = [
  TAG.description,
  TAG.make,
  TAG.model,
  TAG.orientation,
  TAG.software,
  TAG.modified,
  TAG.artist,
  TAG.copyright,
];
/** These hold offsets, which would be wrong in a copy. */
const IMMOVABLE: number[] = [TAG.makerNote, TAG.interoperability, TAG.exif, TAG.gps, TAG.subDirectories];

function fieldsOf(tiff: TiffReader, directory: Directory, isWanted: (tag: number) => boolean): Field[] {
  let room = tiff.bytes.length;
  return directory.entries.flatMap((entry) => {
    const value = isWanted(entry.tag) && entry.size > 0 && entry.size <= room && tiff.value(entry);
    if (value) room -= value.length;
    return value ? { tag: entry.tag, type: entry.type, count: entry.count, value } : [];
  });
}

/** A TIFF file's tags describe both the photo and its pixels. This copies the first kind into a block. */
function extractExif(tiff: TiffReader, main: Directory): Buffer | undefined {
  const block = new TiffEditor(emptyTiff(tiff.isLittleEndian));
  const fields = fieldsOf(tiff, main, (tag) => DESCRIPTIVE.includes(tag));
  for (const pointer of [TAG.exif, TAG.gps]) {
    const child = tiff.child(main, pointer);
    if (!child) continue;
    const start = block.addDirectory(fieldsOf(tiff, child, (tag) => !IMMOVABLE.includes(tag)));
    fields.push(block.numberField(pointer, start, 4));
  }
  block.set(fields);
  return fields.length > 0 ? block.bytes : undefined;
}

export function readTiff(bytes: Buffer): Contents {
  const tiff = new TiffReader(bytes);
  const main = tiff.first();
  if (!main || main.entries.length < tiff.uint(main.start, 2)) throw damaged('TIFF');
  const isCut = tiff.imageData(main).some(([, end]) => end > bytes.length);
  if (isCut || main.entries.some((entry) => entry.start + entry.size > bytes.length)) throw damaged('TIFF');
  return {
    width: tiff.number(main, TAG.width),
    height: tiff.number(main, TAG.height),
    exif: extractExif(tiff, main),
    xmp: tiff.value(entryOf(main, TAG.xmp)),
    iptc: tiff.value(entryOf(main, TAG.iptc)),
  };
}

export function writeTiff(bytes: Buffer, { exif, xmp, iptc }: BlockChanges): Buffer {
  if (exif !== undefined)
    throw new TypeError("A TIFF file's EXIF is the file itself: pass it to editExif().");
  const tiff = new TiffEditor(Buffer.from(bytes));
  tiff.remove([...(xmp === null ? [TAG.xmp] : []), ...(iptc === null ? [TAG.iptc] : [])]);
  const fields: Field[] = xmp ? [{ tag: TAG.xmp, type: TYPE.byte, count: xmp.length, value: xmp }] : [];
  if (iptc) {
    // By custom, IPTC is declared as four-byte numbers.
    const count = Math.ceil(iptc.length / 4);
    fields.push({ tag: TAG.iptc, type: TYPE.long, count, value: Buffer.concat([iptc], count * 4) });
  }
  tiff.set(fields);
  return tiff.bytes;
}
