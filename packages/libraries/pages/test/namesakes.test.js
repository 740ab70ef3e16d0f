import assert from 'node:assert/strict';
import { writeFiles } from '@millrace/testing';
import { assertNextBuildIsClean, build, built, project } from '@millrace/testing/site';

describe('posts of one name, in rebuilds', () => {
  it('follow an older one that is added, withheld and removed', async () => {
    const dir = project({ 'content/2021-01-01-review.md': 'New' });
    const older = 'content/2020-01-01-review.md';
    await built(dir);
    for (const [text, shown] of [
      ['Old', 'Old'],
      ['---\ndraft: true\n---\nOld', 'New'],
      ['Old', 'Old'],
      [null, 'New'],
    ]) {
      writeFiles(dir, { [older]: text });
      assert.equal((await built(dir))['review/index.html'], `<p>${shown}</p>\n`);
      await assertNextBuildIsClean(dir);
    }
  });

  it('are the only ones that a new post renders again', async () => {
    const names = ['2020-01-01-a', '2021-01-01-a', '2020-01-01-b', '2020-01-01-c'];
    const dir = project(Object.fromEntries(names.map((name) => [`content/${name}.md`, 'Text'])));
    await built(dir);
    for (const [name, ran] of Object.entries({ '2022-01-01-d': 1, '2022-01-01-b': 2 })) {
      writeFiles(dir, { [`content/${name}.md`]: 'Text' });
      assert.equal((await build({ dir })).steps.find(({ step }) => step === 'markdown').ran, ran);
    }
  });
});
