import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import {
  type Context,
  importModule,
  isRecord,
  isSiteError,
  messageOf,
  type Processor,
  type ProcessorDefinition,
  SiteError,
  suggest,
} from '@millrace/core';
import {
  createStep,
  followUpOf,
  packageFolderOf,
  recipeOf,
  rules,
  type Step,
  Trace,
} from '@millrace/core/run';
import type { StepSpec, Toolbox } from '@millrace/project';
import { withLocatedErrors } from './located-errors.ts';

export type PluginStream = NodeJS.ReadWriteStream & { destroy?(error?: Error): void };

export interface LoadedStep extends Step {
  /** The name or path by which another thread can load the step, if there is one. */
  readonly specifier: string | undefined;
  /** What the step's code consists of. Undefined when it is written in the pipeline file. */
  readonly code: Trace | undefined;
  /** For a prelude or follow-up: the step that has it, which another thread loads to get at it. */
  readonly part?: { name: string; of: LoadedStep };
  /** As the pipeline file has it. */
  readonly spec?: StepSpec;
  /** For a foreign gulp plugin. */
  readonly plugin?: PluginStream;
}

export interface StepLoader {
  toolbox: Pick<Toolbox, 'from' | 'alsoFrom' | 'steps'>;
  contextFor(trace: Trace): Context;
}

export function isBuiltIn(specifier: unknown, { steps }: Pick<Toolbox, 'steps'>): boolean {
  return typeof specifier === 'string' && Object.hasOwn(steps, specifier);
}

const isStream = (value: unknown): value is PluginStream =>
  typeof (value as PluginStream)?.pipe === 'function';
const definitionOf = (value: unknown): ProcessorDefinition | undefined =>
  (value as Partial<Processor>)?.definition;

async function importBuiltIn(name: string, { toolbox }: StepLoader, context: Context): Promise<unknown> {
  const [packageName, exported = 'default'] = (toolbox.steps[name] as string).split('#') as [string, string?];
  const file = createRequire(toolbox.from).resolve(packageName);
  context.usesPackage(packageFolderOf(file));
  return (await import(pathToFileURL(file).href))[exported];
}

async function importOther(specifier: string, { toolbox }: StepLoader, context: Context): Promise<unknown> {
  const isLocal = /^\.|\.[cm]?[jt]sx?$/.test(specifier);
  try {
    const options = { compiler: () => import('esbuild'), from: toolbox.from, alsoFrom: toolbox.alsoFrom };
    const { exports, explain } = await importModule(specifier.replaceAll('\\', '/'), context, options);
    // CommonJS that was compiled from a module has its default one level down.
    const value = (exports.default as { default?: unknown } | undefined)?.default ?? exports.default;
    const definition = isLocal && definitionOf(value);
    return definition ? { definition: withLocatedErrors(definition, explain) } : value;
  } catch (error) {
    if (isLocal || !isSiteError(error) || !error.message.startsWith('Cannot find the module')) throw error;
    const looksLikePackage = /^(?:gulp-|@)/.test(specifier);
    throw new SiteError({
      message: `Unknown step "${specifier}".`,
      remedy: looksLikePackage
        ? 'Install that package in the project.'
        : suggest(specifier, Object.keys(toolbox.steps)),
    });
  }
}

/** A list is the plugin's arguments; so is `args`, which leaves room for `include` and `exclude`. */
function splitPluginOptions(options: unknown): { args: unknown[]; patterns: object } {
  if (!isRecord(options)) return { args: options === undefined ? [] : [options].flat(), patterns: {} };
  const { include, exclude, ...own } = options;
  const isArguments = Object.keys(own).length === 1 && Array.isArray(own.args);
  return { args: isArguments ? (own.args as unknown[]) : [own], patterns: { include, exclude } };
}

function toPlugin(name: string, value: unknown, options: unknown): Omit<LoadedStep, 'specifier' | 'code'> {
  const { args, patterns } = splitPluginOptions(options);
  let stream: unknown;
  try {
    stream = typeof value === 'function' ? value(...args) : value;
  } catch (error) {
    throw isSiteError(error) ? error : new SiteError({ message: `${name}: ${messageOf(error)}` });
  }
  const recipe = recipeOf(stream);
  if (recipe) {
    const common = Object.entries(patterns).filter(([, given]) => given !== undefined);
    const given = { ...(recipe.options as object), ...Object.fromEntries(common) };
    return createStep(recipe.definition, given);
  }
  if (!isStream(stream)) {
    throw new SiteError({
      message: `"${name}" is not a step.`,
      remedy: 'Its default export must be a processor, or a function that returns a stream.',
    });
  }
  if (!stream.writable && 'writable' in stream) {
    throw new SiteError({
      message: 'This stream has been used by an earlier build.',
      remedy: 'Give a function that makes it: () => plugin(options).',
    });
  }
  return {
    ...createStep({ name, followUps: [...rules.afterPlugins] }, patterns),
    given: options,
    plugin: stream,
  };
}

/** Stands where the name of a follow-up would. */
export const PRELUDE = '';

/** A step's prelude, or its follow-up of this name. */
export function partOf(step: LoadedStep, name: string): LoadedStep {
  const definition = step.followUps.find((each) => each.name === name);
  const part = definition
    ? followUpOf(step, definition)
    : createStep(step.definition.prelude as ProcessorDefinition, step.given);
  return { ...part, code: step.code, specifier: step.specifier, part: { name, of: step } };
}

export function followUpsOf(step: LoadedStep): LoadedStep[] {
  return step.followUps.map(({ name }) => partOf(step, name));
}

/** Loads a built-in step, a local module or an installed package, and checks its options. */
export async function loadStep(use: unknown, options: unknown, loader: StepLoader): Promise<LoadedStep> {
  const code = new Trace();
  const context = loader.contextFor(code);
  if (typeof use === 'string') {
    const specifier = use.trim();
    const load = isBuiltIn(specifier, loader.toolbox) ? importBuiltIn : importOther;
    const value = await load(specifier, loader, context);
    const definition = definitionOf(value);
    const step = definition ? createStep(definition, options) : toPlugin(specifier, value, options);
    return { ...step, given: options, specifier, code };
  }
  const definition = definitionOf(use);
  const name = (typeof use === 'function' && use.name) || 'gulp plugin';
  const step = definition ? createStep(definition) : toPlugin(name, use, undefined);
  // A built-in that the pipeline file imported is treated like one that it named.
  const builtIn =
    isBuiltIn(step.name, loader.toolbox) && definitionOf(await importBuiltIn(step.name, loader, context));
  return builtIn === step.definition
    ? { ...step, specifier: step.name, code }
    : { ...step, specifier: undefined, code: undefined };
}
