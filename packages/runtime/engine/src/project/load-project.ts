import fs from 'node:fs';
import path from 'node:path';
import {
  type Context,
  decodePath,
  isRecord,
  isSiteError,
  type Problem,
  projectPath,
  type SiteSettings,
  validate,
} from '@millrace/core';
import { type Host, Trace, toSiteSettings } from '@millrace/core/host';
import type { ProjectOptions, Toolbox } from '../options.ts';
import { defaultOutput } from './default-output.ts';
import { detachedContexts } from './detached-context.ts';
import { applyOverrides, overrideAt, overrideFromFlag, overridesFromEnvironment } from './overrides.ts';
import { type CheckedPipelineFile, pipelineFileSchema } from './pipeline-file.ts';
import { type KeyPath, type PipelineSpec, type Project, type StepSpec, UsageError } from './project.ts';
import { findPipelineFile, isPipelineFileName, readPipelineFile } from './read-pipeline-file.ts';

type Locate = Project['locate'];
type CheckedPipeline = NonNullable<CheckedPipelineFile['pipelines']>[number];

const holdsPipelineFile = (folder: string): boolean =>
  fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === true &&
  fs.readdirSync(folder).some(isPipelineFileName);

/** The project's folder: that of the pipeline file, since paths in it are relative to it. */
export function rootOf({ dir, config, input }: ProjectOptions): string {
  const isInputAProject = !dir && input && !holdsPipelineFile('.') && holdsPipelineFile(input);
  const root = path.resolve(config ? path.dirname(config) : (dir ?? (isInputAProject ? input : '.')));
  if (fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) return fs.realpathSync.native(root);
  throw new UsageError({ message: `There is no folder "${root}".`, remedy: 'Check the path.' });
}

function toSteps(items: unknown[], above: KeyPath, locate: Locate): StepSpec[] {
  return items.map((item, index) => {
    const at = [...above, index];
    const isStream = typeof (item as { pipe?: unknown } | null)?.pipe === 'function';
    if (typeof item === 'string' || typeof item === 'function' || isStream) {
      return { use: item, options: undefined, at, optionsAt: at };
    }
    const [name, ...more] = isRecord(item) ? Object.keys(item) : [];
    if (name !== undefined && more.length === 0) {
      return {
        use: name,
        options: (item as Record<string, unknown>)[name] ?? undefined,
        at,
        optionsAt: [...at, name],
      };
    }
    throw new UsageError({
      ...locate([...at, ...more.slice(0, 1)]),
      message: 'A step is a name, or one name with its options.',
      remedy: name
        ? `Indent "${more[0]}" further, to make it an option of "${name}".`
        : 'Write "- markdown".',
    });
  });
}

const KNOWN_SETTING = /^(?:title|description|url|author|language|timezone|future)$/i;

/** `site` takes any key, so `URL` would be no error, and would do nothing. */
function withKnownKeys(site: Record<string, unknown>): Record<string, unknown> {
  const known = Object.entries(site).filter(([key]) => KNOWN_SETTING.test(key));
  return { ...site, ...Object.fromEntries(known.map(([key, value]) => [key.toLowerCase(), value])) };
}

function settingsOf(values: Record<string, unknown>, at: KeyPath, locate: Locate): SiteSettings {
  return toSiteSettings(values, (key) => locate([...at, 'site', key]));
}

function toPipeline(
  given: CheckedPipeline,
  index: number,
  site: SiteSettings,
  root: string,
  locate: Locate,
): PipelineSpec {
  const at = ['pipelines', index];
  const input = projectPath(root, String(given.input).trim());
  const output = path.posix
    .join('.', String(given.output).trim().replaceAll('\\', '/'), '.')
    .replace(/^\.$/, '');
  if (output.split('/').includes('..') || /^[a-z]:/i.test(output)) {
    throw new UsageError({
      ...locate([...at, 'output']),
      message: `"${given.output}" is not a folder below the site's output.`,
      remedy: 'Give a path without "..".',
    });
  }
  const overridden = withKnownKeys(given.site);
  const own = settingsOf({ ...site, ...overridden }, at, locate);
  // URLs gain the pipeline's output folder anyway, so a URL of its own that ends in it must not repeat it.
  if (output && overridden.url && own.url && decodePath(own.url).endsWith(`/${output}/`)) {
    own.url = `${own.url
      .split('/')
      .slice(0, -output.split('/').length - 1)
      .join('/')}/`;
  }
  const schemaAt = [...at, 'schema'];
  return {
    name: given.name ?? (input || '.'),
    input,
    output,
    site: own,
    include: [given.include].flat().map(String),
    exclude: [given.exclude].flat().map(String),
    steps: toSteps(given.steps, [...at, 'steps'], locate),
    schema: given.schema
      ? { use: 'schema', options: given.schema, at: schemaAt, optionsAt: schemaAt }
      : undefined,
    at,
  };
}

