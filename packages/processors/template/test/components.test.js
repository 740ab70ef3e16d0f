import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '@millrace/testing';
import {
  assertNextBuildIsClean,
  build,
  built,
  outputOf,
  pipelineOf,
  project,
  refused,
  stepOf,
  wordsOf,
} from '@millrace/testing/site';
import { build as throughGulp } from './site.js';

const tidy = (html) => html.replace(/\s*\n\s*/g, '');
const site = (files) =>
  project({
    'ssg.yaml': pipelineOf('markdown, template, copy'),
    'layouts/default.liquid': '{{ content }}',
    ...files,
  });

async function pageOf(files) {
  const dir = site(files);
  const { errors, warnings } = await build({ dir });
  assert.equal(wordsOf([...errors, ...warnings]), '');
  return tidy(outputOf(dir)['a/index.html']);
}

const CARDS = {
  'layouts/components/info-card.liquid': '<aside title="{{ title }}">{{ title }}{{ content }}</aside>\n',
  'layouts/components/InfoCard.tsx':
    'export default async ({ title, children }) => <aside title={title}>{title}{children}</aside>;',
};
const CALLS = {
  'content/a.md': ':::info-card{title="<i> & x"}\nA *word*\n:::',
  'content/b.md': '{{< info_card title="<i> & x" >}}\nA *word*\n{{< /info_card >}}',
  'content/c.mdx': '<InfoCard title="<i> & x">\n\nA *word*\n\n</InfoCard>',
};

describe("a site's own components", () => {
  for (const [path, text] of Object.entries(CARDS)) {
    it(`calls ${path} in each spelling, in ssg and in gulp, and its arguments stay text`, async () => {
      const files = { 'layouts/default.liquid': '{{ content }}', [path]: text, ...CALLS };
      for (const output of [await built(site(files)), (await throughGulp(files)).texts]) {
        assert.deepEqual(
          ['a', 'b', 'c'].map((name) => tidy(output[`${name}/index.html`])),
          Array(3).fill('<aside title="&lt;i&gt; &amp; x">&lt;i&gt; &amp; x<p>A <em>word</em></p></aside>'),
        );
      }
    });
  }

  it('gives positions, defaults, the typed body and the page, but no front matter for an argument', async () => {
    const html = await pageOf({
      'layouts/components/show.liquid':
        '---\ntone: calm\n---\n{{ args[1] }}|{{ tone }}|{{ source }}|{{ title }}|{{ page.title }}|{{ inline }}\n',
      'content/a.md': '---\ntitle: Kiln\n---\n({{< show a "b c" >}}*{{ x }}*{{< /show >}})',
    });
    assert.equal(html, '<p>(b c|calm|*{{ x }}*||Kiln|true)</p>');
  });

  it('nests them with built-in ones, and lets them replace those', async () => {
    const html = await pageOf({
      'layouts/components/box.liquid': '<div>{{ content }}</div>',
      'layouts/components/youtube.liquid': '<b>{{ args[0] }}</b>',
      'content/a.md': ':::box\n{{< details >}}\n{{< youtube abc >}}\n{{< /details >}}\n:::',
    });
    assert.equal(html, '<div><details><summary>Details</summary><b>abc</b></details></div>');
  });

  it('lets them list pages, and settles their links below a sub-path', async () => {
    const html = await pageOf({
      'ssg.yaml': pipelineOf('markdown, template', 'site: { url: "https://example.org/sub/" }'),
      'layouts/components/all.liquid':
        '{% for p in pages %}{% if p.date %}<a href="{{ p.url }}">{{ p.title }}</a>{% endif %}{% endfor %}',
      'layouts/components/to.liquid': `<a href="b.md">1</a><a href="/b/">2</a><a href="{{ '/b/' | url }}">3</a>`,
      'content/a.md': '{{< all >}}\n\n{{< to >}}',
      'content/b.md': '---\ndate: 2020-01-01\n---\n# B',
    });
    assert.equal(html, ['B', 1, 2, 3].map((words) => `<a href="/sub/b/">${words}</a>`).join(''));
  });

  it('shows what they write in summaries and headings', async () => {
    const files = await built(
      site({
        'layouts/components/name.liquid': 'Stoneware',
        'content/a.md': 'About {{< name >}}.\n\n## On {{< name >}}',
        'content/list.liquid': '{% for p in pages %}{{ p.description }}{{ p.headings[0].text }}{% endfor %}',
      }),
    );
    assert.equal(files['list/index.html'], 'About Stoneware.On Stoneware');
  });

  it('keeps what a step between has changed, in the body and around it', async () => {
    const html = await pageOf({
      'ssg.yaml': pipelineOf('markdown, ./loud.js, template'),
      'loud.js': stepOf(
        `file(file) { file.contents = Buffer.from(String(file.contents).replaceAll('hot', '<b>HOT</b>')); }`,
      ),
      'layouts/components/key.liquid': '<kbd>{{ content }}</kbd>',
      'content/a.md': 'A hot {{< key >}}hot{{< /key >}} and {{< key >}}cold{{< /key >}} hot',
    });
    assert.equal(html, '<p>A <b>HOT</b> <kbd><b>HOT</b></kbd> and <kbd>cold</kbd> <b>HOT</b></p>');
  });

  it('names the line of a fault, and that of the call', async () => {
    const dir = site({
      'layouts/components/bad.liquid': '\n{{ content | upcse }}',
      'content/a.md': 'Hi\n\n{{< bad >}}',
    });
    assert.match(await refused(dir), /^layouts\/components\/bad.liquid:2 .*upcse.*called at content\/a.md:3/);
  });

  it('follows a component as it is added, edited and removed', async () => {
    const dir = site({ 'content/a.md': '{{< sign >}}\nHi\n{{< /sign >}}', 'content/b.md': 'Plain' });
    const now = async () => [(await build({ dir })).warnings.length, tidy(outputOf(dir)['a/index.html'])];
    assert.deepEqual(await now(), [1, '<p>Hi</p>']);
    for (const [files, expected] of [
      [{ 'layouts/components/sign.liquid': 'one' }, 'one'],
      [{ 'layouts/components/sign.liquid': "{% render 'part' %}", 'layouts/part.liquid': 'two' }, 'two'],
      [{ 'layouts/part.liquid': 'three' }, 'three'],
    ]) {
      writeFiles(dir, files);
      assert.deepEqual(await now(), [0, expected]);
    }
    await assertNextBuildIsClean(dir);
    rmSync(join(dir, 'layouts/components'), { recursive: true });
    assert.deepEqual(await now(), [1, '<p>Hi</p>']);
  });
});
