import type { Description, ExifFacts } from '@millrace/photo-metadata';

/** What the step adds to a photo's `data`. Front matter uses the same names freely, so `FileData` leaves them open. */
export interface PhotoData extends Description, Pick<ExifFacts, 'artist' | 'copyright'> {
  width?: number;
  height?: number;
}
