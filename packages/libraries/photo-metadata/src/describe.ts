import type { Blocks } from './blocks.ts';
import { CREDITS, dublinCore } from './credit.ts';
import { IPTC, readIptc } from './iptc.ts';
import { type ExifFacts, isoDate, readExif, STOCK_CAPTION, withoutBlanks } from './read-exif.ts';
import { readXmpProperty } from './xmp.ts';

const XMP_DATES = [
  { namespace: 'http://ns.adobe.com/exif/1.0/', prefix: 'exif', name: 'DateTimeOriginal' },
  { namespace: 'http://ns.adobe.com/photoshop/1.0/', prefix: 'photoshop', name: 'DateCreated' },
  { namespace: 'http://ns.adobe.com/xap/1.0/', prefix: 'xmp', name: 'CreateDate' },
];

function xmpDate(xmp: Buffer | undefined): string | undefined {
  const dates = XMP_DATES.map((property) => {
    const text = readXmpProperty(xmp, property)?.replace(/Z$/, '+00:00') ?? '';
    // XMP may leave the seconds out.
    return isoDate(text.replace(/T\d\d:\d\d(?!:)/, '$&:00'), /[+-]\d\d:\d\d$/.exec(text)?.[0]);
  });
  return dates.find(Boolean);
}

/** As `readExif`, with the gaps filled from XMP and then IPTC, where editing software often puts things. */
export function describePhoto({ exif, xmp, iptc }: Blocks): ExifFacts {
  const facts = readExif(exif);
  for (const name of ['artist', 'copyright'] as const) {
    facts[name] ??= readXmpProperty(xmp, CREDITS[name]) ?? readIptc(iptc, IPTC[name]);
  }
  const captions = [
    facts.caption,
    readXmpProperty(xmp, dublinCore('description')),
    readIptc(iptc, IPTC.caption),
  ];
  facts.caption = captions.find((caption) => caption && !STOCK_CAPTION.test(caption));
  facts.date ??= xmpDate(xmp) ?? isoDate(readIptc(iptc, IPTC.date)?.replace(/^(\d{4})(\d\d)/, '$1-$2-'));
  return withoutBlanks(facts);
}
