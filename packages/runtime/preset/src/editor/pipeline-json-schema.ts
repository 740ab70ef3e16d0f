import type { Processor } from '@millrace/core';
import { pipelineFileSchema } from '@millrace/engine';
import { GENERATED } from '@millrace/schema/check';
import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { toolbox } from '../toolbox.ts';

type ObjectSchema = v.StrictObjectSchema<v.ObjectEntries, undefined>;

const patterns = v.optional(v.union([v.string(), v.array(v.string())]));
const values = v.optional(v.record(v.string(), v.unknown()));

/** Every step takes these, so no step's own schema has them. */
const COMMON_OPTIONS = {
  include: v.pipe(patterns, v.description('The files that the step works on, in place of its default.')),
  exclude: v.pipe(patterns, v.description('Files that the step leaves alone.')),
  site: v.pipe(values, v.description('Settings that differ for this step.')),
  data: v.pipe(values, v.description('Data that differs for this step.')),
  drafts: v.pipe(v.optional(v.boolean()), v.description('Whether this step keeps drafts.')),
};

async function optionsOf(specifier: string): Promise<v.ObjectEntries> {
  const [packageName, exported = 'default'] = specifier.split('#') as [string, string?];
  const { definition }: Processor = (await import(packageName))[exported];
  return (definition.options as ObjectSchema | undefined)?.entries ?? {};
}

/** A built-in's name, a module or a package; alone, or as the one key over its options. */
function stepSchema(builtIns: Map<string, v.ObjectEntries>): v.GenericSchema {
  const withOptions = [...builtIns].map(([name, own]) => [
    name,
    v.nullish(v.strictObject({ ...own, ...COMMON_OPTIONS })),
  ]);
  return v.union([
    v.picklist([...builtIns.keys()]),
    v.pipe(
      v.string(),
      v.description('A local module, such as ./steps/dates.ts, or an installed gulp plugin.'),
    ),
    v.pipe(v.looseObject(Object.fromEntries(withOptions)), v.minEntries(1), v.maxEntries(1)),
  ]);
}

/** A JSON Schema for `ssg.yaml`, made from the schemas that a build checks it with. */
export async function pipelineJsonSchema(): Promise<JsonSchema> {
  const builtIns = new Map<string, v.ObjectEntries>();
  for (const [name, specifier] of Object.entries(toolbox.steps))
    builtIns.set(name, await optionsOf(specifier));
  const step = stepSchema(builtIns);
  const frontMatter = v.union([v.string(), builtIns.get('schema')?.fields as v.GenericSchema]);

  // The engine leaves these open, since it knows no step.
  const { entries } = pipelineFileSchema;
  const pipeline = entries.pipelines.wrapped.item.entries;
  const narrowed = (open: v.GenericSchema, schema: v.GenericSchema): v.GenericSchema =>
    v.pipe(schema, v.description(v.getDescription(open) ?? ''));
  const wholePipeline = v.strictObject({
    ...pipeline,
    schema: narrowed(pipeline.schema, v.optional(frontMatter)),
    steps: narrowed(pipeline.steps, v.array(step)),
  });
  const whole = v.strictObject({
    ...entries,
    siteSchema: narrowed(entries.siteSchema, v.optional(frontMatter)),
    pipelines: narrowed(entries.pipelines, v.optional(v.array(wholePipeline))),
    finish: narrowed(entries.finish, v.optional(v.array(step))),
  });
  // Checks that are functions have no JSON form; the build still makes them.
  const converted = toJsonSchema(whole, { typeMode: 'input', errorMode: 'ignore', definitions: { step } });
  return { $comment: GENERATED, title: 'The pipeline file of a Millrace site', ...converted };
}
