import type { Context } from '@millrace/core';
import type { Toolbox } from '../options.ts';
import { type Plan, schemaOptions } from '../plan/plan.ts';
import type { Project } from './project.ts';

/** Checks the settings against `siteSchema`, and hands its defaults and conversions to every stage. */
export async function checkSite(
  project: Project,
  plan: Plan,
  toolbox: Toolbox,
  context: Context,
): Promise<void> {
  const checked = await toolbox.checkSite?.(context, schemaOptions(project.siteSchema), (key) =>
    project.locate(['site', ...key]),
  );
  const given = { ...project.site };
  const scopes = [...plan.pipelines, plan.finish].flatMap(({ stages }) => stages.map((stage) => stage.scope));
  for (const { site } of [project, ...scopes]) {
    // What a pipeline overrides stays as it is.
    for (const [key, value] of Object.entries(checked ?? {})) if (site[key] === given[key]) site[key] = value;
  }
}
