import assert from 'node:assert/strict';
import { collections } from '@millrace/collections';
import { defineProcessor } from '@millrace/core';
import { createStep } from '@millrace/core/run';
import { exif } from '@millrace/exif';
import { links } from '@millrace/links';
import { markdown } from '@millrace/markdown';
import { minify } from '@millrace/minify';
import { generate } from '@millrace/script';
import { styles } from '@millrace/styles';
import { templatePages } from '@millrace/template';
import { makeFolder, throughStreams } from '@millrace/testing';
import { processors } from './support/processors.js';
import { content } from './support/sites.js';

/** Vinyl's own, and those that the contract keeps up for every step. */
const COMMON = /^(?:_.*|stat|history|data|origin|taken|hasSiteLinks)$/;
/** What the user writes as front matter, in a script or for a page that a step makes, is no step's to declare. */
const FRONT_MATTER = /^data\.(?:title|tags|date|layout|template|seen)$/;

const folder = makeFolder({
  ...content,
  'content/post.md': '---\ntitle: Post\ndate: 2031-03-01\ntags: [ash]\n---\n[Gone](gone.md)',
  'content/about.liquid': '<p>{{ title }}</p>',
  'content/plain.css': 'a { color: red }',
  'templates/base.html': '$content',
  'templates/post.html': '$content',
});

const namesOn = (file) => [...Object.keys(file), ...Object.keys(file.data).map((key) => `data.${key}`)];

/** The properties and data keys that a step adds to any file, of sources and of pages. */
async function addedBy(open, readsPages) {
  const added = new Set();
  for (const earlier of [[], [templatePages(), markdown()]]) {
    const before = new Map();
    const note = defineProcessor({
      name: 'note',
      file: (file) => void before.set(file.origin.source, namesOn(file)),
    });
    const { files } = await throughStreams(folder, [...earlier, note(), open()]).catch((error) => {
      // Some steps refuse Markdown that is not a page yet.
      if (earlier.length > 0) throw error;
      return { files: [] };
    });
    for (const file of files) {
      const known = before.get(file.origin.source) ?? [];
      for (const name of namesOn(file)) if (!known.includes(name)) added.add(name);
    }
  }
  const isWritten = (name) => FRONT_MATTER.test(name) || (readsPages && name.startsWith('data.'));
  return [...added].filter((name) => !COMMON.test(name) && !isWritten(name));
}

async function check(processor, options, open = () => processor(options)) {
  const { gives, makesPages } = createStep(processor.definition, options).traits;
  const added = await addedBy(open, makesPages);
  return { added, undeclared: added.filter((name) => !gives.includes(name)) };
}

describe('what steps leave on files', () => {
  for (const { name, processor, options, open } of processors) {
    it(`is declared by ${name}`, async () => {
      assert.deepEqual((await check(processor, options, open)).undeclared, []);
    });
  }

  const made = generate(() => ({ path: 'made', markdown: 'Hi' }));
  for (const { expected, processor, options } of [
    { expected: 'template', processor: templatePages },
    { expected: 'data.terms', processor: collections },
    { expected: 'data.width', processor: exif },
    { expected: 'brokenLinks', processor: links, options: { severity: 'warning' } },
    { expected: 'sourceMap', processor: styles, options: { sourceMap: true } },
    { expected: 'sourceMap', processor: minify, options: { sourceMap: true } },
    { expected: 'awaits', processor: made },
  ]) {
    it(`includes ${expected}, from ${processor.definition.name}`, async () => {
      const { added, undeclared } = await check(processor, options);
      assert.ok(added.includes(expected), String(added));
      assert.deepEqual(undeclared, []);
    });
  }

  it('is noticed where it is not declared', async () => {
    const quiet = defineProcessor({
      name: 'quiet',
      gives: ['said'],
      file: (file) => Object.assign(file, { said: 1, unsaid: 1, data: { ...file.data, key: 1 } }),
    });
    assert.deepEqual((await check(quiet)).undeclared, ['unsaid', 'data.key']);
  });
});
