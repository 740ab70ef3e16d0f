import { type HookResult, type ImportedModule, type ProcessorDefinition, SiteError } from '@millrace/core';

/** What a site's own step throws is the user's to mend, so it gets a file and line instead of a stack. */
export function withLocatedErrors(
  definition: ProcessorDefinition,
  explain: ImportedModule['explain'],
): ProcessorDefinition {
  const attempt = async (
    hook: () => HookResult | Promise<HookResult>,
    source?: string,
  ): Promise<HookResult> => {
    try {
      return await hook();
    } catch (error) {
      throw new SiteError(
        explain(error).problems.map((problem) => {
          const namesSource =
            !source || (problem.file ?? source) === source || problem.message.includes(source);
          return namesSource
            ? problem
            : { ...problem, message: `${problem.message} (while working on ${source})` };
        }),
      );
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
