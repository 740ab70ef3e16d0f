import { type Context, importModule, projectPath, SiteError } from '@millrace/core';
import { isStandardSchema, type Options } from './options.ts';
import type { Outcome, Subject } from './outcome.ts';
import { checkFields } from './simple-schema.ts';
import { checkStandard } from './standard-schema.ts';

/** Checks values against whichever kind of schema the options give. */
export async function applySchema(subject: Subject, options: Options, context: Context): Promise<Outcome> {
  if (options.schema) return checkStandard(subject, options.schema);
  if (!options.module) return checkFields(subject, options.fields ?? {}, options.strict);
  const { exports, explain } = await importModule(options.module, context, {
    compiler: () => import('esbuild'),
    from: import.meta.url,
  });
  if (!isStandardSchema(exports.default)) {
    throw new SiteError({
      file: projectPath(context.root, options.module),
      message: "This module's default export is not a Standard Schema.",
      remedy: 'Write "export default v.object({ … })" with Valibot, or the same with Zod or ArkType.',
    });
  }
  return checkStandard(subject, exports.default).catch((error) => {
    throw explain(error);
  });
}
