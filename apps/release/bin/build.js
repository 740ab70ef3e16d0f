// `pnpm build`. Plain JavaScript, because it runs before anything is compiled. Arguments go to turbo.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { removeOrphans } from './remove-orphans.js';

const repository = fileURLToPath(new URL('../../..', import.meta.url));
const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');

const { status, signal, error } = spawnSync(
  process.execPath,
  [turbo, 'run', 'build', '--output-logs=errors-only', ...process.argv.slice(2)],
  { cwd: repository, env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' }, stdio: 'inherit' },
);
if (error) throw error;
if (signal) process.kill(process.pid, signal);
removeOrphans(repository);
process.exitCode = status ?? 1;
