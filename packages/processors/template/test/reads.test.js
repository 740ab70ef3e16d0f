import assert from 'node:assert/strict';
import { makePage } from '@millrace/core';
import {
  Catalog,
  createStep,
  Disk,
  recordOfFile,
  runFileHook,
  Snapshot,
  TaskContext,
  Trace,
} from '@millrace/core/host';
import { template } from '@millrace/template';
import { makeFolder } from '@millrace/testing';

/** Renders the first of three pages as the engine would, and returns what that read. */
async function readsOf(files) {
  const root = makeFolder(files);
  const step = createStep(template.definition);
  const site = { language: 'en', timezone: 'UTC', title: 'T', motto: 'M' };
  const host = {
    root,
    input: 'content',
    output: '',
    site,
    data: { a: 1, b: 2 },
    clock: new Date(0),
    disk: new Disk(root),
  };
  const context = new TaskContext(step, host, new Trace());
  const pages = ['a', 'b', 'c'].map((name) =>
    makePage(context.createFile(`${name}.md`, ''), context, { html: '' }),
  );
  const photo = Object.assign(context.createFile('pot.jpg', ''), {
    image: { width: 4, height: 3, type: 'image/jpeg' },
  });
  const catalog = new Catalog(new Snapshot([...pages, photo].map((file) => recordOfFile(file, ''))));
  const trace = new Trace();
  await runFileHook(step, pages[0], { ...host, catalog }, trace);
  const traces = [...trace.all()];
  const facts = new Set(traces.flatMap((each) => [...each.facts]));
  const fields = traces.flatMap((each) =>
    [...(each.fields ?? [])].flatMap(([field, records]) =>
      [...records].map(({ origin }) => `${origin.source} ${field}`),
    ),
  );
  const matching = (pattern) => [...facts].filter((fact) => pattern.test(fact)).sort();
  return { matching, fields, html: pages[0].contents.toString() };
}

describe('what a layout depends on', () => {
  const SITE_WIDE = /^(?:query|data|clock|always):|^site:(?!url)/;

  it('is only the keys that it shows', async () => {
    const { matching, fields } = await readsOf({
      'layouts/default.liquid': "{{ page.title }}{{ site.title }}{{ data.a }}{% render 'foot' %}",
      'layouts/foot.liquid': '{{ content }}',
    });
    assert.deepEqual(matching(SITE_WIDE), ['data:a', 'site:title']);
    assert.deepEqual(matching(/^file:/), ['file:layouts/default.liquid', 'file:layouts/foot.liquid']);
    assert.deepEqual(fields, []);
  });

  it('is only the pages and fields that a loop reaches', async () => {
    const { matching, fields } = await readsOf({
      'layouts/default.liquid': '{% for p in pages limit: 2 %}{{ p.title }}{% endfor %}',
    });
    assert.deepEqual(matching(SITE_WIDE), ['query:pages:', 'site:languageInputs']);
    assert.deepEqual(fields, ['content/a.md page.title', 'content/b.md page.title']);
  });

  it('is the year alone for a copyright line', async () => {
    const { matching } = await readsOf({ 'layouts/default.liquid': "{{ 'now' | date: '%Y' }}" });
    assert.deepEqual(matching(/^clock/), ['clock:year']);
  });

  it('is the modules that it imports, and nothing for props that it only passes on', async () => {
    const { matching } = await readsOf({
      'layouts/default.tsx':
        "import { Base } from './base.tsx';\nexport default (props) => <Base {...props} />;",
      'layouts/base.tsx': 'export const Base = ({ site }) => <p>{site.motto}</p>;',
    });
    assert.deepEqual(matching(SITE_WIDE), ['site:motto']);
    assert.deepEqual(matching(/^file:/), ['file:layouts/base.tsx', 'file:layouts/default.tsx']);
  });

  it('is never reused when it asks the machine for the time', async () => {
    const { matching } = await readsOf({
      'layouts/default.tsx': 'export default () => <p>{Date.now()}</p>;',
    });
    assert.match(matching(/^always/)[0], /Date\.now/);
  });

  it('is the photos of a folder, by default its own', async () => {
    const { html, matching } = await readsOf({
      'layouts/default.liquid': "{{ photos[0].srcset }} {{ 'content' | photos | size }}",
    });
    assert.equal(html, '/pot.jpg 4w 1');
    assert.deepEqual(matching(/^query:filesIn/), ['query:filesIn:content']);
  });
});
