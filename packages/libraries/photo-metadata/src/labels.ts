import type { Blocks } from './blocks.ts';
import { dublinCore } from './credit.ts';
import { IPTC, readIptc } from './iptc.ts';
import { withoutBlanks } from './read-exif.ts';
import { readXmpProperty } from './xmp.ts';

/** What a photographer has said of a picture in Lightroom, darktable, Apple Photos and the like. */
export interface Labels {
  title?: string;
  alt?: string;
  keywords?: string[];
  /** From 0 to 5; -1 for one that was rejected. */
  rating?: number;
}

const NAMESPACES = {
  xmp: 'http://ns.adobe.com/xap/1.0/',
  xmpDM: 'http://ns.adobe.com/xmp/1.0/DynamicMedia/',
  lr: 'http://ns.adobe.com/lightroom/1.0/',
  photoshop: 'http://ns.adobe.com/photoshop/1.0/',
  Iptc4xmpCore: 'http://iptc.org/std/Iptc4xmpCore/1.0/xmlns/',
};

export function readLabels({ xmp, iptc }: Blocks): Labels {
  const read = (prefix: keyof typeof NAMESPACES, name: string): string | undefined =>
    readXmpProperty(xmp, { namespace: NAMESPACES[prefix], prefix, name });
  // darktable keeps tags for itself, and writes each of their levels among the keywords.
  const paths = read('lr', 'hierarchicalSubject')?.split('; ') ?? [];
  const levelsOf = (isOwn: boolean): string[] =>
    paths.filter((path) => path.startsWith('darktable|') === isOwn).flatMap((path) => path.split('|'));
  const internal = levelsOf(true).filter((level) => !levelsOf(false).includes(level));
  const typed =
    (readXmpProperty(xmp, dublinCore('subject')) ?? readIptc(iptc, IPTC.keywords))?.split('; ') ?? [];
  const keywords = [
    ...new Set(typed.filter((word) => !internal.includes(word) && !word.startsWith('darktable|'))),
  ];
  const isRejected = read('xmpDM', 'pick') === '-1' || /^false$/i.test(read('xmpDM', 'good') ?? '');
  const rating = isRejected ? -1 : Number(read('xmp', 'Rating'));
  return withoutBlanks({
    title:
      readXmpProperty(xmp, dublinCore('title')) ??
      readIptc(iptc, IPTC.title) ??
      read('photoshop', 'Headline') ??
      readIptc(iptc, IPTC.headline),
    alt: read('Iptc4xmpCore', 'AltTextAccessibility'),
    keywords: keywords.length > 0 ? keywords : undefined,
    rating: Number.isFinite(rating) ? rating : undefined,
  });
}
