import { type Contents, EXIF_PREFIX, hasText, withoutExifPrefix } from '../blocks.ts';
import { isTiff } from '../tiff-reader.ts';
import { type Box, boxesOf, Cursor, find } from './boxes.ts';
import { metadataItemsOf, metaOf } from './heif-items.ts';

/** An EXIF item starts with the distance to its TIFF structure, though some writers leave that out. */
export function exifInItem(item: Buffer): Buffer {
  if (isTiff(item) || item.length < 4) return item;
  return withoutExifPrefix(hasText(item, EXIF_PREFIX) ? item : item.subarray(4 + item.readUInt32BE(0)));
}

/** The main image's size once it is cropped and turned. These formats ignore EXIF's orientation. */
function displayedSize(meta: Box[]): Contents {
  const groups = boxesOf(find(meta, 'iprp'));
  const [primary, links] = [find(meta, 'pitm'), find(groups, 'ipma')];
  if (!primary || !links) return {};
  const mainId = new Cursor(primary, 4).take(primary[0] ? 4 : 2);
  const all = boxesOf(find(groups, 'ipco'));
  const cursor = new Cursor(links, 4);
  const isWide = ((links[3] ?? 0) & 1) === 1;
  const own: Box[] = [];
  for (let left = cursor.take(4); left > 0; left--) {
    const id = cursor.take(links[0] ? 4 : 2);
    for (let count = cursor.take(1); count > 0; count--) {
      const property = all[(isWide ? cursor.take(2) & 0x7fff : cursor.take(1) & 0x7f) - 1];
      if (id === mainId && property) own.push(property);
    }
  }
  const [stored, crop] = [find(own, 'ispe'), find(own, 'clap')];
  if (!stored) return {};
  const sides = crop ? new Cursor(crop) : new Cursor(stored, 4);
  const side = (): number => Math.round(sides.take(4) / (crop ? sides.take(4) || 1 : 1));
  const [width, height] = [side(), side()];
  return (find(own, 'irot')?.[0] ?? 0) & 1 ? { width: height, height: width } : { width, height };
}

export function readHeif(bytes: Buffer): Contents {
  const items = metadataItemsOf(bytes);
  const [exif, xmp] = ['exif', 'xmp'].map((name) => {
    const item = items.find(({ block, parts }) => block === name && parts.length > 0);
    return item && Buffer.concat(item.parts);
  });
  return { ...displayedSize(metaOf(bytes)), exif: exif && exifInItem(exif), xmp };
}
