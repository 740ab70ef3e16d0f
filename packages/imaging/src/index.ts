export { checkIntact, decode, flatten, type Raster, scale } from './decode.ts';
export { checkEncodable, type Encoding, encode, encodingFor, realize, standIn } from './encode.ts';
export { FORMATS, type Format, PHOTO_PATTERNS } from './formats.ts';
export { cannotRedraw, DEFAULT_PIXEL_LIMIT, inspect, type Photo, type Size } from './inspect.ts';
export { requireNoLocation, withoutLocation } from './location.ts';
export {
  copyrightOf,
  forRedrawing,
  type Metadata,
  metadataOf,
} from './metadata.ts';
export { loadSharp } from './sharp.ts';
