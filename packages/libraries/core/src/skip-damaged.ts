import type { Context, HookResult } from '@millrace/contract';
import { isSiteError } from '@millrace/text';

/** Runs a hook. With the step's option `skipDamaged`, a file that it refuses is left out with a warning. */
export async function orSkip(
  context: Context<{ skipDamaged: boolean }>,
  hook: () => HookResult | Promise<HookResult>,
): Promise<HookResult> {
  try {
    return await hook();
  } catch (error) {
    if (!context.options.skipDamaged || !isSiteError(error)) throw error;
    for (const problem of error.problems)
      context.warn({ ...problem, message: `${problem.message} It is left out.` });
    return null;
  }
}
