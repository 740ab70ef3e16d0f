import { hasText } from './blocks.ts';
import { TAG } from './tags.ts';
import { entryOf, TiffReader } from './tiff-reader.ts';

/** Location, country, state, city, landmark and a second city. */
const PANASONIC_PLACES = [0x67, 0x69, 0x6b, 0x6d, 0x6f, 0x80];
const NIKON_PLACE = 0x39;

/** Cameras with a gazetteer look their position up, and note the nearest landmark. This zeroes it in place. */
export function blankMakerPlaces(tiff: TiffReader): void {
  const entry = entryOf(tiff.child(tiff.first(), TAG.exif), TAG.makerNote);
  const note = tiff.value(entry);
  if (!entry || !note) return;
  if (hasText(note, 'Panasonic\0')) {
    const directory = tiff.directory(entry.start + 12);
    for (const tag of PANASONIC_PLACES) {
      const place = entryOf(directory, tag);
      const isWithin =
        place && place.start >= entry.start && place.start + place.size <= entry.start + entry.size;
      // Three dashes stand for no place.
      if (isWithin && tiff.text(directory, tag) !== '---') tiff.value(place)?.fill(0);
    }
  } else if (hasText(note, 'Nikon\0\x02')) {
    const inner = new TiffReader(note.subarray(10));
    // The first four bytes are a version.
    inner.value(entryOf(inner.first(), NIKON_PLACE))?.subarray(4).fill(0);
  }
}
