import type { HookResult, ImportedModule, Problem, ProcessorDefinition } from '@millrace/core';
import { SiteError } from '@millrace/core';

function naming(source: string, problem: Problem): Problem {
  const isNamed = (problem.file ?? source) === source || problem.message.includes(source);
  return isNamed ? problem : { ...problem, message: `${problem.message} (while working on ${source})` };
}

/** What a site's own step throws is the user's to mend, so it gets a file and line instead of a stack. */
export function withLocatedErrors(
  definition: ProcessorDefinition,
  explain: ImportedModule['explain'],
): ProcessorDefinition {
  const attempt = async (hook: () => HookResult | Promise<HookResult>, source = ''): Promise<HookResult> => {
    try {
      return await hook();
    } catch (error) {
      throw new SiteError(explain(error).problems.map((problem) => naming(source, problem)));
    }
  };
  const { file: onFile, end: onEnd } = definition;
  return {
    ...definition,
    followUps: definition.followUps?.map((next) => withLocatedErrors(next, explain)),
    file:
      onFile &&
      ((file, context) => attempt(() => onFile.call(definition, file, context), file.origin.source)),
    end: onEnd && ((context) => attempt(() => onEnd.call(definition, context))),
  };
}
