import { createRequire } from 'node:module';
import type Sharp from 'sharp';

let library: typeof Sharp | undefined;

/** Loads sharp on first use, so that a build with no photo to work on never does. */
export function loadSharp(): typeof Sharp {
  library ??= createRequire(import.meta.url)('sharp') as typeof Sharp;
  // Both settings belong to the process, and loading sharp on any thread resets them. Its cache would
  // only hold on to photos that are done with, and AVIF bytes vary with the threads that share a picture.
  library.cache(false);
  library.concurrency(1);
  return library;
}
