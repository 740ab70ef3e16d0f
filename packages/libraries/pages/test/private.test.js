import assert from 'node:assert/strict';
import { gunzipSync } from 'node:zlib';
import { makeFolder, readFiles, throughStreams, writeFiles } from '@millrace/testing';
import { build, built, pipelineOf, project, stepOf, wordsOf } from '@millrace/testing/site';
import fc from 'fast-check';
import { markdown } from '../../../processors/markdown/dist/index.js';

const page = (keys, body = 'Text.') => `---\n${keys}\n---\n${body}\n`;
const paths = async (dir, options) => Object.keys(await built(dir, options));
const VAULT = { '.obsidian/app.json': '{}' };

async function at(seconds, task) {
  process.env.SOURCE_DATE_EPOCH = String(seconds);
  try {
    return await task();
  } finally {
    delete process.env.SOURCE_DATE_EPOCH;
  }
}

describe('private pages', () => {
  it('are withheld however they say so, and shown by --drafts', async () => {
    const dir = project({
      'ssg.yaml': pipelineOf('markdown, template'),
      'content/a.md': page('publish: false'),
      'content/b.md': page('Publish: "No"'),
      'content/c.md': '+++\npublish = false\n+++\n',
      'content/d.md': 'Text.',
      'content/d.json': '{ "publish": false }',
      'content/e.liquid': page('publish: false'),
      'content/f.html': '{ "title": "F", "draft": true }\n<p>Text.</p>',
      'content/open.md': page('publish: true'),
    });
    assert.deepEqual(await paths(dir), ['open/index.html']);
    assert.equal((await paths(dir, { drafts: true })).length, 7);
  });

  it('take the pages and files below them along, but for those that a published page uses', async () => {
    const dir = project({
      'content/index.md': '![](plans/shared.png)',
      'content/plans/_index.md': page('draft: true'),
      'content/plans/one.md': page('draft: false', '![](../one.png)'),
      'content/plans/deep/two.md': 'Two.',
      'content/plans/deep/sums.csv': '1',
      'content/plans/demo.html': '<p>Demo</p>',
      'content/plans/shared.png': 'shared',
      'content/one.png': 'one',
      'content/plans-b/three.md': 'Three.',
    });
    const { notes } = await build({ dir, strict: true });
    assert.deepEqual(await paths(dir), ['index.html', 'plans-b/three/index.html', 'plans/shared.png']);
    assert.match(notes.join('\n'), /folder: content\/plans\/deep\/two\.md, content\/plans\/one\.md\./);
    assert.match(notes.join('\n'), /use them: content\/one\.png, content\/plans\/deep\/sums\.csv/);
    writeFiles(dir, { 'content/plans/_index.md': page('draft: false') });
    assert.equal((await paths(dir)).length, 9);
  });

  it('leave the site standing when the home page is one', async () => {
    const dir = makeFolder({ 'index.md': page('title: Secret\npublish: false'), 'a.md': '# A' });
    const output = await built(dir, { set: ['finish=[]'] });
    assert.ok(output['a/index.html']);
    assert.doesNotMatch(Object.values(output).join(), /Secret/);
  });

  it('withhold what only they name, in any pipeline, and keep what the rest of the site uses', async () => {
    const links = [
      '![](<my photo.png>) ![](../files/a.pdf) [b][b] <img srcset="/c.png 1x, /d.png 2x">',
      '<link rel=stylesheet href=own.css> ![](/logo.png) ![](/tile.png) ![](/lazy.png)',
      '[](/robots.txt) [](/plain.html)\n\n[b]: /files/b.pdf',
    ];
    const hidden = ['my photo.png', 'c.png', 'd.png', 'cover.png', 'own.woff', 'draft/notes.txt'];
    const shown = ['lazy.png', 'logo.png', 'plain.html', 'robots.txt', 'tile.png', 'unlinked.zip'];
    const dir = project({
      'ssg.yaml': `${pipelineOf('markdown, template, copy')}  - { input: files, output: files, steps: [copy] }\n`,
      'layouts/default.html': '<img src="/logo.png"><i data-x="/lazy.png"></i>{{ content }}',
      'content/index.md': 'Home.',
      'content/draft.md': page('draft: true\ncover: { image: cover.png }', links.join('\n')),
      'content/own.css': '@font-face { src: url(own.woff) }',
      'content/site.css': 'body { background: url(tile.png) }',
      'files/a.pdf': 'a',
      'files/b.pdf': 'b',
      ...Object.fromEntries([...hidden, ...shown].map((name) => [`content/${name}`, name])),
    });
    const expected = [...shown, 'index.html', 'site.css'].sort();
    assert.deepEqual(await paths(dir), expected);
    assert.deepEqual(await paths(dir, { plain: true }), expected);
  });

  it('are not published by a second pipeline that copies the same folder', async () => {
    const dir = project({
      'ssg.yaml': `${pipelineOf('markdown')}  - { input: content, output: raw, steps: [copy] }\n`,
      'content/a.md': page('draft: true'),
      'content/b.md': 'B.',
    });
    assert.deepEqual(await paths(dir), ['b/index.html', 'raw/b.md']);
  });

  it('keep their HTML files out of a sitemap that is made in the pipeline', async () => {
    const dir = project({
      'ssg.yaml': pipelineOf('markdown, sitemap, copy', 'site: { url: https://example.org/ }'),
      'content/index.md': 'Home.',
      'content/plans/index.md': page('draft: true'),
      'content/plans/demo.html': '<p>Demo</p>',
    });
    assert.doesNotMatch(JSON.stringify(await built(dir)), /plans/);
  });

  it('may be made so by a step, which warns of the pages that stay below an index', async () => {
    const dir = project({
      'ssg.yaml': pipelineOf('markdown, ./hide.js, copy'),
      'hide.js': stepOf(
        "takes: false, file(file) { if (file.page?.title === 'Hide') file.data.publish = false; }",
      ),
      'content/a.md': '# Hide\n![](a.png)',
      'content/a.png': 'a',
      'content/b/index.md': '# Hide',
      'content/b/c.md': 'C.',
    });
    assert.match(
      wordsOf((await build({ dir })).warnings),
      /b\/index\.md: .* content\/b\/c\.md below it is published/,
    );
    assert.deepEqual(await paths(dir), ['b/c/index.html']);
  });

  it('take their folder along in a gulpfile', async () => {
    const dir = makeFolder({
      'content/a/a.png': 'a',
      'content/a/b.png': 'b',
      'content/a/child.md': 'Child.',
      'content/a/index.md': page('draft: true'),
      'content/z.md': '![](a/b.png)',
    });
    const { texts } = await throughStreams(dir, [markdown()]);
    assert.deepEqual(Object.keys(texts), ['a/b.png', 'z/index.html']);
  });
});

