import { type Context, dateParts } from '@millrace/core';
import type { Credit, ExifFacts } from '@millrace/photo-metadata';
import type { Options } from './options.ts';

/** It has no © sign, which a watermark and most viewers put before it. */
const DEFAULT_NOTICE = '{year} {author}';

function notice(author: string | undefined, photo: ExifFacts, context: Context<Options>): string | undefined {
  const pattern = context.options.copyright ?? DEFAULT_NOTICE;
  if (pattern === false) return undefined;
  if (!author && pattern.includes('{author}')) {
    context.warn({
      message: 'No copyright was written, since it names {author} and no author is known.',
      remedy: "Set the site's author, or the artist option.",
    });
    return undefined;
  }
  // The clock is read only for a photo with no date, so that the others stay cached over New Year.
  const year = (): string =>
    photo.date?.slice(0, 4) ?? String(dateParts(context.now('year'), context.site.timezone).year);
  return pattern.replace(/\{(author|year)\}/g, (_, name) => (name === 'year' ? year() : (author ?? '')));
}

/**
 * What the photo's EXIF should say. A credit that it has in XMP or IPTC alone is still its own: a guest's
 * picture must not come to name two owners.
 */
export function creditFor(photo: ExifFacts, context: Context<Options>): Credit {
  const { artist, copyright, overwrite } = context.options;
  const ours = artist || context.site.author?.trim() || undefined;
  if (!ours && !copyright) return {};
  const author = overwrite && artist !== false ? (ours ?? photo.artist) : (photo.artist ?? ours);
  const credit: Credit = {};
  if (artist !== false) credit.artist = author;
  if (copyright !== false) {
    credit.copyright = (overwrite ? undefined : photo.copyright) ?? notice(author, photo, context);
  }
  return credit;
}
