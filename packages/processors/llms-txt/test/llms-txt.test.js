import assert from 'node:assert/strict';
import { makeFolder } from '@millrace/testing';
import { built } from '@millrace/testing/site';

describe('site.llmsTxt', () => {
  it('lists each public page as Markdown', async () => {
    const site = await built(
      makeFolder({
        'ssg.yaml': 'site: { title: Kiln, url: https://example.org/, llmsTxt: true }',
        '.obsidian/app.json': '{}',
        'guide/a.md': '# A [1]\n\nSee [[b]] %%Secret%%\n\n!!! tip\n    `x`\n\n```js\nlet a\n```',
        'b.md': '---\nnoindex: true\n---\nB',
        'c.md': '---\ndraft: true\n---\nSecret',
      }),
    );
    assert.equal(
      site['llms.txt'],
      '# Kiln\n\n## Guide\n\n- [A \\[1\\]](https://example.org/guide/a/index.md): See b\n',
    );
    assert.equal(
      site['guide/a/index.md'],
      '# A \\[1\\]\n\nSee [b](https://example.org/b/)\n\n**Tip**\n\n`x`\n\n```js\nlet a\n```\n',
    );
    assert.deepEqual(
      Object.keys(site).filter((path) => path.endsWith('.md')),
      ['guide/a/index.md'],
    );
  });
});