describe('scheduled pages', () => {
  const files = {
    'content/key.md': page('date: 2031-01-01 12:00', '![](key.png)'),
    'content/key.png': 'key',
    'content/2031-01-02-name.md': 'Text.',
    'content/2031-01-02-bundle/index.md': 'Text.',
    'content/hugo.md': page('date: 2020-01-01\npublishDate: 2031-01-02'),
    'content/old.md': page('date: 2020-01-01'),
  };
  const noonInParis = Date.UTC(2031, 0, 1, 11) / 1000;

  it('are published when the clock passes their date, by a rebuild too', async () => {
    const settings = 'site: { future: false, timezone: Europe/Paris }';
    const dir = project({ ...files, 'ssg.yaml': pipelineOf('markdown, copy', settings) });
    const pathsAt = (offset) => at(noonInParis + offset, () => paths(dir));
    assert.deepEqual(await pathsAt(-60), ['old/index.html']);
    assert.deepEqual(await pathsAt(-1), ['old/index.html']);
    assert.deepEqual(await pathsAt(0), ['key.png', 'key/index.html', 'old/index.html']);
    assert.equal((await pathsAt(86_400)).length, 6);
    assert.deepEqual(await pathsAt(-1), ['old/index.html']);
  });

  it('are published at once without the setting', async () => {
    assert.equal((await at(0, () => paths(project(files)))).length, 6);
  });
});

describe('%% comments', () => {
  const render = async (text, options = { comments: true }) => {
    const { texts, warnings } = await throughStreams(makeFolder({ 'content/a.md': text }), [
      markdown(options),
    ]);
    return { html: texts['a/index.html'].trim(), warnings: wordsOf(warnings) };
  };
  const cases = [
    ['Open %%private%% text', '<p>Open text</p>'],
    ['A\n\n%%\none\n\n# two\n\n- three\n%%\n\nB', '<p>A</p>\n<p>B</p>'],
    ['A\n%%one%%\nB', '<p>A\nB</p>'],
    ['%%one%%     A', '<p>A</p>'],
    ['A %%it`s%% `b`', '<p>A <code>b</code></p>'],
    ['- A\n    %%one%%\n- B', '<ul>\n<li>A</li>\n<li>B</li>\n</ul>'],
    ['# A %%one%%', '<h1 id="a">A</h1>'],
    ['%%\n```\n%% inner\n```\none\n%%\nA', '<p>A</p>'],
    ['`%%a%%` \\%%b\\%%', '<p><code>%%a%%</code> %%b%%</p>'],
    ['> ```\n> %%a%%\n> ```', '<blockquote>\n<pre><code>%%a%%\n</code></pre>\n</blockquote>'],
    ['A ` b\n\n%%one%% c `', '<p>A ` b</p>\n<p>c `</p>'],
  ];
  for (const [text, html] of cases) {
    it(`are left out of ${JSON.stringify(text)}`, async () => {
      assert.deepEqual(await render(text), { html, warnings: '' });
    });
  }

  it('hide the rest of the page when never closed, and say so', async () => {
    const { html, warnings } = await render('A\n\nB %%one\n\ntwo');
    assert.equal(html, '<p>A</p>\n<p>B</p>');
    assert.match(warnings, /a\.md:3 This %% comment is never closed/);
  });

  it('are published with a warning outside a vault, unless they are code or meant', async () => {
    const { html, warnings } = await render('A\n\nB %%one%%', {});
    assert.match(html, /%%one%%/);
    assert.match(warnings, /a\.md:3 Text between %% and %%/);
    assert.equal((await render('    printf("%%d %%s")\n\n100%%', {})).warnings, '');
    assert.equal((await render('%%one%%', { comments: false })).warnings, '');
  });

  it('withhold the files that they name, wherever the vault begins', async () => {
    const files = {
      'site/ssg.yaml': pipelineOf('markdown, copy'),
      'site/content/a.md': 'Open %%private [[tax.pdf]] ![](b.png)%% text ![](b.png)',
      'site/content/files/tax.pdf': 'tax',
      'site/content/b.png': 'b',
    };
    for (const top of ['', 'site/', 'site/content/']) {
      const output = await built(`${makeFolder({ ...files, [`${top}.obsidian/app.json`]: '{}' })}/site`);
      assert.deepEqual(Object.keys(output), ['a/index.html', 'b.png']);
      assert.doesNotMatch(output['a/index.html'], /private|tax/);
    }
  });
});

