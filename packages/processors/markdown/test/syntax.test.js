import assert from 'node:assert/strict';
import { htmlToText } from '@millrace/core';
import { makeFolder, runNode } from '@millrace/testing';
import { build, buildOne, htmlOf } from './build.js';

const fenced = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

for (const engine of ['satteri', 'unified']) {
  describe(`Markdown on ${engine}`, () => {
    const html = (text, options) => htmlOf(text, { engine, ...options });
    const ids = async (text, options) =>
      (await buildOne(text, { engine, ...options })).page.headings.map(({ id }) => id);

    it("has GitHub's extensions unless they are turned off", async () => {
      const text =
        '| a |\n|--:|\n| b |\n\n- [x] ~~c~~ www.example.org and[^1]\n\n[^1]: Two words\n\n> [!TIP]\n> d';
      const [on, off] = [await html(text), await html(text, { gfm: false })];
      for (const part of [
        '<td style="text-align: right">b',
        'checked',
        '<del>c',
        'href="http://www.example.org"',
        'data-footnotes',
        'markdown-alert',
      ]) {
        assert.deepEqual([on.includes(part), off.includes(part)], [true, false], part);
      }
    });

    it('keeps raw HTML and template syntax as typed', async () => {
      const raw = '<script>const a = "<h2>b</h2>";</script>\n<!-- <h2>c</h2> -->\n';
      assert.equal(await html(raw), raw);
      assert.equal(
        await html('{{ pot.size }} {% x %} $title `{{ a }} $&`'),
        '<p>{{ pot.size }} {% x %} $title <code>{{ a }} $&amp;</code></p>\n',
      );
    });

    it('gives headings the ids that GitHub does', async () => {
      const text =
        '# Salt & *ash*!\n## `a_b()` 2.0\n## Чай 陶器\n## Notes\n## Notes\n## Notes 1\n## ?\n\n<h2 class="a">Raw</h2>';
      assert.deepEqual(await ids(text), [
        'salt--ash',
        'a_b-20',
        'чай-陶器',
        'notes',
        'notes-1',
        'notes-1-1',
        'section',
        'raw',
      ]);
    });

    it('prefers an id that the author chose', async () => {
      assert.equal(
        await html('## Kiln\n## Oven {#kiln}\n## `{#a}`'),
        '<h2 id="kiln-1">Kiln</h2>\n<h2 id="kiln">Oven</h2>\n<h2 id="a"><code>{#a}</code></h2>\n',
      );
      assert.deepEqual(await ids('## A\n## B {#b}', { headingIds: false }), [undefined, 'b']);
    });

    it('lists headings as text, without footnotes', async () => {
      const { page } = await buildOne('![the <script> tag](a.png)\n\n## A &lt; B[^1]\n\n[^1]: c', { engine });
      assert.deepEqual(page.headings, [{ depth: 2, text: 'A < B', id: 'a--b' }]);
    });

    it('puts a table of contents at its marker', async () => {
      const toc =
        '<nav class="toc" aria-label="Contents"><ul><li><a href="#a">A</a><ul><li><a href="#b">B</a></li><li><a href="#c">C</a></li></ul></li><li><a href="#d">D</a></li></ul></nav>';
      for (const marker of ['[[toc]]', '[TOC]', '[[_TOC_]]']) {
        assert.equal(
          (await html(`# T\n\n${marker}\n\n## A\n#### B\n### C\n## D`, { wikiLinks: true })).split('\n')[1],
          toc,
        );
      }
    });

    it("writes alerts in GitHub's markup", async () => {
      const opening =
        '<div class="markdown-alert markdown-alert-note">\n<p class="markdown-alert-title">Note</p>\n';
      assert.equal(
        await html('> [!NOTE]\n> Hot\n> > quote'),
        `${opening}<p>Hot</p>\n<blockquote>\n<p>quote</p>\n</blockquote>\n</div>\n`,
      );
      assert.equal(await html('> [!note]\n>\n> Hot'), `${opening}<p>Hot</p>\n</div>\n`);
      for (const text of ['> a [!NOTE]', '> [!1] a']) assert.match(await html(text), /^<blockquote>/);
    });

    it('highlights code without changing its text', async () => {
      const code = 'fn a() -> &str { "<b>&amp;" }';
      for (const info of ['rust', 'rust,ignore', 'rust a="b"', 'rust{7,9}', '{.rust}']) {
        const result = await html(fenced(info, code));
        assert.match(result, /^<pre><code class="language-rust"><span class="token keyword">fn</);
        assert.equal(htmlToText(result), code);
      }
      assert.match(await html(fenced('RS', code)), /token keyword/);
      assert.match(await html(fenced('php', '<b><?php echo 1; ?></b>')), /token tag.*token keyword">echo/);
    });

    it('leaves code plain in an unknown language, or when asked', async () => {
      for (const name of ['glaze', 'constructor', 'meta', 'text']) {
        assert.equal(
          await html(fenced(name, 'if <a>')),
          `<pre><code class="language-${name}">if &lt;a&gt;\n</code></pre>\n`,
        );
      }
      assert.doesNotMatch(await html(fenced('js', 'if (a) {}'), { highlight: false }), /token/);
    });

    it('reads wiki links, by file name or title', async () => {
      const { texts, pages } = await build(
        {
          'a.md':
            '[[Big Kiln]]\n[[kiln|the *oven*]]\n[[Kiln#First firing]]\n![[blue pot@2x.jpg|300]]\n[[#Top]]',
          'deep/kiln.md': '# Big Kiln',
          'img/blue pot@2x.jpg': 'x',
        },
        { engine, wikiLinks: true },
      );
      assert.deepEqual(texts['a/index.html'].slice(3, -5).split('\n'), [
        '<a href="/deep/kiln/">Big Kiln</a>',
        '<a href="/deep/kiln/">the *oven*</a>',
        '<a href="/deep/kiln/#first-firing">Kiln#First firing</a>',
        '<img src="/img/blue%20pot@2x.jpg" alt="blue pot@2x" width="300">',
        '<a href="#top">Top</a>',
      ]);
      assert.deepEqual(
        pages['a.md'].links.slice(0, 4).map(({ line }) => line),
        [1, 2, 3, 4],
      );
    });

    it('sees no wiki link in code, escapes, addresses or ordinary links', async () => {
      const text = `\`[[a&b]]\` \\[[c]] [[1]](https://example.org/?q=[[d]]&e) <i title="[[f]]">g</i>\n\n${fenced('sh', '[[ -f "$a" ]]')}\n<script>a = [[1 & 2]]</script>`;
      assert.equal(await html(text, { wikiLinks: true }), await html(text));
      assert.equal(await html('[[a]]'), '<p>[[a]]</p>\n');
    });

    it('keeps what looks like a wiki link inside its attribute', async () => {
      assert.match(
        await html(`[a](#b '[[c" d="e]]')`, { wikiLinks: true }),
        /title="\[\[c&quot; d=&quot;e\]\]"/,
      );
    });

    it('soon ends on nesting that spreads over many lines', async () => {
      const outcome = await html('*a\n'.repeat(5000) + 'a*\n'.repeat(5000)).catch((error) => error.message);
      assert.match(outcome, engine === 'satteri' ? /^<p><em>a\n<em>/ : /a\.md:1:1: .*more than 1000 levels/);
    });

    it('keeps a wiki link with a label in one table cell', async () => {
      assert.match(
        await html('| a |\n|-|\n| [[a\\|b]] [[a|c]] |', { wikiLinks: true }),
        /<td><a href="\/a\/">b<\/a> <a href="\/a\/">c<\/a><\/td>/,
      );
    });

    it('refuses endless nesting at its line', async () => {
      const many = (text) => text.repeat(20_000);
      const lines = [
        many('>'),
        many('- 1. '),
        `${many('[')}a${many(']')}`,
        `${many('*a ')}${many(' a*')}`,
        `${many('*')}a${many('*')}`,
        many('|-') + many('\na'),
      ];
      for (const line of lines)
        await assert.rejects(html(`---\na: b\n---\n${line}`), /content\/a\.md:4:1: .*more than 1000/);
      assert.equal((await html(`${'>'.repeat(100)} a`)).match(/<blockquote>/g).length, 100);
      assert.equal((await html('*a* [b] **c**, '.repeat(1100))).match(/<em>/g).length, 1100);
    });
  });
}

describe('highlighting', () => {
  it('does not depend on the languages that came before', async () => {
    const script = `
      const { htmlOf } = await import(${JSON.stringify(import.meta.resolve('./build.js'))});
      let html;
      for (const name of process.argv.slice(2)) html = await htmlOf('~~~' + name + '\\n<style>a { color: red }</style><script>a.b(/c+/)</script>');
      console.log(html, typeof Prism);`;
    const file = `${makeFolder({ 'run.mjs': script })}/run.mjs`;
    const [alone, last] = await Promise.all([
      runNode([file, 'html']),
      runNode([file, 'css-extras', 'js-extras', 'regex', 'php', 'html']),
    ]);
    assert.match(alone.stdout, /token property">color.*undefined/s);
    assert.equal(last.stdout, alone.stdout);
  }).timeout(20_000);
});
