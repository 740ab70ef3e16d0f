import type { Metadata } from '@millrace/imaging';
import { readXmpProperty, setXmpProperty, type XmpProperty } from '@millrace/photo-metadata';

/** It is in the file itself, so that a published photo which finds its way back into the input is known. */
const MARKED: XmpProperty = { namespace: 'urn:millrace:xmp:1.0/', prefix: 'millrace', name: 'Watermarked' };

export function isMarked({ xmp }: Metadata): boolean {
  return readXmpProperty(xmp, MARKED) === 'True';
}

export function withMarkedFlag(metadata: Metadata): Metadata {
  return { ...metadata, xmp: setXmpProperty(metadata.xmp, MARKED, 'True') };
}
