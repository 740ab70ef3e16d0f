import type { Context, Problem } from '@millrace/core';

export interface Surroundings {
  /** A folder of the project that was named as the input. */
  input?: string;
  /** Whether there is a pipeline file, with settings but no pipelines. */
  hasFile?: boolean;
  /** Settings from that file, flags and the environment. */
  site?: Readonly<Record<string, unknown>>;
  /** Holds swingor's overrides. */
  environment?: Readonly<Record<string, string | undefined>>;
}

export type Step = string | Record<string, Record<string, unknown>>;

export interface Pipeline {
  name?: string;
  input: string;
  output?: string;
  include?: string[];
  exclude?: string[];
  site?: Record<string, unknown>;
  steps: Step[];
}

/** What one pipeline file holds. A site has several only where it has several unrelated outputs. */
export interface Part {
  site?: Record<string, unknown>;
  output?: string;
  data?: string;
  collisions?: 'warn';
  pipelines: Pipeline[];
  finish?: Step[];
}

export interface Translation {
  /** The generator's name. */
  tool: string;
  parts: [Part, ...Part[]];
  /** What does not carry over. */
  problems: Problem[];
  /** More of that, which the steps themselves report in every build. */
  foreseen?: Problem[];
  /** Whether the site asks to be built afresh. */
  clean?: boolean;
  /** The folder that the site asks to have served. */
  serve?: string;
}

/** Describes the site in a folder that has a generator's sign. Undefined if it is not that generator's after all. */
export type Reader = (
  place: { folder: string; sign: string },
  context: Context,
  known: Surroundings,
) => Translation | undefined | Promise<Translation | undefined>;

function isBlank(value: unknown): boolean {
  if (typeof value === 'object' && value !== null) return Object.keys(value).length === 0;
  return value === undefined || value === '';
}

/** Leaves out keys that say nothing, to keep the pipeline file short. */
export function tidy<Values extends object>(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => !isBlank(value))) as Values;
}

export function step(name: string, options: Record<string, unknown> = {}): Step {
  const given = tidy(options);
  return isBlank(given) ? name : { [name]: given };
}
