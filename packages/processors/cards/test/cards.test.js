import assert from 'node:assert/strict';
import { makeFolder, writeFiles } from '@millrace/testing';
import { build, outputOf, wordsOf } from '@millrace/testing/site';

describe('site.cards', () => {
  it('draws a card once, and warns of a title that no font covers', async () => {
    const dir = makeFolder({
      'ssg.yaml': 'site: { title: Kiln, url: https://example.org/, cards: true }',
      'a.md': '# Обжиг & <ash>',
      'b.md': '# Other',
      'c.md': '# \u{18b00}',
    });
    const { warnings } = await build({ dir });
    assert.match(wordsOf(warnings), /^c\.md.*No font at hand/);
    const site = outputOf(dir);
    assert.match(site['a/index.html'], /og:image" content="https:\/\/example.org\/cards\/a.png"/);
    assert.notEqual(site['cards/a.png'], site['cards/b.png']);
    assert.ok(!('cards/c.png' in site));
    writeFiles(dir, { 'b.md': '# Changed', 'c.md': '---\ncard: false\n---' });
    await build({ dir });
    writeFiles(dir, { 'b.md': '# Again' });
    assert.ok((await build({ dir })).steps.find(({ step }) => step === 'cards').ran <= 2);
  }).timeout(30_000);
});