describe('a marker in private content', () => {
  const MARKER = 'zqxsecret';
  const FULL = `site: { url: https://example.org/, future: false }
pipelines:
  - input: content
    steps: [markdown, { collections: { folders: true } }, template, { feed: { taxonomies: [tags] } }, copy]
finish: [sitemap, fingerprint]
`;
  const LAYOUT = `{{ content }}{% for p in pages %}{{ p.title }}{{ p.summary }}{{ p.content }}{% endfor %}
{% for p in page.backlinks %}{{ p.title }}{% endfor %}{{ page.next.title }}{{ list.terms | json }}`;
  const WAYS = ['draft: true', 'publish: false', 'Published: no', 'publishDate: 2999-01-01'];
  const SHOWS = [
    (name) => `![](${name})`,
    (name) => `![[${name}]]`,
    (name) => `<p style="background:url(${name})">`,
  ];
  const entry = fc.record({
    folder: fc.constantFrom('', 'notes/', 'notes/deep/'),
    kind: fc.constantFrom('open', 'comment', 'block', 'page', 'bundle', 'section'),
    way: fc.constantFrom(...WAYS),
    show: fc.nat(SHOWS.length - 1),
  });

  function filesOf({ folder, kind, way, show }, index) {
    const [top, name] = [`content/${folder}`, `${MARKER}${index}`];
    const keys = `title: ${name}\ntags: [${name}, clay]\naliases: [/${name}-old/]\ndate: 2020-01-01`;
    const text = `${name} ${SHOWS[show](`${name}.svg`)}\n\n## ${name}\n\n[Home](/)`;
    const picture = (at) => ({ [`${at}${name}.svg`]: `<svg>${name}</svg>` });
    const open = (body) => ({ [`${top}p${index}.md`]: page('date: 2020-01-02\ntags: [clay]', body) });
    const hidden = page(`${keys}\n${way}`, text);
    const own = `${top}${name}/`;
    return {
      open: open(`Open ![](open${index}.svg)`),
      comment: { ...open(`Open %%${text.split('\n')[0]}%% text`), ...picture(top) },
      block: { ...open(`%%\n${text}\n%%\nOpen`), ...picture(top) },
      page: { [`${top}${name}.md`]: hidden, ...picture(top) },
      bundle: { [`${own}index.md`]: hidden, [`${own}style.css`]: `/* ${name} */`, ...picture(own) },
      section: { [`${own}_index.md`]: page(way), [`${own}child.md`]: page(keys, text), ...picture(own) },
    }[kind];
  }

  const leaksIn = (folder) =>
    Object.entries(readFiles(folder, null))
      .filter(([path, bytes]) => `${path}${bytes[0] === 0x1f ? gunzipSync(bytes) : bytes}`.includes(MARKER))
      .map(([path]) => path);

  it('is in no output of a random site, also after a preview has shown it', async () => {
    const property = fc.asyncProperty(
      fc.array(entry, { minLength: 3, maxLength: 8 }),
      fc.nat(3),
      async (entries, kind) => {
        const own = { 'ssg.yaml': FULL, 'layouts/default.html': LAYOUT };
        const bare = { 'ssg.yaml': FULL.split('\n')[0] };
        const all = [{ ...entries[0], kind: 'page' }, ...entries].map(filesOf);
        const dir = makeFolder(
          Object.assign({ 'content/index.md': '# Home' }, VAULT, kind ? own : bare, ...all),
        );
        await built(dir, { drafts: true });
        assert.notDeepEqual(leaksIn(`${dir}/public`), []);
        await built(dir, { plain: kind === 1 });
        assert.deepEqual(leaksIn(`${dir}/public`), []);
      },
    );
    await fc.assert(property, { seed: 12, numRuns: 24 });
  });
});
