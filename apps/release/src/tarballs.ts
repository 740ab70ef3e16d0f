import fs from 'node:fs';
import path from 'node:path';
import { run } from './programs.ts';
import type { Package } from './workspace.ts';

/** Packs each package into a folder. pnpm adds the licence and turns `workspace:^` into a range. */
export function packTarballs(packages: Package[], destination: string): Map<Package, string> {
  fs.mkdirSync(destination, { recursive: true });
  return new Map(
    packages.map((one) => {
      const { name, version } = one.manifest;
      run('pnpm', ['pack', '--pack-destination', destination], { cwd: one.folder });
      return [one, path.join(destination, `${name.slice(1).replace('/', '-')}-${version}.tgz`)];
    }),
  );
}

/** Clears an earlier run's tarballs away, so that `npm install folder/*.tgz` gets just the new ones. */
export function removeTarballs(packages: Package[], destination: string): void {
  const stems = packages.map(({ manifest }) => manifest.name.slice(1).replace('/', '-'));
  for (const name of fs.existsSync(destination) ? fs.readdirSync(destination) : []) {
    const [, stem = ''] = /^(.*)-\d+\.\d+\.\d+\.tgz$/.exec(name) ?? [];
    if (stems.includes(stem)) fs.rmSync(path.join(destination, name));
  }
}
