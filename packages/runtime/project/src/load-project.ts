import fs from 'node:fs';
import path from 'node:path';
import { decodePath, isRecord, projectPath, type SiteSettings, validate } from '@millrace/core';
import { detachedContexts, type Host, type Trace, toSiteSettings } from '@millrace/core/run';
import { defaultOutput } from './default-output.ts';
import { isFolder } from './folders.ts';
import type { ProjectOptions, Toolbox } from './options.ts';
import { applyOverrides, overrideAt, overrideFromFlag, overridesFromEnvironment } from './overrides.ts';
import { type CheckedPipelineFile, type PipelineFile, pipelineFileSchema } from './pipeline-file.ts';
import { type KeyPath, type PipelineSpec, type Project, type StepSpec, UsageError } from './project.ts';
import { findPipelineFile, pipelineFileIn, readPipelineFile } from './read-pipeline-file.ts';

type Locate = Project['locate'];
type Around = Pick<Project, 'root' | 'site' | 'locate'>;
type CheckedPipeline = NonNullable<CheckedPipelineFile['pipelines']>[number];

/** The project's folder: that of the pipeline file, since paths in it are relative to it. */
export function rootOf({ dir, config, input }: ProjectOptions): string {
  const isInputAProject = !dir && input && !pipelineFileIn('.') && pipelineFileIn(input);
  const root = path.resolve(config ? path.dirname(config) : (dir ?? (isInputAProject ? input : '.')));
  if (isFolder(root)) return fs.realpathSync.native(root);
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
    if (isRecord(item) && name !== undefined && more.length === 0) {
      return { use: name, options: item[name] ?? undefined, at, optionsAt: [...at, name] };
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

/** A schema is given as a module's path, as field types, or in code as a Standard Schema. */
function schemaOptions(schema: unknown): unknown {
  if (typeof schema === 'string') return { module: schema };
  return '~standard' in Object(schema) ? { schema } : { fields: schema };
}

/** A pipeline's `schema` is short for the step of that name. */
function schemaStep(schema: unknown, at: KeyPath): StepSpec[] {
  return schema ? [{ use: 'schema', options: schemaOptions(schema), at, optionsAt: at, isLate: true }] : [];
}

function toPipeline(given: CheckedPipeline, index: number, { root, site, locate }: Around): PipelineSpec {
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
    own.url = own.url.replace(new RegExp(`(?:[^/]*/){${output.split('/').length}}$`), '');
  }
  return {
    name: given.name ?? (input || '.'),
    input,
    output,
    site: own,
    include: [given.include].flat().map(String),
    exclude: [given.exclude].flat().map(String),
    steps: [
      ...schemaStep(given.schema, [...at, 'schema']),
      ...toSteps(given.steps, [...at, 'steps'], locate),
    ],
    at,
  };
}

function check(values: unknown, locate: Locate): CheckedPipelineFile {
  const result = validate(pipelineFileSchema, values);
  if (!result.violations) return result.value;
  throw new UsageError(result.violations.map(({ path: at, ...problem }) => ({ ...problem, ...locate(at) })));
}

/** Reads go to `trace`. */
type Reading = { trace: Trace; host: Partial<Host>; wasWrittenTo(folder: string): boolean };

/** Reads the pipeline file, or works one out, and applies the environment and the flags. */
export async function readProject(
  options: ProjectOptions,
  toolbox: Toolbox,
  reading: Reading,
): Promise<Project> {
  const { trace, host, wasWrittenTo } = reading;
  const root = rootOf(options);
  const context = detachedContexts({ ...host, root })(trace);
  const file = options.config ? path.basename(options.config) : findPipelineFile(context);
  const written = file ? await readPipelineFile(file, context, toolbox) : undefined;
  const overrides = [...overridesFromEnvironment(process.env), ...(options.set ?? []).map(overrideFromFlag)];
  const locate: Locate = (at) => {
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
    const early = overrides.filter(({ keys: [key] }) => key !== 'pipelines' && key !== 'finish');
    const site = settingsOf(withKnownKeys(check(applyOverrides(values, early), locate).site), [], locate);
    const inferred = await toolbox.infer?.(context, { input, site, hasFile: !!file });
    values = { ...inferred, ...values, site: { ...inferred?.site, ...(values.site as object) } };
  } else if (input && Array.isArray(values.pipelines) && values.pipelines.length > 0) {
    overrides.push({ keys: ['pipelines', '0', 'input'], value: input, from: '--input' });
  }
  values = applyOverrides(values, overrides);
  const typed = check(values, locate);
  const checked = toolbox.expand
    ? check(await toolbox.expand(context, typed as PipelineFile), locate)
    : typed;
  if (!checked.pipelines?.length) {
    throw new UsageError({
      ...locate(['pipelines']),
      message: `There is nothing to build in ${root}.`,
      remedy: 'Add Markdown files, pictures or pipelines, or start a site with "ssg new".',
    });
  }
  const site = settingsOf(withKnownKeys(checked.site), [], locate);
  const pipelines = checked.pipelines.map((pipeline, index) =>
    toPipeline(pipeline, index, { root, site, locate }),
  );
  const inputs = pipelines.map((pipeline) => pipeline.input);
  const isNamed = options.output !== undefined || values.output !== undefined;
  const named = options.output ?? path.join(root, projectPath(root, String(checked.output).trim()));
  return {
    root,
    file,
    ...(isNamed ? { output: path.resolve(named) } : await defaultOutput({ root, inputs, wasWrittenTo })),
    site,
    siteSchema: checked.siteSchema && schemaOptions(checked.siteSchema),
    dataFolder: projectPath(root, checked.data),
    followLinks: checked.followLinks,
    collisions: checked.collisions,
    timeout: checked.timeout,
    pipelines,
    finish: toSteps(checked.finish ?? [], ['finish'], locate),
    trace,
    locate,
  };
}
