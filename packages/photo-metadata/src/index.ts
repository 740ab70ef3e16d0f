export type { BlockChanges, Blocks, Format } from './blocks.ts';
export { type ExifChanges, editExif } from './edit-exif.ts';
export { removeXmpLocation } from './embedded-location.ts';
export { JPEG_EXIF_LIMIT } from './formats/jpeg.ts';
export { type Metadata, readMetadata, withMetadata } from './metadata.ts';
export { type ExifFacts, type Exposure, isReadableExif, readExif } from './read-exif.ts';
export { readXmpProperty, setXmpProperty, type XmpProperty } from './xmp.ts';
