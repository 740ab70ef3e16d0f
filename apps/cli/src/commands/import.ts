import { importSite } from '@millrace/preset';
import type { Run } from '../commands.ts';
import { printDiagnostics } from '../terminal/diagnostics.ts';
import { printable, say } from '../terminal/style.ts';

export const run: Run = async ({ site, flags }) => {
  const { yaml, existing, written, warnings } = await importSite(site);
  printDiagnostics(warnings, { root: site.dir ?? '.', verbose: true });
  const lines = written.map(({ file, output }, index) =>
    index === 0
      ? `Wrote ${file} for this ${existing ? `${existing.tool} site` : 'folder'}. Builds now follow that file.`
      : `Wrote ${file} for the output "${output}". Build that with "ssg build --config ${file}".`,
  );
  if (existing?.clean) lines.push('In place of Clean, use "ssg build --clean".');
  if (existing?.serve !== undefined) lines.push('In place of Serve, use "ssg build --serve".');
  if (yaml) process.stdout.write(yaml);
  say({ ...flags, stream: yaml ? process.stderr : process.stdout }, ...lines.map(printable));
};
