import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { repository } from '@millrace/testing';
import { summaryOf } from '../bin/test-summary.js';
import { readPackages } from '../dist/workspace.js';
import { codeIn } from './sources.js';

const importOf = (pattern) => new RegExp(`^(?:import .*|\\}) from '${pattern}';$`, 'm');

/** Tests reach these through `@millrace/testing`, where turbo cannot see it. The CLI includes the preset. */
function hiddenUseIn(text) {
  if (importOf('@millrace/testing/(?:command|running)').test(text)) return 'cli';
  if (/^import \{[^}]*\bssg(?:Bin)?\b[^}]*\} from '@millrace\/testing';/m.test(text)) return 'cli';
  if (importOf('@millrace/testing/(?:photo-)?site').test(text)) return 'preset';
  return undefined;
}

describe('the test task', () => {
  for (const { folder, manifest } of readPackages(repository)) {
    const name = path.basename(folder);
    const code = codeIn(folder, ['test']);
    if (code.length === 0) continue;

    it(`of ${name} runs its tests, and again when what they use changes`, () => {
      assert.match(manifest.scripts?.test ?? '', /^mocha .*"test\/\*\*\/\*\.test\.js"$/);
      const file = path.join(folder, 'turbo.json');
      const task = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')).tasks.test : {};
      if (task.cache === false) return;
      const used = hiddenUseIn(code.map(({ text }) => text).join('\n'));
      const isKnown = !used || ['cli', used].includes(name) || manifest.devDependencies?.['@millrace/cli'];
      assert.deepEqual(
        task.dependsOn ?? [],
        isKnown ? [] : ['$TURBO_EXTENDS$', `@millrace/${used}#usable`],
        `"dependsOn" of the task "test" in ${path.relative(repository, file)}`,
      );
    });
  }
});

describe('the summary of the tests', () => {
  const fine = { name: 'a', results: { passed: 2, failed: 0, skipped: ['x (skipped: needs git)'] } };

  it('names skips and failures, and ends with the totals', () => {
    const failing = { name: 'b', results: { passed: 1, failed: 1, skipped: [], failures: '1) It broke' } };
    const { text, failed } = summaryOf([fine, failing], false);
    assert.match(text, /x \(skipped: needs git\).*in b:\n1\) It broke\n3 passed, 1 failed, 1 skipped$/s);
    assert.equal(failed, 1);
  });

  it('counts a run that broke off as a failure', () => {
    assert.equal(summaryOf([fine], true).failed, 0);
    assert.equal(summaryOf([fine], false).failed, 1);
    assert.equal(summaryOf([fine, { name: 'b' }], true).failed, 1);
  });
});
