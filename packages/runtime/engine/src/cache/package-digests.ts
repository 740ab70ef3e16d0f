import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { compareText, digestOf, remembered } from '@millrace/core';
import { dependenciesOf, findDependency, manifestIn } from '@millrace/core/run';
import { took } from '../shortcuts.ts';
import { digestOfFile } from './file-digests.ts';
import { statKeyOf, statOf } from './stat-keys.ts';

/** By folder: a digest of one package's own code, where its dependencies are, and the stat keys that vouch for both. */
export type StoredPackages = Record<
  string,
  { own: string; needs: string[]; statKeys: Record<string, string> }
>;

const ENGINE_FOLDER = fileURLToPath(new URL('..', import.meta.url)).slice(0, -1);
const CODE = /\.(?:[cm]?js|json|liquid|html|css|wasm|node)$/;

function statKeyAt(file: string): string {
  const stats = statOf(file);
  // A stat key that cannot be trusted yet must match none later.
  return stats ? (statKeyOf(stats) ?? `recent ${performance.now()}`) : 'absent';
}

function examine(folder: string, withCode: boolean): StoredPackages[string] {
  const statKeys: Record<string, string> = {};
  const watch = (file: string): string => {
    statKeys[file] = statKeyAt(file);
    return file;
  };
  watch(path.join(folder, 'package.json'));
  const manifest = manifestIn(folder);
  const parts = [`${manifest.name}@${manifest.version}`];
  const addCode = (relative: string, isFolder?: boolean): void => {
    const file = `${folder}/${relative}`;
    if (isFolder ?? statOf(file, fs.lstatSync)?.isDirectory()) {
      const entries = fs.readdirSync(watch(file), { withFileTypes: true });
      for (const entry of entries.sort((a, b) => compareText(a.name, b.name)))
        if (!/^\.|^node_modules$/.test(entry.name)) addCode(`${relative}/${entry.name}`, entry.isDirectory());
    } else if (CODE.test(relative) && relative !== './package.json' && statOf(file)?.isFile()) {
      parts.push(relative, digestOfFile(watch(file)));
    }
  };
  if (withCode) {
    const isListed = manifest.files?.every((name) => !/[*!{]/.test(name));
    for (const name of isListed ? (manifest.files as string[]) : ['.']) addCode(name);
  }
  const needs = dependenciesOf(manifest)
    .filter((name) => !name.startsWith('@types/'))
    .flatMap((name) => findDependency(name, folder) ?? [])
    .map((found) => path.dirname(fs.realpathSync.native(watch(found))));
  return { own: digestOf(parts.join('\n')), needs, statKeys };
}

/** A version identifies the code only of what came from a registry; a link or a git install keeps its version. */
function isFromRegistry(folder: string): boolean {
  const names = folder.split(path.sep);
  return names.includes('node_modules') && names.at(-2) !== '@millrace';
}

/** Node keeps the code that it has loaded, so a package stays for this process what it was when first met. */
const met = new Map<string, StoredPackages[string]>();

/** Digests of installed packages with all that they depend on, so that upgrading a library renews its results. */
export class PackageDigests {
  readonly used: StoredPackages = {};
  readonly #digests = new Map<string, string>();
  hasChanged = false;

  constructor(readonly before: StoredPackages = {}) {}

  /** A package that a site names itself may have been patched in place, so its code counts too. */
  #package(folder: string, isNamed = false): StoredPackages[string] {
    const key = isNamed && isFromRegistry(folder) ? `${folder} with code` : folder;
    const stored = this.before[key];
    this.hasChanged ||= !stored;
    this.used[key] = remembered(met, key, () => {
      const isGood =
        stored && Object.entries(stored.statKeys).every(([file, was]) => statKeyAt(file) === was);
      if (isGood) took('package digest');
      else this.hasChanged = true;
      return isGood ? stored : examine(folder, isNamed || !isFromRegistry(folder));
    });
    return this.used[key];
  }

  of(folder: string, isFollowed = (_folder: string) => true): string {
    return remembered(this.#digests, folder, () => {
      const folders = new Set([folder]);
      for (const each of folders)
        for (const needed of isFollowed(each) ? this.#package(each).needs : []) folders.add(needed);
      return digestOf(
        [...new Set([...folders].map((each) => this.#package(each, each === folder).own))].sort().join(),
      );
    });
  }

  /** Most packages below its libraries serve `--plain`, and those that steps use count for the steps. */
  ofEngine(): string {
    return this.of(ENGINE_FOLDER, (folder) => !isFromRegistry(folder));
  }
}
