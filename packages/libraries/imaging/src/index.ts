export { inspectAny } from './camera-formats.ts';
export { averageColour, checkIntact, decode, flatten, type Raster, scale } from './decode.ts';
export { checkEncodable, type Encoding, encode, encodingFor, standIn } from './encode.ts';
export { FORMATS, type Format } from './formats.ts';
export { cannotRedraw, inspect, type Photo, type Size } from './inspect.ts';
export { requireNoLocation, withoutLocation } from './location.ts';
export {
  creditAndColour,
  forRedrawing,
  type Metadata,
  metadataOf,
} from './metadata.ts';
export { loadSharp } from './sharp.ts';
