import type { Scope } from '@millrace/project';
import { decodeValue, encodeValue } from '../cache/values.ts';
import type { LoadedStep } from './load-step.ts';
import { partOf } from './load-step.ts';
import type { Stage } from './stages.ts';

interface PortableStep {
  specifier: string;
  options?: unknown;
  /** Leads from the step to a prelude or follow-up of it, or to one of theirs. */
  parts?: string[];
}

/** A stage as text from which it can be loaded elsewhere; undefined when its steps or options are code. */
export function toPortable({ scope, steps }: Stage): string | undefined {
  if (steps.some((step) => !step.specifier || step.traits.alwaysRuns)) return undefined;
  const describe = ({ specifier = '', given, part }: LoadedStep, parts: string[] = []): PortableStep =>
    part
      ? describe(part.of, [part.name, ...parts])
      : { specifier, ...(given !== undefined && { options: given }), parts };
  return encodeValue({ scope, steps: steps.map((step) => describe(step)) });
}

export async function fromPortable(
  text: string,
  load: (specifier: string, options: unknown) => Promise<LoadedStep>,
): Promise<Pick<Stage, 'scope' | 'steps'>> {
  const { scope, steps } = decodeValue<{ scope: Scope; steps: PortableStep[] }>(text);
  const loading = steps.map(async ({ specifier, options, parts = [] }) =>
    parts.reduce(partOf, await load(specifier, options)),
  );
  return { scope, steps: (await Promise.all(loading)) as Stage['steps'] };
}
