import assert from 'node:assert/strict';
import { describeInBrowser } from '@millrace/testing/browser';
import { built, pipelineOf, project } from '@millrace/testing/site';
import axe from 'axe-core';

const tab = (title, html, more = '') =>
  `<section class="tab"${more}><p class="tab-title">${title}</p>${html}</section>`;
const tabs = (...all) => `<div class="tabs">${all.join('')}</div>\n\n`;
const line = (kind, more = '') =>
  `<span class="line ${kind}"${more}><span class="token comment">// ${kind}</span> <span class="token string">"a"</span>\n</span>`;
const KINDS = 'note tldr tip todo faq warning danger bug quote details recipe'.split(' ');

const PAGE = [
  '# Kiln\n\n[Deep](#café)\n\n',
  tabs(tab('Linux', '<p>apt</p>'), tab('Mac', '<p>brew</p>'), tab('Windows', '<p>winget</p>')),
  tabs(
    tab(
      'Windows',
      tabs(
        tab('A', '<p>first</p>'),
        tab('B', '<details><summary>More</summary><p id="café">deep</p></details>'),
      ),
    ).replaceAll('\n', ''),
    tab('Mac', '<p>second group</p>', ' data-selected'),
  ),
  `<pre class="numbered" style="--first-line:7"><code>${line('hidden', ' hidden')}${['marked', 'added', 'removed'].map((kind) => line(kind)).join('')}</code></pre>\n\n`,
  ...KINDS.map(
    (kind) =>
      `<div class="markdown-alert markdown-alert-${kind}"><p class="markdown-alert-title">${kind}</p><p><a href="#kiln"><code>a</code></a></p></div>\n\n`,
  ),
  ...['tip', 'info', 'warning', 'danger'].map((kind) => `<span class="badge badge-${kind}">${kind}</span> `),
].join('');

let site;
const siteOnce = () =>
  (site ??= built(
    project({
      'ssg.yaml': pipelineOf('markdown, theme, { template: { theme: "@millrace/theme" } }'),
      'content/a.md': PAGE,
      'content/b.md': 'Plain, with `class="tab"` in code.',
    }),
  ));

describe('the scripts of constructs', () => {
  it('are only in pages that need them', async () => {
    const files = await siteOnce();
    assert.equal(files['a/index.html'].match(/<script(?! src)/g).length, 2);
    assert.doesNotMatch(files['b/index.html'], /<script(?! src)/);
  });
});

describeInBrowser('constructs in a browser', (newPage) => {
  async function open(fragment = '', options = {}) {
    const files = await siteOnce();
    const page = await newPage(options);
    await page.route('**', (route) => {
      const name = new URL(route.request().url()).pathname.slice(1).replace(/\/$/, '/index.html');
      const contentType = `text/${name.replace(/.*\./, '').replace('js', 'javascript')}`;
      return route.fulfill({ contentType, body: files[name] ?? '' });
    });
    await page.goto(`http://localhost/a/${fragment}`);
    return page;
  }
  const chosen = (page) => page.getByRole('tab', { selected: true }).allTextContents();
  const shows = (page, text) => page.getByText(text, { exact: true }).isVisible();

  it('moves through tabs by keyboard, with those of one name together', async () => {
    const page = await open();
    assert.deepEqual(await chosen(page), ['Linux', 'Mac']);
    await page.getByRole('link', { name: 'Deep' }).focus();
    for (const [key, expected] of [
      ['Tab', ['Linux', 'Mac']],
      ['ArrowLeft', ['Windows', 'Windows', 'A']],
      ['ArrowRight', ['Linux', 'Windows', 'A']],
      ['End', ['Windows', 'Windows', 'A']],
      ['Home', ['Linux', 'Windows', 'A']],
      ['ArrowRight', ['Mac', 'Mac']],
    ]) {
      await page.keyboard.press(key);
      assert.deepEqual(await chosen(page), expected, key);
    }
    assert.deepEqual([await shows(page, 'brew'), await shows(page, 'apt')], [true, false]);
    await page.keyboard.press('Tab');
    assert.equal(await page.evaluate(() => document.activeElement.role), 'tabpanel');
  });

  it("opens the tabs and the fold that hold a link's target, also a second time", async () => {
    const page = await open('#caf%C3%A9');
    assert.ok(await shows(page, 'deep'));
    await page.getByRole('tab', { name: 'Mac' }).first().click();
    assert.ok(!(await shows(page, 'deep')));
    await page.getByRole('link', { name: 'Deep' }).click();
    assert.ok(await shows(page, 'deep'));
  });

  it('shows every tab with its title on paper, and without script', async () => {
    const [paper, plain] = [await open(), await open('', { javaScriptEnabled: false })];
    await paper.emulateMedia({ media: 'print' });
    for (const page of [paper, plain]) {
      assert.equal(await page.locator('.tab-title:visible').count(), 7);
      assert.equal(await page.locator('button:visible').count(), 0);
      assert.ok(await shows(page, 'winget'));
    }
  });

  it('shows hidden lines on request, and gives axe nothing to find in light or dark', async () => {
    const page = await open();
    assert.ok(!(await shows(page, '// hidden')));
    await page.getByRole('button', { name: 'Show hidden lines' }).click();
    assert.ok(await shows(page, '// hidden'));
    await page.evaluate(axe.source);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const { violations } = await page.evaluate(() => window.axe.run('.prose'));
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) =>
          nodes.map(({ target, failureSummary }) => `${id} ${target} ${failureSummary}`),
        ),
        [],
      );
    }
  });
});
