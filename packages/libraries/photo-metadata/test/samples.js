import { withMetadata } from '@millrace/photo-metadata';
import sharp from 'sharp';

export const SECRET = 'Secret garden';

export function packet(attributes, elements = '') {
  return Buffer.from(
    `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about="" xmlns:e="http://ns.adobe.com/exif/1.0/" ${attributes}>${elements}</rdf:Description></rdf:RDF></x:xmpmeta>`,
  );
}

export const XMP = packet('e:GPSLatitude="48,51.48N"', '<e:GPSLongitude>2,17.67E</e:GPSLongitude>');
export const IPTC = Buffer.from('\x1c\x02\x50\0\x05Guest\x1c\x02\x5a\0\x05Paris', 'latin1');

export function picture() {
  return sharp({ create: { width: 12, height: 8, channels: 3, background: 'teal' } });
}

/** A small photo with a camera, a date and a location. */
export async function sample(format) {
  const bytes = await picture()
    .withExif({
      IFD0: { Make: 'Kiln', Model: 'One', ImageDescription: 'A blue pot' },
      IFD2: { DateTimeOriginal: '2031:03:01 10:00:00', FNumber: '28/10' },
      IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '48/1 51/1 29/1', GPSMapDatum: SECRET },
    })
    .withXmp(String(XMP))
    [format]()
    .toBuffer();
  return ['jpeg', 'png', 'tiff'].includes(format) ? withMetadata(bytes, { iptc: IPTC }) : bytes;
}
