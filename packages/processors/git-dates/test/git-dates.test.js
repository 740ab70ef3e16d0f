import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { makeFolder, writeFiles } from '@millrace/testing';
import { describeWith } from '@millrace/testing/machine';
import { build, outputOf, wordsOf } from '@millrace/testing/site';

describeWith('git')('site.gitDates', () => {
  const git = (cwd, args, day = '2020-01-01') =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args], {
      cwd,
      stdio: 'pipe',
      env: { ...process.env, GIT_AUTHOR_DATE: `${day}T12:00:00Z` },
    });
  const commit = (dir, day) =>
    git(dir, ['add', '--', '*.md', 'ssg.yaml']) && git(dir, ['commit', '--allow-empty', '-m', day], day);
  const updatedIn = (dir, name) =>
    /Updated <time datetime="(.{10})/.exec(outputOf(dir)[`${name}/index.html`])?.[1];

  it('follows commits and renames, and warns in a shallow clone', async () => {
    const dir = makeFolder({
      'ssg.yaml': 'site: { gitDates: true }',
      'é a.md': 'One',
      'b.md': 'Two',
      'c.md': '---\nupdated: 2019-05-05\n---',
    });
    assert.match(wordsOf((await build({ dir })).warnings), /no dates from git/);
    git(dir, ['init']);
    commit(dir, '2020-01-01');
    git(dir, ['mv', 'é a.md', 'a.md']);
    writeFiles(dir, { 'b.md': 'Changed' });
    await build({ dir });
    commit(dir, '2021-02-02');
    assert.equal(wordsOf((await build({ dir })).warnings), '');
    assert.deepEqual(
      ['a', 'b', 'c'].map((name) => updatedIn(dir, name)),
      ['2020-01-01', '2021-02-02', '2019-05-05'],
    );
    assert.ok(!('.git-dates' in outputOf(dir)));

    const clone = join(makeFolder({}), 'clone');
    git(dir, ['clone', '--depth=1', `file://${dir}`, clone]);
    assert.match(wordsOf((await build({ dir: clone })).warnings), /shallow clone/);
    assert.equal(updatedIn(clone, 'a'), undefined);
  }).timeout(30_000);
});
