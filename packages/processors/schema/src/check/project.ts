import type { SchemaOptions } from '../options.ts';

export interface PipelineTypes {
  /** Its folder in the project, which is also its name in `LayoutProps<'name'>`. TSX pages are found here. */
  input: string;
  /** Its layout folders or files. */
  layouts: string[];
  /** The options of its schema step, or of each if it has several. */
  schema?: SchemaOptions | SchemaOptions[];
}

/** All that the types of a site's layouts are made from. */
export interface Project {
  root: string;
  /** Those that have layouts or a schema. */
  pipelines: PipelineTypes[];
  /** The site's settings, whose further keys are typed by their values if there is no `siteSchema`. */
  site?: Record<string, unknown>;
  siteSchema?: SchemaOptions;
  /** What layouts see as `data`. Left out, any key is allowed. */
  data?: Record<string, unknown>;
  /** Folders that hold no layouts or pages, such as the output. */
  ignore?: string[];
  /** The result of `layoutDeclarations()` from `@millrace/template/declarations`. */
  layoutDeclarations: string;
}

export function schemasOf({ schema }: PipelineTypes): SchemaOptions[] {
  return schema ? [schema].flat() : [];
}
