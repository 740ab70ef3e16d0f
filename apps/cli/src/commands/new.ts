import fs from 'node:fs';
import path from 'node:path';
import { messageOf, projectPath, SiteError } from '@millrace/core';
import { build, type Outline, UsageError } from '@millrace/engine';
import { EXIT, type Run } from '../commands.ts';
import { editorFilesOf } from '../editor/editor-files.ts';
import { gitignoreFor, starterFiles } from '../starter-files.ts';
import { coloursFor, counted, printable, table } from '../terminal/style.ts';
import { toolbox } from '../toolbox.ts';

const PIPELINE_FILE = /^ssg\.(?:ya?ml|json|config\.m?[jt]s)$/i;

/** Adds files to a folder, and never replaces one. */
class Additions {
  readonly written: string[] = [];
  readonly kept: string[] = [];

  constructor(readonly dir: string) {}

  add(name: string, contents: Buffer | string): void {
    const file = path.join(this.dir, name);
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, contents, { flag: 'wx' });
      this.written.push(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') this.kept.push(name);
      else
        throw new SiteError({
          file,
          message: `This file cannot be written (${messageOf(error).split(',')[0]}).`,
          remedy: 'Choose a folder that you may write to.',
        });
    }
  }
}

/** Refuses before anything is written if a file stands where this folder, or one above it, would go. */
function requireRoomFor(folder: string): void {
  if (folder !== path.dirname(folder)) requireRoomFor(path.dirname(folder));
  const isTaken = fs.lstatSync(folder, { throwIfNoEntry: false });
  if (!isTaken || fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  throw new UsageError({
    file: folder,
    message: 'The new site needs a folder here, and this is not one.',
    remedy: 'Move it, or start the site elsewhere: "ssg new my-site".',
  });
}

/** Loads a site as a build would, and stops before any page is read. */
async function outlineOf(dir: string): Promise<Outline> {
  const state = path.join(dir, '.ssg');
  const hadState = fs.existsSync(state);
  const stop = new AbortController();
  let outline: Outline | undefined;
  const onLoaded = (loaded: Outline): void => {
    outline = loaded;
    stop.abort();
    stop.signal.throwIfAborted();
  };
  const result = await build(
    { dir, dryRun: true, plain: true, signal: stop.signal, onLoaded },
    toolbox,
  ).catch((error) => {
    if (!outline) throw error;
  });
  if (!hadState) fs.rmSync(state, { recursive: true, force: true });
  if (outline) return outline;
  const problems = (result?.errors ?? []).map((error) => ({
    ...error,
    file: error.file && path.join(dir, error.file),
  }));
  throw result?.isUsageError ? new UsageError(problems) : new SiteError(problems);
}

function nextSteps(dir: string, output: string): string {
  const word = /^[\w./][\w./-]*$/.test(dir) ? dir : `'${dir.replaceAll("'", "'\\''")}'`;
  // Someone who typed "pnpm ssg new" has no ssg of their own, and must stay in the repository.
  const isScript = process.env.npm_lifecycle_event === 'ssg';
  const typed = (command: string): string => (isScript ? `pnpm ssg ${command} ${word}` : `ssg ${command}`);
  const rows = [
    [typed('watch'), 'See the site, and each change as you save it'],
    [typed('build'), `Write it to ${output}/, ready to upload`],
  ];
  const move = isScript || path.resolve(dir) === process.cwd() ? '' : `  cd ${word}\n`;
  return `\nNext:\n${move}${table(rows)}\n\nPut your title, name and address in ssg.yaml, and write in content/.`;
}

export const run: Run = async ({ operands: [dir = '.'], flags }) => {
  requireRoomFor(dir);
  const pipelineFile = fs.existsSync(dir) && fs.readdirSync(dir).find((name) => PIPELINE_FILE.test(name));
  const site = new Additions(dir);
  if (!pipelineFile) {
    const files = starterFiles();
    for (const name of files.keys()) requireRoomFor(path.dirname(path.join(dir, name)));
    for (const [name, contents] of files) site.add(name, contents);
  }
  const outline = await outlineOf(dir);
  // Where public/ holds sources, git must not be told to ignore it.
  const output = projectPath(outline.root, outline.output);
  if (!pipelineFile) site.add('.gitignore', gitignoreFor(output));
  for (const [name, make] of editorFilesOf(outline)) site.add(name, await make());
  if (site.written.length === 0) {
    throw new UsageError({
      file: path.join(dir, pipelineFile || ''),
      message: 'There is a site here already, so nothing was written.',
      remedy: 'Start another with "ssg new my-site".',
    });
  }
  if (flags.quiet) return EXIT.done;

  const { green } = coloursFor(process.stdout);
  const place = printable(dir === '.' ? 'this folder' : dir);
  const lines = [
    pipelineFile
      ? `There is a site in ${place} already. ${green('Added')} only what an editor needs: ${site.written.join(', ')}`
      : `${green('Wrote')} a new site in ${place}: ${counted(site.written.length, 'file')}`,
    site.kept.length > 0 && `Kept your own ${site.kept.join(', ')}`,
    site.kept.includes('.gitignore') && `Add ${output}/ and .ssg/ to your .gitignore.`,
    !pipelineFile && printable(nextSteps(dir, output)),
  ];
  process.stdout.write(`${lines.filter(Boolean).join('\n')}\n`);
  return EXIT.done;
};
