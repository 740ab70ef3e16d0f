import fs from 'node:fs';
import path from 'node:path';
import type { Problem } from '@millrace/core';
import { type ProjectOptions, rootOf, STATE_FOLDER } from '@millrace/project';
import { commit } from './output/commit.ts';
import { Ledger } from './output/ledger.ts';
import { lockProject } from './output/lock.ts';
import { OutputFolder } from './output/output-folder.ts';
import { describeSystemError } from './system-errors.ts';

interface Cleaned {
  removed: string[];
  warnings: Problem[];
}

function removeIfEmpty(folder: string): void {
  if (fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() && fs.readdirSync(folder).length === 0)
    fs.rmdirSync(folder);
}

async function cleanProject(root: string, options: ProjectOptions): Promise<Cleaned> {
  const state = path.join(root, STATE_FOLDER);
  const removed: string[] = [];
  const warnings: Problem[] = [];
  if (!fs.existsSync(state)) return { removed, warnings };
  const release = await lockProject(root);
  try {
    const warn = (problem: Problem): void => void warnings.push(problem);
    const ledger = new Ledger(root, warn);
    ledger.recover();
    const chosen = options.output && path.resolve(options.output);
    for (const folder of ledger.folders.filter((each) => !chosen || each === chosen)) {
      // A site of no files.
      const committed = commit(new OutputFolder(folder, ledger), '', [], warn);
      for (const file of committed.removed) removed.push(path.join(folder, file));
      removeIfEmpty(folder);
    }
    const disposable = ['cache', 'staging', 'pending.json'];
    if (ledger.folders.length === 0) disposable.push('outputs.json', 'outputs.json.partial');
    for (const name of disposable) fs.rmSync(path.join(state, name), { recursive: true, force: true });
  } finally {
    release();
  }
  removeIfEmpty(path.join(state, 'locks'));
  if (fs.readdirSync(state).every((name) => name === '.gitignore')) fs.rmSync(state, { recursive: true });
  return { removed, warnings };
}

/**
 * Removes what builds of the project wrote, and the cache. It goes by the record of written outputs,
 * so it works with a faulty pipeline file too, and other people's files stay.
 */
export async function clean(options: ProjectOptions): Promise<Cleaned> {
  return cleanProject(rootOf(options), options).catch((error) => {
    throw describeSystemError(error, undefined);
  });
}
