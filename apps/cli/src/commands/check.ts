import { check } from '@millrace/preset';
import { exitCodeOf, type Run } from '../commands.ts';
import { printWarning } from '../terminal/diagnostics.ts';
import { withProgress } from '../terminal/progress.ts';
import { counted, duration, out, say } from '../terminal/style.ts';
import { describeNotes, printJson, printProblems } from '../terminal/summary.ts';

export const run: Run = async ({ site, flags }) => {
  const result = await withProgress(check, site, flags);
  const { ok, refreshed, warnings } = result;
  if (result.notRefreshed) printWarning(result.notRefreshed);
  printProblems(result, flags, 'The check found');
  if (flags.json) printJson(result);
  const pages = result.pipelines.reduce((sum, pipeline) => sum + pipeline.pages, 0);
  const problems = warnings.length > 0 ? counted(warnings.length, 'warning') : 'no problems';
  say(
    { quiet: flags.quiet || flags.json },
    refreshed && `Updated ${refreshed.names.join(', ')}\nWhat was there is in ${refreshed.keptIn}/`,
    ...(flags.against ? describeNotes(result.notes) : []),
    ok && `${out.green('Checked')} ${counted(pages, 'page')} in ${duration(result.ms)}: ${problems}`,
  );
  return exitCodeOf(result);
};
