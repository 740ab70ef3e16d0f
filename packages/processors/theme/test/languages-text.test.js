import assert from 'node:assert/strict';
import { makeFolder } from '@millrace/testing';
import { built, pipelineOf, project } from '@millrace/testing/site';

async function rendered(layout, page, site = '{}') {
  const dir = project({
    'ssg.yaml': pipelineOf('markdown, template', `site: ${site}\n`),
    'layouts/default.liquid': layout,
    'content/a.md': page,
  });
  return (await built(dir))['a/index.html'];
}

describe('text in other languages', () => {
  it('counts and cuts Chinese by its words', async () => {
    const layout = '{{ content | truncatewords: 2 }}|{{ content | strip_html | number_of_words }}';
    assert.equal(await rendered(layout, '我们喜欢音乐。'), '我们喜欢...|3');
    assert.equal(await rendered(layout, 'We like good music.'), 'We like...|4');
  });

  it("sorts in the language's order", async () => {
    const layout = "{{ 'zinc émail öl argile' | split: ' ' | sort | join: ' ' }}";
    assert.equal(await rendered(layout, 'A', '{ language: fr }'), 'argile émail öl zinc');
    assert.equal(await rendered(layout, 'A', '{ language: sv }'), 'argile émail zinc öl');
  });

  it('orders the pages of a folder so too', async () => {
    const pages = ['zinc', 'émail', 'argile'].map((name) => [`mots/${name}.md`, `# ${name}`]);
    const dir = makeFolder({ 'index.md': '# Mots', ...Object.fromEntries(pages) });
    const output = await built(dir, { set: ['site.language=fr'] });
    const list = output['mots/index.html'].split('<main')[1];
    assert.deepEqual(
      [...new Set(list.match(/(?<=>)(?:zinc|émail|argile)(?=<)/g))],
      ['argile', 'émail', 'zinc'],
    );
  });

  it('writes Arabic from right to left', async () => {
    const output = await built(makeFolder({ 'index.md': '# مرحبا' }), { set: ['site.language=ar'] });
    assert.match(output['index.html'], /<html lang="ar" dir="rtl"/);
  });
});
