import type { Context } from '@millrace/core';
import type { Toolbox } from './options.ts';
import type { Project, Scope } from './project.ts';

/** Checks the settings against `siteSchema`, and hands its defaults and conversions to every scope. */
export async function checkSite(
  project: Project,
  scopes: Scope[],
  toolbox: Toolbox,
  context: Context,
): Promise<void> {
  if (!project.siteSchema) return;
  const checked = await toolbox.checkSite?.(context, project.siteSchema, (key) =>
    project.locate(['site', ...key]),
  );
  const given = { ...project.site };
  for (const { site } of [project, ...scopes]) {
    // What a pipeline overrides stays as it is.
    for (const [key, value] of Object.entries(checked ?? {})) if (site[key] === given[key]) site[key] = value;
  }
}
