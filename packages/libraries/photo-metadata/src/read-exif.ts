import { TAG } from './tags.ts';
import { entryOf, TiffReader } from './tiff-reader.ts';

export interface Exposure {
  /** In seconds. */
  time?: number;
  fNumber?: number;
  iso?: number;
  /** In millimetres, as it is and as on a 35 mm camera. */
  focalLength?: number;
  focalLength35?: number;
}

/** What is blank or unreadable is left out. */
export interface ExifFacts {
  artist?: string;
  copyright?: string;
  caption?: string;
  /** Make and model, without saying the make twice. */
  camera?: string;
  lens?: string;
  /** The camera's clock, as in `2031-03-01T10:00:00`, followed by its offset if that was recorded. */
  date?: string;
  exposure?: Exposure;
  /** From 1 to 8. */
  orientation?: number;
  hasLocation?: true;
}

/** What cameras write where the photographer has written nothing. */
export const STOCK_CAPTION =
  /^(?:[A-Z ]*DIGITAL CAMERA|SONY DSC|SAMSUNG(?: CAMERA PICTURES)?|default|DCIM[\\/].*)$/;

export function withoutBlanks<Shape extends object>(shape: Shape): Shape {
  return Object.fromEntries(Object.entries(shape).filter(([, value]) => value !== undefined)) as Shape;
}

function cameraName(make: string | undefined, model: string | undefined): string | undefined {
  if (!make || !model) return model ?? make;
  const [brand = ''] = make.toLowerCase().split(/[ ,]/);
  if (model.toLowerCase().includes(brand)) return model;
  return `${make.replace(/ (?:imaging|optical|corp|co\b|computer|electric|company).*/i, '')} ${model}`;
}

export function isoDate(text: string | undefined, offset = ''): string | undefined {
  const [, year, month, day, time] =
    /^(\d{4})[:/-](\d\d)[:/-](\d\d)(?:[ T](\d\d:\d\d:\d\d))?/.exec(text ?? '') ?? [];
  const clock = `${year}-${month}-${day}T${time ?? '00:00:00'}`;
  // A camera whose clock was never set writes zeros.
  if (year === '0000' || !new Date(`${clock}Z`).toJSON()?.startsWith(clock)) return undefined;
  return /^[+-](?:0\d|1[0-4]):[0-5]\d$/.test(offset) ? clock + offset : clock;
}

/** Whether there is a structure to read and edit. */
export function isReadableExif(exif: Buffer): boolean {
  return new TiffReader(exif).first() !== undefined;
}

/** `isShot` is for a structure that holds only the directory of the exposure. */
export function readExif(exif: Buffer | undefined, isShot = false): ExifFacts {
  if (!exif) return {};
  const tiff = new TiffReader(exif);
  const main = tiff.first();
  const shot = isShot ? main : tiff.child(main, TAG.exif);
  const caption = tiff.text(main, TAG.description);
  const orientation = tiff.number(main, TAG.orientation);
  const exposure = withoutBlanks({
    time: tiff.number(shot, TAG.exposureTime),
    fNumber: tiff.number(shot, TAG.fNumber),
    iso: tiff.number(shot, TAG.iso),
    focalLength: tiff.number(shot, TAG.focalLength),
    focalLength35: tiff.number(shot, TAG.focalLength35),
  });
  return withoutBlanks<ExifFacts>({
    artist: tiff.text(main, TAG.artist),
    copyright: tiff.text(main, TAG.copyright),
    caption: caption && !STOCK_CAPTION.test(caption) ? caption : undefined,
    camera: cameraName(tiff.text(main, TAG.make), tiff.text(main, TAG.model)),
    lens: tiff.text(shot, TAG.lens),
    date:
      isoDate(tiff.text(shot, TAG.taken), tiff.text(shot, TAG.takenOffset)) ??
      isoDate(tiff.text(shot, TAG.digitised), tiff.text(shot, TAG.digitisedOffset)),
    exposure: Object.keys(exposure).length > 0 ? exposure : undefined,
    orientation: orientation && Number.isInteger(orientation) && orientation <= 8 ? orientation : undefined,
    hasLocation: tiff.reachable().some((directory) => entryOf(directory, TAG.gps)) || undefined,
  });
}
