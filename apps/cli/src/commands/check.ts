import { type Diagnostic, messageOf } from '@millrace/core';
import { toDiagnostics } from '@millrace/core/run';
import type { BuildResult, Outline } from '@millrace/engine';
import { checkLayouts } from '@millrace/schema/check';
import { buildOptionsOf } from '../arguments.ts';
import type { Run } from '../commands.ts';
import { type Refreshed, refreshEditorFiles } from '../editor/editor-files.ts';
import { siteTypesOf } from '../editor/site-types.ts';
import type { Flags } from '../flags.ts';
import { exitCodeOf, runBuild } from '../run-build.ts';
import { printDiagnostics } from '../terminal/diagnostics.ts';
import { coloursFor, counted, duration } from '../terminal/style.ts';
import { printJson } from '../terminal/summary.ts';

async function checkTypes(outline: Outline): Promise<Diagnostic[]> {
  try {
    return await checkLayouts(siteTypesOf(outline));
  } catch (error) {
    return toDiagnostics(error);
  }
}

function withDiagnostics(result: BuildResult, found: Diagnostic[], { strict }: Flags): BuildResult {
  const all = found.map((each): Diagnostic => (strict ? { ...each, severity: 'error' } : each));
  const typeErrors = all.filter(({ severity }) => severity === 'error');
  // A misspelt field often makes its layout throw as well, and the type error says why.
  const isExplained = ({ file, line }: Diagnostic): boolean =>
    line !== undefined && typeErrors.some((error) => error.file === file && error.line === line);
  const errors = [...typeErrors, ...result.errors.filter((error) => !isExplained(error))];
  const warnings = [...all.filter(({ severity }) => severity === 'warning'), ...result.warnings];
  return { ...result, ok: errors.length === 0, errors, warnings };
}

/** A site can be checked where it cannot be written to. */
async function refresh(outline: Outline): Promise<Refreshed | undefined> {
  try {
    return await refreshEditorFiles(outline);
  } catch (error) {
    const message = `The files for the editor could not be updated: ${messageOf(error)}`;
    printDiagnostics([{ severity: 'warning', message }]);
    return undefined;
  }
}

function printVerdict(result: BuildResult, refreshed: Refreshed | undefined): void {
  const pages = result.pipelines.reduce((sum, pipeline) => sum + pipeline.pages, 0);
  const problems = result.warnings.length > 0 ? counted(result.warnings.length, 'warning') : 'no problems';
  const { green } = coloursFor(process.stdout);
  if (refreshed)
    process.stdout.write(
      `Updated ${refreshed.names.join(', ')}\nWhat was there is in ${refreshed.keptIn}/\n`,
    );
  if (result.ok)
    process.stdout.write(
      `${green('Checked')} ${counted(pages, 'page')} in ${duration(result.ms)}: ${problems}\n`,
    );
}

export const run: Run = async ({ operands: [dir], flags }) => {
  const start = performance.now();
  let outline: Outline | undefined;
  let types: Promise<Diagnostic[]> | undefined;
  const onLoaded = (loaded: Outline): void => {
    outline = loaded;
    // TypeScript has a process of its own, so it works while the pages are checked.
    types ??= checkTypes(loaded);
  };
  const options = { ...buildOptionsOf(dir, flags), dryRun: true, finishWith: ['links'], onLoaded };
  const checked = withDiagnostics(await runBuild(options, flags), (await types) ?? [], flags);
  // The editor's files describe the site as it is written, not as flags vary it.
  const isVaried = flags.input || flags.config || flags.set;
  const refreshed = outline && !isVaried ? await refresh(outline) : undefined;
  const result = { ...checked, ms: Math.round(performance.now() - start) };

  printDiagnostics([...result.warnings, ...result.errors], { root: result.root, verbose: flags.verbose });
  if (flags.json) printJson(result);
  else if (!flags.quiet) printVerdict(result, refreshed);
  if (!result.ok && !result.isUsageError) {
    const { red } = coloursFor(process.stderr);
    process.stderr.write(`${red(`The check found ${counted(result.errors.length, 'error')}.`)}\n`);
  }
  return exitCodeOf(result);
};
