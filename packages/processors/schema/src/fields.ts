import * as v from 'valibot';

const TYPES = ['string', 'number', 'integer', 'boolean', 'date', 'url', 'list', 'any'] as const;

export type TypeName = (typeof TYPES)[number];
type Choice = string | number | boolean;

/** `string`; with `[]` for a list of them, and `?` if it may be left out. */
export type Shorthand = `${TypeName}${'' | '[]'}${'' | '?'}`;

export interface FieldDetails {
  type?: Shorthand;
  optional?: boolean;
  default?: unknown;
  choices?: Choice[];
  /** For a list, what its items are. */
  of?: FieldInput;
  fields?: Fields;
  /** Of a number, or of the length of a text or list. */
  min?: number;
  max?: number;
}

/** A field as it is written. */
export type FieldInput = Shorthand | FieldDetails;
export type Fields = Record<string, FieldInput>;

/** A field with its shorthand spelt out. */
export interface Field extends Omit<FieldDetails, 'type' | 'of'> {
  type: TypeName | 'object';
  of?: Field;
}

const SHORTHANDS = TYPES.flatMap((type) => [type, `${type}?`, `${type}[]`, `${type}[]?`]);

const shorthand = v.pipe(
  v.string(),
  v.check(
    (text) => SHORTHANDS.includes(text),
    ({ input }) => `"${input}" is not a type. Use ${TYPES.join(', ')}; add [] for a list, ? if optional`,
  ),
);

/** Choosing by the input gives exact messages. There is no input when a JSON Schema is made, which needs both forms. */
const field: v.GenericSchema = v.lazy((input) => {
  if (input === undefined) return v.union([v.picklist(SHORTHANDS), details]);
  return typeof input === 'object' && input ? details : shorthand;
});

export const fields = v.record(v.string(), field) as v.GenericSchema<Fields>;

const details = v.strictObject({
  type: v.optional(shorthand),
  optional: v.optional(v.boolean()),
  default: v.optional(v.unknown()),
  choices: v.optional(v.pipe(v.array(v.union([v.string(), v.number(), v.boolean()])), v.minLength(1))),
  of: v.optional(field),
  fields: v.optional(fields),
  min: v.optional(v.number()),
  max: v.optional(v.number()),
});

export function toField(input: FieldInput): Field {
  const {
    type: written = '',
    of,
    choices,
    fields,
    ...rest
  } = typeof input === 'string' ? ({ type: input } as FieldDetails) : input;
  const name = written.replace(/(?:\[\])?\??$/, '') as TypeName | '';
  const optional = rest.optional ?? written.endsWith('?');
  const isList = name === 'list' || written.includes('[]') || of !== undefined;
  const unnamed = isList && !choices ? 'string' : 'any';
  const single: Field = {
    type: fields ? 'object' : name && name !== 'list' ? name : unnamed,
    choices,
    fields,
  };
  return isList
    ? { ...rest, optional, type: 'list', of: of ? toField(of) : single }
    : { ...rest, optional, ...single };
}
