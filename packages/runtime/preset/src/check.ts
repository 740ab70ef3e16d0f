import { type Diagnostic, messageOf } from '@millrace/core';
import { toDiagnostics } from '@millrace/core/run';
import type { BuildResult, Outline } from '@millrace/engine';
import { checkLayouts } from '@millrace/schema/check';
import { type Refreshed, refreshEditorFiles } from './editor/editor-files.ts';
import { siteTypesOf } from './editor/site-types.ts';
import { build, type SiteOptions } from './toolbox.ts';

export interface CheckResult extends BuildResult {
  /** The editor's files that were brought up to date. */
  refreshed?: Refreshed;
  /** Why they could not be. A site can be checked where it cannot be written to. */
  notRefreshed?: Diagnostic;
}

function withDiagnostics(result: BuildResult, found: Diagnostic[], { strict }: SiteOptions): BuildResult {
  const typeErrors = found
    .filter(({ severity }) => strict || severity === 'error')
    .map((each): Diagnostic => ({ ...each, severity: 'error' }));
  // A misspelt field often makes its layout throw as well, and the type error says why.
  const isExplained = ({ file, line }: Diagnostic): boolean =>
    line !== undefined && typeErrors.some((error) => error.file === file && error.line === line);
  const errors = [...typeErrors, ...result.errors.filter((error) => !isExplained(error))];
  const warnings = [...found.filter(({ severity }) => !strict && severity === 'warning'), ...result.warnings];
  return { ...result, ok: errors.length === 0, errors, warnings };
}

/** Checks the pipeline file, front matter, layouts' types and links, and leaves the output alone. */
export async function check(options: SiteOptions = {}): Promise<CheckResult> {
  const start = performance.now();
  let outline: Outline | undefined;
  let types: Promise<Diagnostic[]> | undefined;
  const onLoaded = (loaded: Outline): void => {
    outline = loaded;
    // TypeScript has a process of its own, so it works while the pages are checked.
    types ??= Promise.resolve(loaded).then(siteTypesOf).then(checkLayouts).catch(toDiagnostics);
  };
  const built = await build({ ...options, dryRun: true, finishWith: ['links'], onLoaded });
  const result: CheckResult = withDiagnostics(built, (await types) ?? [], options);
  // The editor's files describe the site as it is written, not as flags vary it.
  const isVaried = options.input || options.config || options.set;
  try {
    if (outline && !isVaried) result.refreshed = await refreshEditorFiles(outline);
  } catch (error) {
    const message = `The files for the editor could not be updated: ${messageOf(error)}`;
    result.notRefreshed = { severity: 'warning', message };
  }
  return { ...result, ms: Math.round(performance.now() - start) };
}
