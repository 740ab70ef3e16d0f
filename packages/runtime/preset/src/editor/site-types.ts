import type { Outline } from '@millrace/engine';
import type { SchemaOptions } from '@millrace/schema';
import type { Project } from '@millrace/schema/check';
import { layoutDeclarations } from '@millrace/template/declarations';

/** What the types of a site's layouts are made from. */
export function siteTypesOf({ root, output, site, siteSchema, data, pipelines }: Outline): Project {
  const described = pipelines.map(({ input, steps }) => {
    const optionsOf = <Options>(name: string): Options[] =>
      steps.filter((step) => step.name === name).map((step) => step.options as Options);
    return {
      input,
      layouts: optionsOf<{ layouts?: string | string[] }>('template').flatMap(({ layouts }) => layouts ?? []),
      schema: optionsOf<SchemaOptions>('schema'),
    };
  });
  const hasPages = ({ layouts, schema }: (typeof described)[number]): boolean =>
    layouts.length > 0 || schema.length > 0;
  const others = described.filter((pipeline) => !hasPages(pipeline)).map(({ input }) => input);
  return {
    root,
    pipelines: described.filter(hasPages),
    site: { ...site },
    siteSchema: siteSchema as SchemaOptions | undefined,
    data,
    ignore: [output, ...others],
    layoutDeclarations: layoutDeclarations(),
  };
}
