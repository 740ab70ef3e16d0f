import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, messageOf, projectPath } from '@millrace/core';
import { toDiagnostics } from '@millrace/core/run';
import { type BuildResult, type Outline, rootOf } from '@millrace/engine';
import { checkLayouts } from '@millrace/schema/check';
import { type Refreshed, refreshEditorFiles } from './editor/editor-files.ts';
import { siteTypesOf } from './editor/site-types.ts';
import { build, type SiteOptions } from './toolbox.ts';

export interface CheckOptions extends SiteOptions {
  /** Another generator's output. What the site has lost of it is an error. */
  against?: string;
}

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

function comparison({ against, ...options }: CheckOptions): { use: string; options: object }[] {
  if (!against) return [];
  const folder = fs.existsSync(against) ? fs.realpathSync.native(against) : path.resolve(against);
  return [{ use: 'compare', options: { against: projectPath(rootOf(options), folder) } }];
}

function withLosses(result: BuildResult): BuildResult {
  const losses = result.warnings.filter(({ step }) => step === 'compare');
  const errors = [...result.errors, ...losses.map((loss): Diagnostic => ({ ...loss, severity: 'error' }))];
  const warnings = result.warnings.filter(({ step }) => step !== 'compare');
  return { ...result, ok: errors.length === 0, errors, warnings };
}

/** Checks the pipeline file, front matter, layouts' types and links, and leaves the output alone. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const start = performance.now();
  let outline: Outline | undefined;
  let types: Promise<Diagnostic[]> | undefined;
  const onLoaded = (loaded: Outline): void => {
    outline = loaded;
    // TypeScript has a process of its own, so it works while the pages are checked.
    types ??= Promise.resolve(loaded).then(siteTypesOf).then(checkLayouts).catch(toDiagnostics);
  };
  const finishWith = ['links', ...comparison(options)];
  const built = await build({ ...options, dryRun: true, finishWith, onLoaded });
  const result: CheckResult = withLosses(withDiagnostics(built, (await types) ?? [], options));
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
