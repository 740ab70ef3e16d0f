import fs from 'node:fs';
import path from 'node:path';
import { folderOf, nameOf, type Problem, suggest } from '@millrace/core';
import { holdsSources, KEPT_FOLDER, type Project, STATE_FOLDER, UsageError } from '@millrace/project';
import { statOf } from '../cache/stat-keys.ts';
import { Ledger } from '../output/ledger.ts';

/** Follows symlinks as far as the path exists; a dangling one leads to where it points. */
export function realPathOf(absolute: string): string {
  try {
    return fs.realpathSync.native(absolute);
  } catch (error) {
    const parent = path.dirname(absolute);
    if (parent === absolute) throw error;
    const here = path.join(realPathOf(parent), path.basename(absolute));
    const isDangling =
      (error as NodeJS.ErrnoException).code === 'ENOENT' && fs.lstatSync(here, { throwIfNoEntry: false });
    return isDangling ? realPathOf(path.resolve(path.dirname(here), fs.readlinkSync(here))) : here;
  }
}

export function isWithin(inner: string, outer: string): boolean {
  return inner === outer || inner.startsWith(outer.endsWith(path.sep) ? outer : outer + path.sep);
}

function missingInputs(project: Project): Problem[] {
  return project.pipelines.flatMap(({ input, at }) => {
    const stats = statOf(path.resolve(project.root, input));
    if (stats?.isDirectory()) return [];
    const parent = path.resolve(project.root, folderOf(input));
    const beside = statOf(parent)?.isDirectory() ? fs.readdirSync(parent, { withFileTypes: true }) : [];
    const folders = beside
      .filter((entry) => entry.isDirectory() && entry.name[0] !== '.')
      .map(({ name }) => name);
    const otherwise =
      folders.length > 0 ? suggest(nameOf(input), folders) : 'Create it, or remove the pipeline.';
    return {
      ...project.locate([...at, 'input']),
      message: `The input "${input}" is not a folder.`,
      remedy: stats ? 'Name its folder, and choose the file with "include".' : otherwise,
    };
  });
}

function outputFault(project: Project, reserved: readonly string[]): string | undefined {
  const output = realPathOf(project.output);
  const real = (inProject: string): string => realPathOf(path.resolve(project.root, inProject));
  const stats = statOf(output);
  if (stats && !stats.isDirectory()) return 'is a file';
  const inputs = project.pipelines.map(({ input }) => input);
  const held = [...inputs, '', ...reserved, project.dataFolder].find((source) =>
    isWithin(real(source), output),
  );
  if (held !== undefined) return `holds ${held ? `"${held}"` : 'the project'}, which is a source of the site`;
  const around = [STATE_FOLDER, KEPT_FOLDER, '.git', project.dataFolder, ...reserved].find(
    (folder) => folder && isWithin(output, real(folder)),
  );
  if (around) return `lies in "${around}"`;
  const isAmongSources = stats && inputs.some((input) => isWithin(output, real(input)));
  if (!isAmongSources || new Ledger(project.root, () => {}).writtenTo(project.output).length > 0)
    return undefined;
  return holdsSources(output) ? 'is a folder of sources' : undefined;
}

/** Refuses, before anything is written, folders with which a build would overwrite or lose sources. */
export function guardFolders(project: Project, reserved: readonly string[]): void {
  const problems = missingInputs(project);
  const fault = outputFault(project, reserved);
  if (fault) {
    problems.push({
      ...project.locate(['output']),
      message: `The output "${path.relative(project.root, project.output) || '.'}" ${fault}.`,
      remedy: 'Choose a folder of its own, such as "public".',
    });
  }
  if (problems.length > 0) throw new UsageError(problems);
}
