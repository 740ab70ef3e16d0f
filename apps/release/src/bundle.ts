import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from './programs.ts';
import { readPublicPackages, SCOPE } from './workspace.ts';

/** Hard links crash npm's packer, and it drops symbolic ones, so the tree is flat and copied. */
const DEPLOY = ['--prod', '--config.node-linker=hoisted', '--config.package-import-method=copy'];

function installInto(modules: string, repository: string): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'millrace-bundle-'));
  try {
    run('pnpm', ['--filter', `${SCOPE}release`, 'deploy', ...DEPLOY, folder], { cwd: repository });
    fs.cpSync(path.join(folder, 'node_modules'), modules, {
      recursive: true,
      // npm's packer would apply a dependency's ignore files to it a second time.
      filter: (file) => !/^\.(bin|pnpm.*|modules\.yaml|npmignore|gitignore)$/.test(path.basename(file)),
    });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Fills the root's dist, which is all that `npm install git+…` installs: every package with its
 * dependencies, and a module `millrace/x` for each entry point `@millrace/x`.
 */
export async function bundle(repository: string): Promise<void> {
  const dist = path.join(repository, 'dist');
  const write = (name: string, text: string, mode?: number): void => {
    fs.mkdirSync(path.dirname(path.join(dist, name)), { recursive: true });
    fs.writeFileSync(path.join(dist, name), text, { mode });
  };
  fs.rmSync(dist, { recursive: true, force: true });
  installInto(path.join(dist, 'node_modules'), repository);

  for (const { folder, manifest } of readPublicPackages(repository)) {
    for (const [subpath, target] of Object.entries(manifest.exports ?? {})) {
      const file = (target as { default?: string }).default;
      if (!file) continue;
      const specifier = path.posix.join(manifest.name, subpath);
      const hasDefault = 'default' in (await import(pathToFileURL(path.join(folder, file)).href));
      const text = ['*', ...(hasDefault ? ['{ default }'] : [])]
        .map((what) => `export ${what} from '${specifier}';\n`)
        .join('');
      for (const ending of ['js', 'd.ts']) write(`${specifier.slice(SCOPE.length)}.${ending}`, text);
    }
  }
  write('bin/ssg.js', `#!/usr/bin/env node\nimport '../node_modules/${SCOPE}cli/bin/ssg.js';\n`, 0o755);
}
