import type { ExifFacts } from '@millrace/photo-metadata';

/** What the step adds to a photo's `data`. Front matter uses the same names freely, so `FileData` leaves them open. */
export interface PhotoData
  extends Pick<ExifFacts, 'camera' | 'lens' | 'exposure' | 'caption' | 'artist' | 'copyright'> {
  date?: Date;
  width?: number;
  height?: number;
}

export const PHOTO_KEYS: (keyof PhotoData)[] = [
  'camera',
  'lens',
  'exposure',
  'date',
  'caption',
  'artist',
  'copyright',
  'width',
  'height',
];
