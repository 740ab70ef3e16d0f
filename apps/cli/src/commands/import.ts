import fs from 'node:fs';
import path from 'node:path';
import { toYaml } from '@millrace/compat';
import { Trace } from '@millrace/core/run';
import { UsageError } from '@millrace/engine';
import { EXIT, type Run } from '../commands.ts';
import { isPipelineFile, namesIn, readExistingSite } from '../existing-site.ts';
import { printDiagnostics } from '../terminal/diagnostics.ts';

const fileNameOf = (index: number): string => (index === 0 ? 'ssg.yaml' : `ssg-${index + 1}.yaml`);

function refuseToReplace(folder: string, name: string | undefined): void {
  if (name === undefined) return;
  throw new UsageError({
    file: path.join(folder, name),
    message: 'This pipeline file exists already, so nothing was written.',
    remedy: 'To import again, move it away first.',
  });
}

export const run: Run = async ({ operands: [folder = '.'], flags }) => {
  const names = namesIn(folder);
  refuseToReplace(folder, names.find(isPipelineFile));
  const trace = new Trace();
  const site = names.length > 0 ? await readExistingSite(folder, trace) : undefined;
  if (!site) {
    throw new UsageError({
      message: `There is no swingor, Nimatic or IronBeard site in ${path.resolve(folder)}.`,
      remedy: 'Name the folder that has appsettings.json, pages/ with templates/base.html, or beard.json.',
    });
  }
  const files = site.parts.map((part, index) => ({ name: fileNameOf(index), part }));
  refuseToReplace(
    folder,
    names.find((taken) => files.some(({ name }) => name === taken.toLowerCase())),
  );
  for (const { name, part } of files)
    fs.writeFileSync(path.join(folder, name), toYaml(site, part), { flag: 'wx' });

  const left = [...site.problems, ...(site.foreseen ?? [])].map((problem) => ({
    severity: 'warning' as const,
    ...problem,
  }));
  printDiagnostics([...trace.allDiagnostics(), ...left], { root: folder, verbose: true });
  const lines = files.map(({ name, part }, index) => {
    const file = path.join(folder, name);
    return index === 0
      ? `Wrote ${file} for this ${site.tool} site. Builds now follow that file.`
      : `Wrote ${file} for the output "${part.output}". Build that with "ssg build --config ${file}".`;
  });
  if (site.clean) lines.push('In place of Clean, use "ssg build --clean".');
  if (site.serve !== undefined) lines.push('In place of Serve, use "ssg build --serve".');
  if (!flags.quiet) process.stdout.write(`${lines.join('\n')}\n`);
  return EXIT.done;
};
