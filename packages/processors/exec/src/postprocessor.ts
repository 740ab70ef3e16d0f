import { type Context, pathOf, SiteError, type SiteFile } from '@millrace/core';
import type { Options } from './options.ts';
import { runProgram } from './run-program.ts';

/** Replaces a file's contents by what the program prints when it is given them. */
export async function runPostprocessor(
  command: string[],
  file: SiteFile,
  context: Context<Options>,
): Promise<void> {
  const env = { MILLRACE_SOURCE: file.origin.source, MILLRACE_URL: context.urlOf(pathOf(file)) };
  const printed = await runProgram(command, file.contents, env, context);
  if (printed.length === 0 && file.contents.length > 0) {
    throw new SiteError({
      message: `"${command.join(' ')}" printed nothing, which would leave this page blank.`,
      remedy: 'A postprocessor must print the whole page to stdout, changed or not.',
    });
  }
  file.contents = printed;
}
