import fs from 'node:fs';
import path from 'node:path';
import { messageOf, projectPath, SiteError } from '@millrace/core';
import { isIgnoredName, type Outline } from '@millrace/engine';
import { isFolder, pipelineFileIn, UsageError } from '@millrace/project';
import { editorFilesOf } from './editor/editor-files.ts';
import { build } from './toolbox.ts';

export interface NewSite {
  /** Whether there was a site already, which got only the files for an editor. */
  existed: boolean;
  written: string[];
  /** Files that were there, and stay as they were. */
  kept: string[];
  output: string;
}

/** What building the starter where it stands leaves behind. */
const LEFT_BEHIND = new Set(['public', '.ssg']);

function filesIn(starter: string, folder = ''): string[] {
  return fs.readdirSync(path.join(starter, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(folder, entry.name);
    if (LEFT_BEHIND.has(name) || isIgnoredName(entry.name)) return [];
    return entry.isDirectory() ? filesIn(starter, name) : name;
  });
}

/** False if there is such a file already. */
function writeNew(file: string, contents: Buffer | string): boolean {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, contents, { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    const message = `This file cannot be written (${messageOf(error).split(',')[0]}).`;
    throw new SiteError({ file, message, remedy: 'Choose a folder that you may write to.' });
  }
}

/** Refuses before anything is written if a file stands where this folder, or one above it, would go. */
function requireRoomFor(folder: string): void {
  if (folder !== path.dirname(folder)) requireRoomFor(path.dirname(folder));
  if (!fs.lstatSync(folder, { throwIfNoEntry: false }) || isFolder(folder)) return;
  throw new UsageError({
    file: folder,
    message: 'The new site needs a folder here, and this is not one.',
    remedy: 'Move it, or start the site elsewhere: "ssg new my-site".',
  });
}

/** Loads a site as a build would, and stops before any page is read. */
async function outlineOf(dir: string, from?: string): Promise<Outline> {
  const state = path.join(dir, '.ssg');
  const hadState = fs.existsSync(state);
  const stop = new AbortController();
  let outline: Outline | undefined;
  const onLoaded = (loaded: Outline): void => {
    outline = loaded;
    stop.abort();
    stop.signal.throwIfAborted();
  };
  const options = { dir, from, dryRun: true, plain: true, signal: stop.signal, onLoaded };
  const result = await build(options).catch((error) => {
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

/** Copies the folder `starter` to `dir` unless a site is there, and adds the files for an editor. */
export async function createSite(
  starter: string,
  { dir = '.', from }: { dir?: string; from?: string },
  /** Further folders to copy, by their places in the site. */
  more: Record<string, string> = {},
): Promise<NewSite> {
  requireRoomFor(dir);
  const pipelineFile = pipelineFileIn(dir);
  const site: NewSite = { existed: !!pipelineFile, written: [], kept: [], output: '' };
  const add = (name: string, contents: Buffer | string): void =>
    void site[writeNew(path.join(dir, name), contents) ? 'written' : 'kept'].push(name);
  const folders = site.existed ? [] : Object.entries({ '': starter, ...more });
  const files = folders.flatMap(([place, folder]) =>
    filesIn(folder).map((name) => ({ name: path.posix.join(place, name), source: path.join(folder, name) })),
  );
  for (const { name } of files) requireRoomFor(path.dirname(path.join(dir, name)));
  for (const { name, source } of files) add(name, fs.readFileSync(source));
  const outline = await outlineOf(dir, from);
  // Where public/ holds sources, git must not be told to ignore it.
  site.output = projectPath(outline.root, outline.output);
  // npm packs no .gitignore, so the starter cannot hold its own.
  if (!site.existed) add('.gitignore', `/${site.output}/\n/.ssg/\nnode_modules/\n`);
  for (const { name, make } of editorFilesOf(outline)) add(name, await make());
  if (site.written.length > 0) return site;
  throw new UsageError({
    file: path.join(dir, pipelineFile ?? ''),
    message: 'There is a site here already, so nothing was written.',
    remedy: 'Start another with "ssg new my-site".',
  });
}
