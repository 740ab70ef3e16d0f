// `pnpm test`, after the build: runs each package's tests through turbo, and sums up their results.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { repository } from '@millrace/testing';
import { describeMachine } from '@millrace/testing/machine';
import { readPackages } from '../dist/workspace.js';
import { lineOf, summaryOf } from './test-summary.js';

const { values: flags } = parseArgs({
  args: process.argv.slice(2).filter((word) => word !== '--'),
  options: {
    grep: { type: 'string', short: 'g' },
    fgrep: { type: 'string', short: 'f' },
    invert: { type: 'boolean', short: 'i' },
  },
});

const suites = readPackages(repository)
  .filter(({ manifest }) => manifest.scripts?.test)
  .map(({ folder }) => ({ name: path.basename(folder), file: path.join(folder, '.turbo/tests.json') }));
// turbo brings back the results that still hold.
for (const { file } of suites) fs.rmSync(file, { force: true });

function showNewResults() {
  for (const suite of suites.filter(({ results }) => !results)) {
    try {
      suite.results = JSON.parse(fs.readFileSync(suite.file, 'utf8'));
    } catch {
      continue; // Not written yet, or not whole.
    }
    console.log(lineOf(suite));
  }
}

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const child = spawn(
  process.execPath,
  [turbo, 'run', 'test', '--concurrency=2', '--continue', '--output-logs=errors-only', '--ui=stream'],
  {
    cwd: repository,
    env: {
      ...process.env,
      TURBO_TELEMETRY_DISABLED: '1',
      MILLRACE_TEST_FLAGS: JSON.stringify(flags),
      MILLRACE_TEST_MACHINE: JSON.stringify(describeMachine()),
    },
    stdio: 'inherit',
  },
);
const timer = setInterval(showNewResults, 200);
const [code] = await once(child, 'close');
clearInterval(timer);
showNewResults();

const { text, failed } = summaryOf(suites, code === 0);
console.log(text);
process.exitCode = failed > 0 ? 1 : 0;
