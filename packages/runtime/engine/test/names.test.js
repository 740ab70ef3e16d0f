import assert from 'node:assert/strict';
import fs from 'node:fs';
import { build, built, pipelineOf, project, refused, sourcesOf } from '@millrace/testing/site';

const withKey = (line) => `---\n${line}\n---\nText`;

describe('names and links', () => {
  for (const [kind, one, other, text = 'Text', otherText = text] of [
    ['a page and a folder index', 'kiln.md', 'kiln/index.md'],
    ['one slug', 'a.md', 'b.md', withKey('slug: pot')],
    ['a difference of case', 'a.md', 'b.md', withKey('permalink: /Pot/'), withKey('permalink: /pot/')],
    ['a page and a copied file', 'a.md', 'a/index.html'],
    ['a file and a folder', 'a', 'a.md'],
  ]) {
    it(`names both sources of a collision through ${kind}`, async () => {
      const dir = project({ [`content/${one}`]: text, [`content/${other}`]: otherText });
      for (const plain of [false, true]) {
        const words = await refused(dir, { plain });
        assert.ok(words.includes(`content/${one} `) && words.includes(`content/${other} `), words);
      }
    });
  }

  for (const line of [
    'permalink: ../../x',
    'permalink: /%2e%2e/%2e%2e/x/',
    'permalink: ..\\..\\x',
    'slug: ../../x',
    'aliases: [../../../x]',
    'tags: [../../../x]',
  ]) {
    it(`writes nothing outside the output for ${line}`, async () => {
      const dir = project({
        'ssg.yaml': null,
        'site/ssg.yaml': pipelineOf('markdown, { collections: { taxonomies: [tags] } }, template'),
        'site/content/a.md': withKey(line),
      });
      for (const plain of [false, true]) {
        const { errors } = await build({ dir: `${dir}/site`, plain });
        for (const { file, stack } of errors) assert.deepEqual([file, stack], ['content/a.md', undefined]);
        assert.deepEqual(fs.readdirSync(dir), ['site']);
        assert.deepEqual(Object.keys(sourcesOf(`${dir}/site`)), ['content/a.md', 'ssg.yaml']);
      }
    });
  }

  it('builds odd names, and links to each with one encoding', async () => {
    const names = ['glaze #2.md', 'blue pot.jpg', 'POST.MD', 'a.markdown', '100%.md', 'é [1].md'];
    const dir = project({
      ...Object.fromEntries(names.map((name) => [`content/${name}`, 'Text'])),
      'content/index.md': names.map((name) => `[x](${encodeURIComponent(name)})`).join(' '),
    });
    const output = await built(dir);
    const links = [...output['index.html'].matchAll(/href="\/?(.*?)"/g)].map(([, url]) =>
      decodeURIComponent(url),
    );
    assert.equal(new Set(links).size, names.length);
    for (const link of links) assert.ok(link.replace(/\/$/, '/index.html') in output, link);
    assert.deepEqual(await built(dir, { plain: true }), output);
  });

  it('gives the sub-path once in pages, srcset, feeds and the sitemap', async () => {
    const dir = project({
      'ssg.yaml': `site: { title: T, author: A, url: 'https://example.org/shop/' }\n${pipelineOf('markdown, template, feed, copy', 'finish: [sitemap]')}`,
      'content/a.md':
        '---\ndate: 2031-03-01\n---\n[x](/about/) ![](/a.png) <img srcset="/a.png 1x, /b.png 2x">',
      'content/about.md': 'About',
      'content/a.png': 'a',
      'content/b.png': 'b',
    });
    const output = await built(dir);
    assert.match(
      output['a/index.html'],
      /href="\/shop\/about\/".*src="\/shop\/a.png".*"\/shop\/a.png 1x, \/shop\/b.png 2x"/,
    );
    assert.match(output['feed.xml'], /example.org\/shop\/about\/.*example.org\/shop\/b.png 2x/);
    assert.match(output['sitemap.xml'], /<loc>https:\/\/example.org\/shop\/a\/</);
    assert.doesNotMatch(Object.values(output).join(), /shop\/shop/);
  });
});
