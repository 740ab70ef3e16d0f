import assert from 'node:assert/strict';
import { markdown } from '@millrace/markdown';
import { checkSettings, schema } from '@millrace/schema';
import { makeFolder, throughStreams } from '@millrace/testing';
import * as v from 'valibot';
import { z } from 'zod';

async function check(options, frontMatter, { name = 'a.md', files, site } = {}) {
  const folder = makeFolder({ [`content/${name}`]: `---\n${frontMatter}\n---\n# Kiln`, ...files });
  return (await throughStreams(folder, [markdown({ site }), schema(options)])).files[0];
}

async function faultsOf(checking) {
  const error = await checking.then(
    () => assert.fail('It passed.'),
    (thrown) => thrown,
  );
  return (error.diagnostics ?? error.problems).map(({ file, line, message, remedy }) =>
    `${file}:${line} ${message} ${remedy ?? ''}`.trim(),
  );
}

describe('simple fields', () => {
  it('coerce values and fill in defaults, keeping other keys', async () => {
    const fields = {
      name: 'string',
      price: 'number',
      sold: 'boolean',
      fired: 'date',
      shop: 'url?',
      cones: 'integer[]',
      tags: { type: 'list', default: ['clay'] },
      kind: { choices: ['pot', 'jug'], default: 'pot' },
      size: { fields: { height: 'number', unit: { default: 'cm' } } },
    };
    const written =
      'name: 2031\nprice: 1.10\nsold: no\nfired: 1 March 2031\nshop:\ncones: 6, 10\nsize: { height: "3" }\nmore: 1';
    const file = await check({ fields }, written, { site: { timezone: 'Europe/Paris' } });
    assert.deepEqual(file.data, {
      name: '2031',
      price: 1.1,
      sold: false,
      fired: new Date('2031-02-28T23:00Z'),
      cones: [6, 10],
      tags: ['clay'],
      kind: 'pot',
      size: { height: 3, unit: 'cm' },
      more: 1,
    });
    assert.deepEqual(file.page.tags, ['clay']);
  });

  it('name the file, line and field of every violation', async () => {
    const fields = {
      price: 'number',
      kind: { choices: ['pot', 'jug'] },
      links: { of: { fields: { url: 'url' } } },
      colour: 'string',
      maker: 'string',
      rating: { type: 'integer', max: 5 },
      fired: 'date',
    };
    const written =
      'price: cheap\nkind: pott\nlinks:\n  - url: /a/\n  - url: nowhere\ncolor: red\nrating: 6\nfired: 2031-02-30';
    assert.deepEqual(await faultsOf(check({ fields }, written)), [
      'content/a.md:2 "price" is "cheap", which is not a number. Write it as 12 or 12.5.',
      'content/a.md:3 "kind" is "pott", which is not one of its choices. Did you mean "pot"?',
      'content/a.md:6 "links[1].url" is "nowhere", which is not a URL. Write it as https://example.org/ or /page/.',
      'content/a.md:7 "colour" is missing. Is "color" meant to be "colour"?',
      'content/a.md:1 "maker" is missing. Add it.',
      'content/a.md:8 "rating" is 6. The most allowed is 5.',
      'content/a.md:9 "fired" is "2031-02-30", which is not a day in the calendar. Write it as 2031-03-01.',
    ]);
  });

  it('point into a sidecar', async () => {
    const files = { 'content/a.json': '{\n"price": []\n}' };
    assert.match(
      (await faultsOf(check({ fields: { price: 'number' } }, '', { files })))[0],
      /^content\/a.json:2 /,
    );
  });

  it('accept a title from the heading and a date from the name', async () => {
    const { data, page } = await check({ fields: { title: 'string', date: 'date' } }, '', {
      name: '2031-03-01-a.md',
    });
    assert.deepEqual([data, page.titleIsHeading], [{ title: 'Kiln', date: new Date('2031-03-01') }, true]);
  });

  it("refuse unknown keys when strict, but not Millrace's own", async () => {
    assert.deepEqual(
      await faultsOf(check({ fields: { price: 'number?' }, strict: true }, 'Layout: x\nprize: 3')),
      ['content/a.md:3 "prize" is not in the schema. Did you mean "price"?'],
    );
  });

  it('are themselves checked', () => {
    assert.throws(() => schema({ fields: { a: 'strnig' } }), /"strnig" is not a type/);
    assert.throws(() => schema({ fields: { a: { optinal: true } } }), /Unknown key "optinal"/);
    assert.throws(() => schema({}), /exactly one/);
  });

  it('are not passed in silence before the front matter is read', async () => {
    const run = throughStreams(makeFolder({ 'content/a.md': '' }), [schema({ fields: {} }), markdown()]);
    await assert.rejects(run, /after markdown/);
  });
});

describe('Standard Schemas', () => {
  const schemas = {
    Zod: z.object({
      date: z.date(),
      price: z.number(),
      tags: z.array(z.string()),
      kind: z.string().default('pot'),
    }),
    Valibot: v.objectAsync({
      date: v.date(),
      price: v.number(),
      tags: v.array(v.string()),
      kind: v.optional(v.string(), 'pot'),
    }),
  };
  for (const [library, standard] of Object.entries(schemas)) {
    it(`of ${library} get the types that they ask for, and their defaults reach the page`, async () => {
      const { data } = await check(standard, 'price: 1.10\ntags: a, b\nlayout: x', {
        name: '2031-03-01-a.md',
      });
      assert.deepEqual(data, {
        date: new Date('2031-03-01'),
        price: 1.1,
        tags: ['a', 'b'],
        kind: 'pot',
        layout: 'x',
      });
    });

    it(`of ${library} name line and field`, async () => {
      const faults = await faultsOf(check({ schema: standard }, 'date: 2031-03-01\nprice: cheap'));
      assert.equal(faults.length, 2);
      assert.match(faults[0], /^content\/a.md:3 "price": .*number/i);
      assert.equal(faults[1], 'content/a.md:1 "tags" is missing. Add it.');
    });
  }

  it('come from a module, in a site with no node_modules', async () => {
    const files = {
      'schemas/a.ts':
        "import * as v from 'valibot';\nexport default v.object({ n: v.optional(v.number(), 7 as number) });",
    };
    assert.equal((await check({ module: './schemas/a.ts' }, '', { files })).data.n, 7);
  });

  it('name a module that is missing or exports something else', async () => {
    const files = { 'a.ts': 'export default {};' };
    assert.match(
      (await faultsOf(check({ module: 'a.ts' }, '', { files })))[0],
      /^a.ts.* not a Standard Schema/,
    );
    assert.match((await faultsOf(check({ module: './b.ts' }, '')))[0], /Cannot find the module ".\/b.ts"/);
  });
});

describe("the site's settings", () => {
  const site = { language: 'en', timezone: 'UTC', since: '2031' };

  it('gain defaults and coerced values', async () => {
    const fields = { since: 'integer', accent: { default: 'red' } };
    assert.deepEqual(await checkSettings(site, { fields, strict: true }), {
      ...site,
      since: 2031,
      accent: 'red',
    });
  });

  it('are refused where they were written', async () => {
    const locate = ([key]) => ({ file: 'ssg.yaml', line: key === 'since' ? 4 : 1 });
    assert.match(
      (await faultsOf(checkSettings(site, { fields: { since: 'url' } }, undefined, locate)))[0],
      /^ssg.yaml:4 "site.since" is/,
    );
  });
});
