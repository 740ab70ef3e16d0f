import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';

const PIPELINE_FILE = `site:
  title: Pots
siteSchema:
  title: string
  currency: { choices: [EUR, GBP], default: EUR }
pipelines:
  - input: content
    schema: { price: number, glaze: { type: string, default: ash } }
    steps: [markdown, template]
`;

const layoutOf = (body, props = '{ page, site, data, content }: LayoutProps') =>
  `import type { LayoutProps } from '@millrace/template';

export default (${props}) => <main>${body}{content}</main>;
`;

const siteWith = (files) =>
  makeFolder({
    'ssg.yaml': PIPELINE_FILE,
    'content/mug.md': '---\nprice: 12\n---\n# Mug\n',
    'data/shop.yaml': 'opens: nine\n',
    'layouts/default.tsx': layoutOf('{page.price.toFixed(2)} {site.currency} {page.glaze} {data.shop.opens}'),
    ...files,
  });

describe('ssg check', () => {
  it('passes a sound site, and writes neither output nor files for the editor', async () => {
    const site = siteWith();
    const { code, stdout, stderr } = await ssg(makeFolder(), ['check', site, '--strict']);
    assert.deepEqual([code, stderr], [0, '']);
    assert.match(stdout, /^Checked 1 page in .*: no problems\n$/);
    const names = fs.readdirSync(site).filter((name) => name !== '.ssg');
    assert.deepEqual(names.sort(), ['content', 'data', 'layouts', 'ssg.yaml']);
  });

  it('leaves the last build alone, and the next build still sees what changed', async () => {
    const site = siteWith();
    await ssg(site);
    const built = readFiles(path.join(site, 'public'));
    assert.match(built['mug/index.html'], /12\.00 EUR ash nine/);
    writeFiles(site, { 'content/mug.md': '---\nprice: 15\n---\n' });
    assert.equal((await ssg(site, ['check'])).code, 0);
    assert.deepEqual(readFiles(path.join(site, 'public')), built);
    await ssg(site);
    assert.match(readFiles(path.join(site, 'public'))['mug/index.html'], /15\.00 EUR/);
  });

  it('reports misspelt fields of the page, site and data together with faulty front matter', async () => {
    const site = siteWith({
      'layouts/default.tsx': layoutOf('{page.prise}{site.curency}{data.shop.open}'),
      'content/jug.md': '---\ntitle: Jug\nprice: cheap\n---\n',
    });
    const { code, stdout, stderr } = await ssg(site, ['check']);
    assert.deepEqual([code, stdout], [1, '']);
    assert.match(
      stderr,
      /layouts\/default\.tsx:3:\d+: error: There is no field "prise".*Did you mean "price"/,
    );
    assert.match(stderr, /"curency"[\s\S]*"open"/);
    assert.match(stderr, /content\/jug\.md:3:1: error: "price" is "cheap"/);
    assert.match(stderr, /The check found 4 errors/);
  });

  it('reports a misspelt field once, though it also makes the layout throw', async () => {
    const site = siteWith({ 'layouts/default.tsx': layoutOf('{page.prise.toFixed(2)}') });
    const { code, stdout } = await ssg(site, ['check', '--json']);
    const { ok, errors, written } = JSON.parse(stdout);
    assert.deepEqual([code, ok, written], [1, false, []]);
    assert.deepEqual(
      errors.map(({ file, line, step }) => [file, line, step]),
      [['layouts/default.tsx', 3, 'types']],
    );
  });

  it('takes schemas from modules', async () => {
    const schemaOf = (entries) => `import * as v from 'valibot';\nexport default v.object({ ${entries} });\n`;
    const site = siteWith({
      'ssg.yaml':
        'siteSchema: ./site.ts\npipelines:\n  - { input: content, schema: ./pot.ts, steps: [markdown, template] }\n',
      'site.ts': schemaOf("currency: v.optional(v.string(), 'EUR')"),
      'pot.ts': schemaOf('price: v.pipe(v.number(), v.maxValue(10))'),
    });
    const { errors } = JSON.parse((await ssg(site, ['check', '--json'])).stdout);
    assert.deepEqual(
      errors.map(({ file, line }) => `${file}:${line}`),
      ['layouts/default.tsx:3', 'content/mug.md:2'],
    );
    assert.match(errors[0].message, /"glaze"/);
  });

  it('names the line of a setting that breaks the schema of the site', async () => {
    const site = siteWith({ 'ssg.yaml': PIPELINE_FILE.replace('Pots', 'Pots\n  currency: YEN') });
    const { code, stderr } = await ssg(site, ['check']);
    assert.notEqual(code, 0);
    assert.match(stderr, /ssg\.yaml:3:\d+: error: .*currency.*YEN/);
  });

  it('exits with 2 for a faulty pipeline file', async () => {
    const site = siteWith({ 'ssg.yaml': PIPELINE_FILE.replace('markdown', 'markdwon') });
    const { code, stderr } = await ssg(site, ['check']);
    assert.equal(code, 2);
    assert.match(stderr, /ssg\.yaml:9:\d+: error: .*Did you mean "markdown"/);
  });

  const BROKEN_LINK = { 'content/jug.md': '---\nprice: 3\n---\n[Mug](mgu.md)\n' };

  it('checks links though the pipeline file has no such step', async () => {
    const site = siteWith(BROKEN_LINK);
    const { code, stdout, stderr } = await ssg(site, ['check']);
    assert.equal(code, 0);
    assert.match(stderr, /content\/jug\.md:4:\d+: warning: The link "mgu\.md" is broken/);
    assert.match(stdout, /1 warning\n$/);
    assert.equal((await ssg(site, ['check', '--strict'])).code, 1);
  });

  it("keeps to the options of the site's own links step", async () => {
    const site = siteWith({
      ...BROKEN_LINK,
      'ssg.yaml': `${PIPELINE_FILE}finish:\n  - links: { ignore: mgu.md }\n`,
    });
    assert.deepEqual(await ssg(site, ['check', '--strict', '-q']), {
      code: 0,
      signal: null,
      stdout: '',
      stderr: '',
    });
  });

  it('warns of a layout without types, which --strict refuses', async () => {
    const site = siteWith({ 'layouts/default.tsx': layoutOf('', '{ content }') });
    assert.equal((await ssg(site, ['check'])).code, 0);
    const { code, stderr } = await ssg(site, ['check', '--strict']);
    assert.equal(code, 1);
    assert.match(stderr, /default\.tsx:3:\d+: error: .*LayoutProps/);
  });

  it('refreshes the generated files for the editor, but none that the user has taken over', async () => {
    const site = siteWith();
    await ssg(site, ['new']);
    writeFiles(site, {
      'tsconfig.json': '{}',
      'ssg.schema.json': null,
      'ssg.yaml': PIPELINE_FILE.replace('price: number', 'price: number, litres: number?'),
    });
    assert.match((await ssg(site, ['check'])).stdout, /^Updated millrace-env\.d\.ts\n/);
    const files = readFiles(site);
    assert.match(files['millrace-env.d.ts'], /litres/);
    assert.deepEqual([files['tsconfig.json'], files['ssg.schema.json']], ['{}', undefined]);
    assert.match((await ssg(site, ['check'])).stdout, /^Checked/);
  });

  it('checks a folder of Markdown that has no pipeline file', async () => {
    const site = makeFolder({ 'index.md': '# Home\n\n[Gone](gone.md)\n' });
    const { warnings } = JSON.parse((await ssg(site, ['check', '--json'])).stdout);
    assert.deepEqual(
      warnings.filter(({ message }) => /link/.test(message)).map(({ file, line }) => [file, line]),
      [['index.md', 3]],
    );
  });
});
