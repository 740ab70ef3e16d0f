import * as v from 'valibot';

const PLACEHOLDER = /\{(\w+)\}/g;

const text = v.pipe(v.string(), v.trim(), v.nonEmpty('It is blank. To write nothing, use false.'));

const notice = v.pipe(
  text,
  v.check(
    (typed) => [...typed.matchAll(PLACEHOLDER)].every(([, name]) => name === 'author' || name === 'year'),
    'The placeholders are {author} and {year}.',
  ),
);

const entries = v.strictObject({
  artist: v.pipe(
    v.optional(v.union([text, v.literal(false)])),
    v.description("The name to write as Artist, or false for none. The default is the site's author."),
  ),
  copyright: v.pipe(
    v.optional(v.union([notice, v.literal(false)])),
    v.description(
      'The text to write as Copyright, or false for none. {author} and {year} are filled in. The default is "{year} {author}".',
    ),
  ),
  overwrite: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Replace an artist and a copyright that the photo has already.'),
  ),
  keepLocation: v.pipe(v.optional(v.boolean(), false), v.description('Leave coordinates in the photo.')),
  skipDamaged: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Leaves out a file that cannot be read, with a warning, and builds the rest.'),
  ),
  removePlaceNames: v.pipe(
    v.optional(v.boolean(), false),
    v.description(
      'Remove the city, country and other places that XMP and IPTC name, as well as coordinates.',
    ),
  ),
});

export const options = v.pipe(
  entries,
  v.forward(
    v.check(
      ({ keepLocation, removePlaceNames }) => !(keepLocation && removePlaceNames),
      'It cannot go with keepLocation.',
    ),
    ['removePlaceNames'],
  ),
);

export type ExifOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
