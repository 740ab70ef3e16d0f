import * as v from 'valibot';

const described = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.pipe(schema, v.description(description));
const texts = v.optional(v.array(v.string()), []);
const patterns = v.optional(v.record(v.string(), v.string()), {});
const flag = v.optional(v.boolean(), false);

export const options = v.strictObject({
  permalinks: described(
    v.optional(v.strictObject({ page: patterns, section: patterns, taxonomy: patterns, term: patterns }), {}),
    'For each kind of page, the pattern of the addresses in each section.',
  ),
  taxonomies: described(
    v.optional(v.array(v.string()), ['tags', 'categories']),
    'The keys of front matter whose values get lists.',
  ),
  dates: described(
    v.optional(v.array(v.string()), ['date', 'publishdate', 'pubdate', 'published', 'lastmod', 'modified']),
    "The keys that give a page's date, and :filename for its name.",
  ),
  cascade: described(
    v.optional(v.array(v.record(v.string(), v.unknown())), []),
    'Front matter that all pages inherit.',
  ),
  languages: described(texts, 'The codes that a name such as a.fr.md may hold.'),
  mainSections: described(texts, 'The sections that the home page lists; by default, the largest.'),
  disabled: described(texts, 'The kinds of page that are not made: section, taxonomy or term.'),
  paginate: described(
    v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 10),
    'How many pages a list shows at a time.',
  ),
  paginatePath: described(v.optional(v.string(), 'page'), 'The folder of its later pages.'),
  ugly: described(
    v.optional(v.union([v.boolean(), v.array(v.string())]), false),
    'Whether a.md becomes a.html, or the sections in which it does.',
  ),
  keepCase: described(flag, 'Whether addresses keep their capitals.'),
  removeAccents: described(flag, 'Whether addresses lose their accents.'),
  expired: described(flag, 'Whether pages past their expiryDate are published.'),
});

export type HugoOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
