import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type Translation, toYaml, yamlOf } from '@millrace/compat';
import { type Diagnostic, parseYaml } from '@millrace/core';
import { Trace } from '@millrace/core/run';
import { loadProject, type Toolbox } from '@millrace/engine';
import { namesIn, pipelineFileIn, readPipelineFile, UsageError } from '@millrace/project';
import { readExistingSite } from './existing-site.ts';
import { withSwitches } from './switches.ts';
import { type SiteOptions, toolboxFor } from './toolbox.ts';

export interface Imported {
  /** The files that were written; for another generator's site, each with the output that it builds. */
  written: { file: string; output?: string }[];
  warnings: Diagnostic[];
  /** Another generator's site. */
  existing?: Translation;
  /** The pipeline file of a bare folder. */
  yaml?: string;
}

const HEADING = ['What ssg does with this folder when it is given no pipelines. Change it as you like.'];
const WITHOUT_ADDRESS =
  'For a feed and a sitemap, set "url" under "site", and add "feed" to the steps and "sitemap" to "finish".';

function refuseToReplace(dir: string, name: string): never {
  throw new UsageError({
    file: path.join(dir, name),
    message: 'This pipeline file exists already, so nothing was written.',
    remedy: 'To import again, move it away first.',
  });
}

function writeParts(dir: string, existing: Translation, trace: Trace): Imported {
  const nameOf = (index: number): string => (index === 0 ? 'ssg.yaml' : `ssg-${index + 1}.yaml`);
  const taken = namesIn(dir).find((name) =>
    existing.parts.some((_part, index) => nameOf(index) === name.toLowerCase()),
  );
  if (taken) refuseToReplace(dir, taken);
  const written = existing.parts.map((part, index) => {
    const file = path.join(dir, nameOf(index));
    fs.writeFileSync(file, toYaml(existing, withSwitches(part, {}) as typeof part), { flag: 'wx' });
    return { file, output: part.output };
  });
  const left = [...existing.problems, ...(existing.foreseen ?? [])].map(
    (problem): Diagnostic => ({ severity: 'warning', ...problem }),
  );
  return { written, existing, warnings: [...trace.allDiagnostics(), ...left] };
}

/** Code in a pipeline file may hold functions and the like. */
function plainYamlOf(values: object, notes: string[], file: string): string {
  try {
    const yaml = yamlOf(values, notes);
    if (isDeepStrictEqual(structuredClone(parseYaml(yaml, file)), structuredClone(values))) return yaml;
  } catch {}
  throw new UsageError({
    file,
    message: 'This pipeline file holds values that YAML cannot.',
    remedy: 'To see the pipelines, move it away and import again.',
  });
}

/** Loads the folder as a build does. Undefined unless that comes to working out pipelines, and finds some. */
async function yamlOfBareFolder(options: SiteOptions, file: string | undefined): Promise<string | undefined> {
  const toolbox = toolboxFor(options);
  let yaml: string | undefined;
  let isEmpty = false;
  const infer: Toolbox['infer'] = async (context, known) => {
    const inferred = await toolbox.infer?.(context, known);
    isEmpty = !inferred;
    if (!inferred) return undefined;
    const own = file ? (await readPipelineFile(file, context, toolbox)).values : {};
    // These two shape the pipelines, so they are kept even if the environment gave them.
    const { title, url } = known.site;
    const ownKeys = Object.keys(own.site ?? {}).map((key) => key.toLowerCase());
    const given = Object.entries({ title, url }).filter(([key, value]) => value && !ownKeys.includes(key));
    const site = { ...Object.fromEntries(given), ...inferred.site, ...(own.site as object) };
    const notes = url ? HEADING : [...HEADING, WITHOUT_ADDRESS];
    yaml = plainYamlOf({ ...inferred, ...own, site }, notes, file ?? 'ssg.yaml');
    return inferred;
  };
  await loadProject({ dir: options.dir }, { ...toolbox, infer }).catch((error) => {
    if (!isEmpty) throw error;
  });
  return yaml;
}

/** Spells out what a folder with no pipelines is built by. It writes that only where there is no pipeline file. */
export async function importSite(options: Pick<SiteOptions, 'dir' | 'from'> = {}): Promise<Imported> {
  const { dir = '.' } = options;
  const names = namesIn(dir);
  const present = pipelineFileIn(dir);
  const trace = new Trace();
  const existing = names.length > 0 && !present && (await readExistingSite(dir, trace));
  if (existing) return writeParts(dir, existing, trace);
  const yaml = names.length > 0 && (await yamlOfBareFolder(options, present));
  if (!yaml && present) refuseToReplace(dir, present);
  if (!yaml) {
    throw new UsageError({
      message: `There is no site of another generator in ${path.resolve(dir)}, and no Markdown.`,
      remedy: "Name the folder that has your pages, or the other generator's settings.",
    });
  }
  const file = path.join(dir, 'ssg.yaml');
  if (!present) fs.writeFileSync(file, yaml, { flag: 'wx' });
  return { yaml, written: present ? [] : [{ file }], warnings: [] };
}
