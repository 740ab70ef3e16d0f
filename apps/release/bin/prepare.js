// The root's `prepare`. It works only when npm packs this repository, as `npm install git+…` does.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const repository = fileURLToPath(new URL('../../..', import.meta.url));
const { npm_config_user_agent: client = '', npm_package_resolved: packed, ...inherited } = process.env;

if (client.startsWith('npm/') && packed) {
  // npm has just filled its clone's node_modules, but it knows nothing of the workspace.
  const modules = path.join(repository, 'node_modules');
  if (!fs.existsSync(path.join(modules, '.pnpm'))) fs.rmSync(modules, { recursive: true, force: true });

  // Where the user's own install goes, and what it leaves out, has no bearing on this build.
  const isAboutTarget = (name) =>
    /^(npm_config_(global|location|prefix|omit|package|call)|NODE_ENV)$/i.test(name);
  const env = Object.fromEntries(Object.entries(inherited).filter(([name]) => !isAboutTarget(name)));
  const { packageManager } = JSON.parse(fs.readFileSync(path.join(repository, 'package.json'), 'utf8'));
  const script = 'pnpm install --frozen-lockfile && pnpm build && node apps/release/dist/main.js bundle';
  execSync(`npx --yes --package ${packageManager} --call "${script}"`, {
    cwd: repository,
    env,
    // `npm pack --json` needs stdout for itself.
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
