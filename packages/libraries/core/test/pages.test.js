import assert from 'node:assert/strict';
import { defineProcessor, makePage, parseFrontMatter, readPage } from '@millrace/core';
import { makeFolder, throughStreams } from '@millrace/testing';

/** The least that a page format needs: its body is HTML already. */
const htmlPages = defineProcessor({
  name: 'html pages',
  include: ['*.html'],
  makesPages: true,
  file(file, context) {
    const text = readPage(file, context);
    return text ? makePage(file, context, { html: text.body, text }) : null;
  },
});
const change = (edit) => defineProcessor({ name: 'change', file: (file) => void edit(file) })();
const build = (text, ...later) =>
  throughStreams(makeFolder({ 'content/a.html': text }), [htmlPages(), ...later]);

describe('parseFrontMatter', () => {
  it('reads YAML and TOML, and knows the lines', () => {
    for (const text of [
      '---\na: 1\nb: 2\n---\nHi',
      '---\na: 1\nb: 2\n...\nHi',
      '+++\na = 1\nb = 2\n+++\nHi',
    ]) {
      const { data, body, bodyLine, lineOf } = parseFrontMatter(text, 'a.md');
      assert.deepEqual([data, body, bodyLine, lineOf('b')], [{ a: 1, b: 2 }, 'Hi', 5, 3]);
    }
  });

  it('leaves a page that starts with a rule as it is', () => {
    for (const text of ['---\n\nSome words.\n\n---\nMore', '---\nSome words.', '—\nA line of verse\n—\n']) {
      assert.equal(parseFrontMatter(text, 'a.md').body, text);
    }
  });

  it('refuses front matter that is not closed, or has no keys', () => {
    assert.throws(() => parseFrontMatter('---\ntitle: A\nHi', 'a.md'), /a\.md:1:1: .*never closed/);
    assert.throws(() => parseFrontMatter('---\ndraft:true\n---', 'a.md'), /space after the colon/);
  });
});

describe('a page format built on readPage and makePage', () => {
  it('gets titles, dates, summaries and addresses', async () => {
    const { files } = await build('---\nTitle: Kiln\npublished: 2031-03-01\n---\n<p>One</p><p>Two</p>');
    const { title, date, summary, url } = files[0].page;
    assert.deepEqual([title, date, summary, url], ['Kiln', new Date('2031-03-01'), '<p>One</p>', '/a/']);
  });

  it('closes what the summary mark cuts through', async () => {
    const { files } = await build('<ul><li><em>One<!--more--></em></li></ul>');
    assert.equal(files[0].page.summary, '<ul><li><em>One</em></li></ul>');
  });

  it('follows a later step that changes the front matter or the URL', async () => {
    const moved = await build(
      '',
      change((file) => Object.assign(file.data, { slug: 'b', date: '2031-03-01' })),
    );
    assert.deepEqual(
      [Object.keys(moved.texts), moved.files[0].page.date],
      [['b/index.html'], new Date('2031-03-01')],
    );
    const addressed = await build(
      '',
      change((file) => Object.assign(file.page, { url: '/c.html' })),
    );
    assert.deepEqual(Object.keys(addressed.texts), ['c.html']);
    const drafted = await build(
      '',
      change((file) => Object.assign(file.data, { draft: true })),
    );
    assert.deepEqual(drafted.texts, {});
  });
});
