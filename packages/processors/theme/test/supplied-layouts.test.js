import assert from 'node:assert/strict';
import { readFiles } from '@millrace/testing';
import { describeInBrowser } from '@millrace/testing/browser';
import { build, built, outputOf, pipelineOf, project, refused, wordsOf } from '@millrace/testing/site';
import sharp from 'sharp';

const STEPS = {
  'the theme': 'theme, { template: { theme: "@millrace/theme" } }',
  'the built-in layout': 'template',
};
const SITE = 'site: { url: "https://example.org/", language: en_us.UTF-8 }\nfinish: [sitemap]';
const page = (frontMatter) => `---\n${frontMatter}\n---\nText.`;
const picture = (width, height) => sharp({ create: { width, height, channels: 3, background: 'teal' } });

for (const [name, steps] of Object.entries(STEPS)) {
  describe(`the head of a page in ${name}`, () => {
    let output;
    before(async () => {
      const second = `  - { input: de, output: de, site: { language: DE_at }, steps: [markdown, ${steps}] }\n`;
      const dir = project({
        'ssg.yaml': pipelineOf(`markdown, ${steps}`, second + SITE),
        'content/open.md': page('noindex: false\nrobots: false'),
        'content/flag.md': page('noindex: true'),
        'content/both.md': page('noindex: Yes\nrobots: nofollow'),
        'content/list.md': page('robots: [noindex, noarchive]'),
        'content/none.md': page('robots: none'),
        'content/own.html': '---\ntitle: Own\n---\n<html><head><meta name="robots" content="noindex"></head>',
        'content/zh.md': page('lang: zh_hant_tw.UTF-8'),
        'content/dated.md': page('date: 2031-03-01\nupdated: 2030-01-01'),
        'content/later.md': page('date: 2031-03-01\nupdated: 2032-01-01'),
        'de/a.md': 'Text.',
      });
      assert.equal(wordsOf((await build({ dir })).warnings), '');
      output = outputOf(dir);
    });
    const found = (path, pattern) => output[`${path}/index.html`].match(pattern)?.join(', ');

    it('says what the page asks of search engines, and the sitemap agrees', () => {
      assert.deepEqual(
        ['open', 'flag', 'both', 'list', 'none'].map((path) => found(path, /(?<="robots" content=")[^"]*/g)),
        [undefined, 'noindex', 'noindex, nofollow', 'noindex, noarchive', 'none'],
      );
      const listed = output['sitemap.xml'].match(/(?<=example\.org\/)[^<]*/g);
      assert.deepEqual(listed, ['dated/', 'de/a/', 'later/', 'open/', 'zh/']);
    });

    it('has the language of its site, its pipeline or its own as a language tag', () => {
      const each = (pattern) => ['open', 'de/a', 'zh'].map((path) => found(path, pattern));
      assert.deepEqual(each(/(?<=<html lang=")[^"]*/), ['en-US', 'de-AT', 'zh-Hant-TW']);
      if (name === 'the theme')
        assert.deepEqual(each(/(?<=og:locale" content=")[^"]*/), ['en_US', 'de_AT', 'zh_TW']);
    });

    it('shows no update from before its date', () => {
      assert.doesNotMatch(output['dated/index.html'] + output['sitemap.xml'], /2030/);
      if (name === 'the theme') assert.match(output['later/index.html'], /Updated <time datetime="2032/);
    });
  });
}

describe('settings for search engines and search', () => {
  it("says noindex in the head when a site's own layout does not", async () => {
    const dir = project({
      'ssg.yaml': pipelineOf('markdown, template', SITE),
      'layouts/default.html': '<html><head></head>{{ content }}</html>',
      'content/a.md': page('noindex: true'),
      'content/b.md': page('robots: none'),
    });
    const output = await built(dir);
    assert.match(output['a/index.html'], /<head><meta name="robots" content="noindex">\s<\/head>/);
    assert.match(output['b/index.html'], /<head><meta name="robots" content="none">\s<\/head>/);
  });

  it('reports a broken selector at its line', async () => {
    const finish = 'finish:\n  - search:\n      excludeSelectors:\n        - nav\n        - "div["\n';
    const dir = project({ 'ssg.yaml': pipelineOf('markdown', finish), 'content/a.md': 'Text.' });
    assert.match(await refused(dir), /^ssg\.yaml:8 .*"div\[" is not a selector/);
  });
});

describeInBrowser('the size of pictures and frames', (newPage) => {
  const TAGS = {
    tall: '<img src="logo.png" height="50">',
    wide: '<img src="logo.png" width="100">',
    box: '<img src="logo.png" width="100" height="20">',
    strip: '<img src="logo.png" width="100%" height="40">',
    large: '<img src="logo.png" width="2000" height="1000">',
    photo: '<img src="photo.jpg">',
    smallPhoto: '<img src="photo.jpg" height="50">',
    video: '<video height="50"></video>',
    largeVideo: '<video width="2000" height="1000"></video>',
    frame: '<iframe width="2000" height="50"></iframe>',
    drawing: '<svg viewBox="0 0 2 1" width="2000" height="50"></svg>',
  };

  for (const [name, steps] of Object.entries(STEPS)) {
    it(`is as written in ${name}, and shrinks to fit a phone`, async () => {
      const dir = project({
        'ssg.yaml': pipelineOf(`markdown, { resize: { include: "*.jpg", width: 1200 } }, ${steps}, copy`),
        'content/index.md': Object.entries(TAGS)
          .map(([id, tag]) => `<div id="${id}">${tag}</div>`)
          .join('\n\n'),
        'content/logo.png': await picture(400, 200).png().toBuffer(),
        'content/photo.jpg': await picture(1600, 800).jpeg().toBuffer(),
      });
      await built(dir);
      const files = readFiles(`${dir}/public`, null);
      for (const width of [1280, 320]) {
        const tab = await newPage({ viewport: { width, height: 3000 } });
        await tab.route('**', (route) => {
          const path = new URL(route.request().url()).pathname.slice(1) || 'index.html';
          const contentType = path.endsWith('.css') ? 'text/css' : 'text/html';
          return route.fulfill({ contentType, body: files[path] ?? '' });
        });
        await tab.goto('http://localhost/');
        const { column, sizes } = await tab.evaluate(async (ids) => {
          await Promise.all([...document.images].map((image) => image.decode()));
          const sizeOf = (id) => document.getElementById(id).firstElementChild;
          return {
            column: document.getElementById('tall').clientWidth,
            sizes: Object.fromEntries(
              ids.map((id) => [id, [sizeOf(id).clientWidth, sizeOf(id).clientHeight]]),
            ),
          };
        }, Object.keys(TAGS));
        const scaled = [column, column / 2];
        const { frame, ...others } = sizes;
        assert.deepEqual(others, {
          tall: [100, 50],
          wide: [100, 50],
          box: [100, 20],
          strip: [column, 40],
          large: scaled,
          photo: scaled,
          smallPhoto: [100, 50],
          video: [Math.min(column, 300), 50],
          largeVideo: scaled,
          drawing: [column, 50],
        });
        assert.ok(frame[0] <= column && frame[1] > 45 && frame[1] <= 50, `the frame is ${frame}`);
      }
    });
  }
});
