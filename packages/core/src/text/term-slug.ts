import { digestOf } from '../digest.ts';
import { slugify } from './slug.ts';

/** File systems refuse names of more than 255 bytes. */
const LONGEST_SLUG_BYTES = 200;

/**
 * The folder name of a tag's list and feed: never empty and never too long. It depends on the name
 * alone, so adding a page never moves a list.
 */
export function slugOf(name: string): string {
  const slug = slugify(name);
  if (slug && Buffer.byteLength(slug) <= LONGEST_SLUG_BYTES) return slug;
  const mark = Buffer.from(digestOf(Buffer.from(slug || name))).toString('hex', 0, 5);
  return slug ? `${[...slug].slice(0, 40).join('')}-${mark}` : mark;
}
