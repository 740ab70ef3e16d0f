import type { Transform } from 'node:stream';
import { isSiteError } from '@millrace/text';
import type { ProcessorDefinition } from './definition.ts';
import { pluginError } from './gulp/binding.ts';
import { createStream } from './gulp/stream.ts';
import type { Rules } from './rules.ts';
import { toSiteSettings } from './settings.ts';
import { type CommonOptions, stepUnder } from './step.ts';

/** Lets the engine run a stream that a pipeline file made, such as `markdown({ … })`, as a step. */
const RECIPE = Symbol.for('millrace.recipe');

export interface Recipe {
  definition: ProcessorDefinition;
  options: unknown;
}

/** What a gulpfile calls: it returns an object transform over vinyl files. */
export interface Processor<Input = unknown> {
  (options?: Input & CommonOptions): Transform;
  readonly definition: ProcessorDefinition;
}

export function processorUnder<Input, Options>(
  rules: Rules,
  typed: ProcessorDefinition<Input, Options>,
): Processor<Input> {
  const definition = typed as ProcessorDefinition;
  if (!definition?.name) throw new TypeError('defineProcessor needs a name.');
  const processor = (options: unknown = {}): Transform => {
    try {
      const step = stepUnder(rules, definition, options);
      toSiteSettings(step.common.site ?? {});
      return Object.assign(createStream(step), { [RECIPE]: { definition, options } });
    } catch (error) {
      if (!isSiteError(error)) throw error;
      const refusal = new (pluginError())(definition.name, error.message, { showProperties: false });
      throw Object.assign(refusal, { diagnostics: error.problems });
    }
  };
  return Object.assign(processor, { definition });
}

export function recipeOf(value: unknown): Recipe | undefined {
  return (value as { [RECIPE]?: Recipe } | undefined)?.[RECIPE];
}
