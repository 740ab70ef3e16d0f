import * as v from 'valibot';
import { DEFAULT_OUTPUT } from './project.ts';

const described = <Schema extends v.GenericSchema>(schema: Schema, text: string) =>
  v.pipe(schema, v.description<v.InferOutput<Schema>, string>(text));

const settings = v.nullish(v.record(v.string(), v.unknown()), {});
const steps = v.array(v.unknown());
// A folder may be called 2031.
const folder = v.union([v.string(), v.number()]);
const patterns = v.nullish(v.union([v.string(), v.number(), v.array(folder)]), []);

const pipeline = v.strictObject({
  name: described(v.optional(v.string()), 'What reports call the pipeline. The default is its input.'),
  input: described(folder, 'The folder that it reads.'),
  output: described(v.nullish(folder, ''), "Its folder below the site's output."),
  include: described(patterns, 'The files that it reads. The default is all.'),
  exclude: described(patterns, 'Files that it does not read.'),
  site: described(settings, 'Settings that differ for this pipeline.'),
  schema: described(v.optional(v.unknown()), 'Field types for its front matter, or a module with a schema.'),
  steps: described(steps, 'Built-in names, local modules or gulp plugins, in order.'),
});

export const pipelineFileSchema = v.strictObject({
  $schema: described(v.optional(v.string()), 'A JSON Schema, for editors.'),
  site: described(
    settings,
    'Title, description, url, author, language, timezone, future, and any keys of your own.',
  ),
  siteSchema: described(v.optional(v.unknown()), 'Field types for "site", or a module with a schema.'),
  output: described(v.optional(folder, DEFAULT_OUTPUT), 'The folder that the site is written to.'),
  data: described(v.optional(v.string(), 'data'), 'The folder of data files and loaders.'),
  followLinks: described(
    v.optional(v.boolean(), false),
    'Publish what symbolic links reach outside the project.',
  ),
  collisions: described(
    v.optional(v.picklist(['error', 'warn']), 'error'),
    'With "warn", one of two files that have the same address is published, and the other is named.',
  ),
  timeout: described(
    v.optional(v.pipe(v.number(), v.gtValue(0)), 600),
    'Seconds after which a build in which no step finishes is given up.',
  ),
  pipelines: described(
    v.optional(v.array(pipeline)),
    'Without any, the folder is built in the built-in theme.',
  ),
  finish: described(v.nullish(steps), 'Steps that see the files of all pipelines together.'),
});

/** What `ssg.yaml` holds, and what `ssg.config.ts` exports. */
export type PipelineFile = v.InferInput<typeof pipelineFileSchema>;
export type CheckedPipelineFile = v.InferOutput<typeof pipelineFileSchema>;
