import assert from 'node:assert/strict';
import {
  ironBeardPages,
  nimaticMeta,
  nimaticTemplates,
  swingorFrontMatter,
  swingorSnippets,
  takeSwingorArguments,
} from '@millrace/compat';
import { markdown } from '@millrace/markdown';
import { makeFolder, throughStreams } from '@millrace/testing';

const run = (files, ...streams) => throughStreams(makeFolder(files), streams);
const swingor = (text, options) =>
  run({ 'content/a.md': text }, swingorFrontMatter(options), markdown(), swingorSnippets());

describe("swingor's steps", () => {
  it('read front matter that is not YAML, and skip its comments', async () => {
    const { texts } = await swingor(
      '---\n# x: no\ntitle: [A: "B\nconstructor\n---\n{{title}} {{x}} {{constructor}}',
    );
    assert.deepEqual(texts, { 'a.html': '<p>[A: &quot;B {{x}} {{constructor}}</p>\n' });
  });

  it('give a page the same text whatever it was saved with', async () => {
    const saved = Buffer.from('\uFEFF--- \r\ntitle: Café\r\n---\r\n{{title}} by {{author}}', 'utf16le');
    assert.deepEqual((await swingor(saved, { author: 'Sam' })).texts, { 'a.html': '<p>Café by Sam</p>\n' });
  });

  it('keep a rule that a page starts with', async () => {
    assert.deepEqual((await swingor('---\n\nHi')).texts, { 'a.html': '<hr>\n<p>Hi</p>\n' });
  });

  it('refuse front matter that is never closed', async () => {
    await assert.rejects(swingor('---\ndraft: true\nHi'), /never closed/);
  });
});

describe("Nimatic's steps", () => {
  it('build pages in a gulpfile, and leave out drafts however they are spelt', async () => {
    const files = {
      'content/a/page.md': '$tags $a.b $axb',
      'content/a/meta.json': '{ "template": "t.html", "tags": ["x", "y"], "a.b": 1 }',
      'content/b/page.md': 'B',
      'content/b/meta.json': '{ "template": "t.html", "Draft": "true" }',
      'templates/base.html': '$title:$content',
      'templates/t.html': '$content',
    };
    const { texts } = await run(files, markdown(), nimaticMeta(), nimaticTemplates());
    assert.deepEqual(
      Object.entries(texts).filter(([path]) => path.endsWith('.html')),
      [['a.html', 'a:<p>x, y 1 $axb</p>\n']],
    );
  });
});

describe("IronBeard's step", () => {
  it('gives each page the nearest layout, else the first', async () => {
    const layouts = ['shared/_Layout.liquid', 'content/notes/_Layout.liquid'];
    const pages = { 'content/index.md': 'A', 'content/notes/old/b.md': 'B' };
    const { files } = await run(pages, markdown(), ironBeardPages({ layouts }));
    assert.deepEqual(files.flatMap(({ page }) => (page ? [[page.url, page.layout]] : [])).sort(), [
      ['/', './../shared/_Layout.liquid'],
      ['/notes/old/b', './../_Layout.liquid'],
    ]);
  });
});

describe('takeSwingorArguments', () => {
  it('leaves other arguments, and replaces every spelling in the environment', () => {
    const args = ['build', '--AppConfiguration:Clean', 'true', '-o', 'www', 'appconfiguration:A:0=x=y'];
    assert.deepEqual(takeSwingorArguments(args, { AppConfiguration__CLEAN: 'false' }), {
      args: ['build', '-o', 'www'],
      variables: {
        appconfiguration__clean: 'true',
        AppConfiguration__CLEAN: 'true',
        appconfiguration__a__0: 'x=y',
      },
    });
  });

  it('refuses a key with no value', () => {
    assert.throws(() => takeSwingorArguments(['AppConfiguration:Serve'], {}), /needs a value/);
  });
});
