import type { Transform } from 'node:stream';
import { defineProcessor, type Processor } from '@millrace/core';
import { PAGE_FILES } from '@millrace/pages';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkPage } from './check-page.ts';
import { isStandardSchema, options, type SchemaOptions } from './options.ts';

export { checkSettings } from './check-settings.ts';
export type { FieldInput, Fields } from './fields.ts';
export type { SchemaOptions };

const processor: Processor<SchemaOptions> = defineProcessor({
  name: 'schema',
  options,
  include: PAGE_FILES,
  takes: false,
  file: checkPage,
});

/** Checks each page's front matter. A Standard Schema may stand in place of the options. */
export const schema: Processor<SchemaOptions> & ((schema: StandardSchemaV1) => Transform) = Object.assign(
  (given?: SchemaOptions | StandardSchemaV1): Transform =>
    processor(isStandardSchema(given) ? { schema: given } : given),
  { definition: processor.definition },
);

export default schema;
