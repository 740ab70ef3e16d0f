import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as v from 'valibot';
import { fields } from './fields.ts';

export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | undefined)?.['~standard']?.validate === 'function';
}

export const options = v.pipe(
  v.strictObject({
    fields: v.pipe(v.optional(fields), v.description('Each key of the front matter, with its type.')),
    module: v.pipe(
      v.optional(v.string()),
      v.description('A module whose default export is a Standard Schema, such as one of Zod or Valibot.'),
    ),
    schema: v.pipe(
      v.optional(v.custom<StandardSchemaV1>(isStandardSchema, 'This is not a Standard Schema')),
      v.description('A Standard Schema itself, in a gulpfile or ssg.config.ts.'),
    ),
    strict: v.pipe(
      v.optional(v.boolean(), false),
      v.description('Refuses keys that are neither in `fields` nor known to Millrace.'),
    ),
  }),
  v.check(
    ({ fields, module, schema }) => [fields, module, schema].filter(Boolean).length === 1,
    'Give exactly one of "fields", "module" and "schema"',
  ),
);

export type SchemaOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