function check(values: unknown, locate: Locate): CheckedPipelineFile {
  const result = validate(pipelineFileSchema, values);
  if (!result.violations) return result.value;
  throw new UsageError(result.violations.map(({ path: at, ...problem }) => ({ ...problem, ...locate(at) })));
}

async function readProject(
  options: ProjectOptions,
  toolbox: Toolbox,
  context: Context,
  trace: Trace,
): Promise<Project> {
  const { root } = context;
  const file = options.config ? path.basename(options.config) : findPipelineFile(context);
  const written = file ? await readPipelineFile(file, context, toolbox.from) : undefined;
  const overrides = [...overridesFromEnvironment(process.env), ...(options.set ?? []).map(overrideFromFlag)];
  const locate = (at: KeyPath): Partial<Problem> => {
    if (options.output && at[0] === 'output') return { file: '--output' };
    const override = overrideAt(overrides, at);
    return override ? { file: override.from } : (written?.locate(at) ?? {});
  };
  const typedInput = options.input && path.resolve(options.input);
  const input =
    typedInput &&
    projectPath(root, fs.existsSync(typedInput) ? fs.realpathSync.native(typedInput) : typedInput);

  let values = written?.values ?? {};
  if (values.pipelines === undefined) {
    const isAboutSteps = ({ keys: [key] }: { keys: string[] }): boolean =>
      key === 'pipelines' || key === 'finish';
    const sofar = check(
      applyOverrides(
        values,
        overrides.filter((override) => !isAboutSteps(override)),
      ),
      locate,
    );
    const inferred = await toolbox.infer?.(context, {
      input,
      site: settingsOf(withKnownKeys(sofar.site), [], locate),
      hasFile: !!file,
    });
    values = { ...inferred, ...values, site: { ...inferred?.site, ...(values.site as object) } };
  } else if (input && Array.isArray(values.pipelines) && values.pipelines.length > 0) {
    overrides.push({ keys: ['pipelines', '0', 'input'], value: input, from: '--input' });
  }
  values = applyOverrides(values, overrides);
  const checked = check(values, locate);
  if (!checked.pipelines?.length) {
    throw new UsageError({
      ...locate(['pipelines']),
      message: `There is nothing to build in ${root}.`,
      remedy: 'Add Markdown files or pipelines, or start a site with "ssg new".',
    });
  }
  const site = settingsOf(withKnownKeys(checked.site), [], locate);
  const pipelines = checked.pipelines.map((pipeline, index) =>
    toPipeline(pipeline, index, site, root, locate),
  );
  const inputs = pipelines.map((pipeline) => pipeline.input);
  const isNamed = options.output !== undefined || values.output !== undefined;
  const named = options.output ?? path.join(root, projectPath(root, String(checked.output).trim()));
  return {
    root,
    file,
    ...(isNamed ? { output: path.resolve(named) } : await defaultOutput(root, inputs)),
    site,
    siteSchema: checked.siteSchema,
    dataFolder: projectPath(root, checked.data),
    followLinks: checked.followLinks,
    timeout: checked.timeout,
    pipelines,
    finish: toSteps(checked.finish ?? [], ['finish'], locate),
    trace,
    locate,
  };
}

/** Reads the pipeline file, or works one out, and applies the environment and the flags. Reads go to `trace`. */
export async function loadProject(
  options: ProjectOptions,
  toolbox: Toolbox,
  trace: Trace = new Trace(),
  host: Partial<Host> = {},
): Promise<Project> {
  try {
    return await readProject(
      options,
      toolbox,
      detachedContexts({ ...host, root: rootOf(options) })(trace),
      trace,
    );
  } catch (error) {
    throw isSiteError(error) ? new UsageError(error.problems) : error;
  }
}
