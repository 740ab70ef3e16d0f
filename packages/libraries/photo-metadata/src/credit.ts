import type { BlockChanges } from './blocks.ts';
import { editExif } from './edit-exif.ts';
import { JPEG_EXIF_LIMIT } from './formats/jpeg.ts';
import { replaceIptcCredit } from './iptc.ts';
import { readMetadata, withMetadata } from './metadata.ts';
import { TAG } from './tags.ts';
import { emptyTiff, TiffEditor } from './tiff-editor.ts';
import { readXmpProperty, setXmpProperty, type XmpProperty } from './xmp.ts';

export interface Credit {
  artist?: string;
  copyright?: string;
}

export function dublinCore(name: string, container: XmpProperty['container'] = 'Alt'): XmpProperty {
  return { namespace: 'http://purl.org/dc/elements/1.1/', prefix: 'dc', name, container };
}

export const CREDITS: Record<keyof Credit, XmpProperty> = {
  artist: dublinCore('creator', 'Seq'),
  copyright: dublinCore('rights'),
};

/** EXIF requires a JPEG to say where its colour samples lie. Without EXIF they were centred. */
function firstJpegExif(): Buffer {
  const tiff = new TiffEditor(emptyTiff());
  tiff.set([tiff.numberField(TAG.chromaPositioning, 1)]);
  return tiff.bytes;
}

/**
 * Writes a credit into the EXIF of a file that `isWritable`. Where XMP or IPTC gives another, that
 * is replaced too, since programs differ in which they show.
 */
export function withCredit(bytes: Buffer, credit: Credit): Buffer {
  const old = readMetadata(bytes);
  if (!old) throw new TypeError('Metadata cannot be written into what is no image.');
  let { xmp, iptc } = old;
  for (const name of ['artist', 'copyright'] as const) {
    const text = credit[name];
    if (!text) continue;
    if (readXmpProperty(xmp, CREDITS[name])) xmp = setXmpProperty(xmp, CREDITS[name], text);
    iptc &&= replaceIptcCredit(iptc, name, text);
  }
  const changes: BlockChanges = {
    xmp: xmp === old.xmp ? undefined : xmp,
    iptc: iptc === old.iptc ? undefined : iptc?.length ? iptc : null,
  };
  if (old.format === 'tiff') return withMetadata(editExif(bytes, credit), changes);
  const isOneSegment = old.format === 'jpeg' && (old.exif?.length ?? 0) <= JPEG_EXIF_LIMIT;
  const exif = editExif(old.exif ?? (old.format === 'jpeg' ? firstJpegExif() : undefined), {
    ...credit,
    maxSize: isOneSegment ? JPEG_EXIF_LIMIT : undefined,
  });
  return withMetadata(bytes, { ...changes, exif });
}
