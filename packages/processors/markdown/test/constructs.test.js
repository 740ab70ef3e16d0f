import assert from 'node:assert/strict';
import spec from 'commonmark-spec';
import { build, buildOne, htmlOf } from './build.js';

const tidy = (html) => html.replace(/\n/g, '');
const box = (kind, title, body) =>
  `<div class="markdown-alert markdown-alert-${kind}"><p class="markdown-alert-title">${title}</p>${body}</div>`;
const fold = (kind, title, body, open = '') =>
  `<details class="markdown-alert markdown-alert-${kind}"${open}><summary class="markdown-alert-title">${title}</summary>${body}</details>`;
const tabs = (...all) =>
  `<div class="tabs">${all.map(([title, body]) => `<section class="tab"><p class="tab-title">${title}</p>${body}</section>`).join('')}</div>`;
const code = (text, language = 'x') => `<pre><code class="language-${language}">${text}</code></pre>`;
const line = (text, name) => `<span class="line${name ? ` ${name}` : ''}">${text}</span>`;
const inline = (tex) => `<span class="math math-inline">${tex}</span>`;
const display = (tex) => `<div class="math math-display">${tex}</div>`;

/** Each shape, with its spellings. A spelling may come with options. */
const SHAPES = [
  [
    box('tip', 'Go <em>slow</em>', '<p>Hot</p>'),
    '!!! tip "Go *slow*"\n    Hot',
    '!!! tip "Go *slow*"\n\n\tHot',
    ':::tip Go *slow*\nHot\n:::',
    '::: tip Go *slow*\n\nHot\n\n:::',
    ':::tip[Go *slow*]\nHot\n:::',
    '/// tip | Go *slow*\nHot\n///',
    '/// admonition | Go *slow*\n    type: tip\n\nHot\n///',
    '> [!tip] Go *slow*\n> Hot',
    ['<Admonition type="tip" title="Go *slow*">\n  Hot\n</Admonition>', { dialect: 'docusaurus' }],
  ],
  [
    `${box('note', 'Note', '<p>a</p>')}<p>b</p>`,
    '!!! note\n    a\n\nb',
    ':::note\na\n:::\nb',
    '> [!NOTE]\n> a\n\nb',
  ],
  [
    fold('faq', 'Why', '<p>So</p>'),
    '??? faq "Why"\n    So',
    '> [!faq]- Why\n> So',
    '/// details | Why\n    type: faq\nSo\n///',
  ],
  [fold('faq', 'Faq', '<p>So</p>', ' open'), '???+ faq\n    So', '> [!faq]+\n> So'],
  [
    tabs(['One', '<p>a</p>'], ['Two', '<p>b</p>']),
    '=== "One"\n    a\n\n=== "Two"\n\n    b',
    '//// tab | One\na\n////\n\n//// tab | Two\nb\n////',
    'import Tabs from \'@theme/Tabs\';\n\n<Tabs\n  groupId="a"\n>\n  <TabItem value="1" label="One">\n    a\n  </TabItem>\n  <TabItem value="Two">b</TabItem>\n</Tabs>',
    '{{< tabs >}}\n{{< tab "One" >}} a {{< /tab >}}\n{{% tab name="Two" %}}\nb\n{{% /tab %}}\n{{< /tabs >}}',
  ],
  [
    tabs(['a.x', code('1')], ['y', code('2', 'y')]),
    '::: code-group\n```x [a.x]\n1\n```\n\n```y\n2\n```\n:::',
  ],
  [tabs(['A', '<p>a</p>']) + tabs(['B', '<p>b</p>']), '=== "A"\n    a\n===! "B"\n    b'],
  [
    `<ul><li>a${box('note', 'Note', tabs(['T', `<blockquote>${box('tip', 'Tip', code('!!! note'))}</blockquote>`]))}</li><li>b</li></ul>`,
    '- a\n  !!! note\n      === "T"\n          > :::tip\n          > ```x\n          > !!! note\n          > ```\n          > :::\n- b',
  ],
  [
    box('note', 'Note', `${box('tip', 'Tip', '<ul><li>a</li></ul>')}<p>b</p>`),
    '::::note\n:::tip\n- a\n:::\nb\n::::',
    ':::note\n:::tip\n- a\n:::\nb\n:::',
    '> [!note]\n> > [!tip]\n> > - a\n>\n> b',
  ],
  [
    `<figure class="code"><figcaption>a &lt;b&gt;</figcaption>${code('1')}</figure>`,
    '```x title="a <b>"\n1\n```',
    '```x [a <b>]\n1\n```',
    '``` { .x title="a <b>" }\n1\n```',
  ],
  [
    code(line('a') + line('b', 'marked') + line('c', 'marked')),
    '```x {2-3}\na\nb\nc\n```',
    '```x{2,3}\na\nb\nc\n```',
    '```x hl_lines="2 3"\na\nb\nc\n```',
    '```x {hl_lines=[2,"3-3"]}\na\nb\nc\n```',
    '```x\na\nb // [!code highlight:2]\nc\n```',
    '```x\na\n# highlight-start\nb\nc\n# highlight-end\n```',
  ],
  [
    `<pre class="numbered" style="--first-line:5"><code class="language-x">${line('a')}</code></pre>`,
    '```x linenums="5"\na\n```',
    '```x:line-numbers=5\na\n```',
    '```x showLineNumbers=5\na\n```',
    '```x {linenos=table,linenostart=5}\na\n```',
  ],
  [
    code(`<span class="line hidden" hidden>use a;</span>${line('#[b]')}${line('# c')}`, 'rust'),
    ['```rust,ignore\n# use a;\n#[b]\n## c\n```', { dialect: 'mdbook', highlight: false }],
  ],
  [`<p>So ${inline('$a_1 * b_2 * \\{c\\}$')}th</p>`, 'So $a_1 * b_2 * \\{c\\}$th'],
  [`<p>So ${inline('\\(a &lt; b\\)')}</p>`, 'So \\(a < b\\)', 'So \\\\(a < b\\\\)'],
  [`<p>So ${inline('$$x$$')}.</p>`, 'So $$x$$.'],
  [`<p>a</p>${display('$$x- y=$$')}<p>b</p>`, 'a\n$$\nx\n\n- y\n=\n$$\nb'],
  [`<blockquote>${display('\\[x\\]')}</blockquote>`, '> \\[\n> x\n> \\]'],
  ['<p>🎉👍 <code>:tada:</code> :none: a::b:: 1:100:2</p>', ':tada::+1: `:tada:` :none: a::b:: 1:100:2'],
  [
    '<dl><dt>A</dt><dt><em>B</em></dt><dd>a</dd><dd>b</dd><dt>C</dt><dd>c</dd></dl>',
    'A\n*B*\n: a\n:   b\n\nC\n: c',
    'A\n*B*\n: a\n: b\nC\n: c',
  ],
  ['<dl><dt>A</dt><dd><p>a</p><p>b</p></dd></dl>', 'A\n\n:   a\n\n    b'],
  ['<p><abbr title="A &quot;b&quot;">AB</abbr> ABC <code>AB</code></p>', 'AB ABC `AB`\n\n*[AB]: A "b"'],
  ['<h2 id="a" class="b c">Kiln</h2>', '## Kiln {#a .b .c}', '## Kiln {: #a .b.c }', '## Kiln\n{: #a .b .c}'],
  ['<p class="a">b</p>', 'b\n{: .a}', '{: .a}\nb', 'b\n{.a}'],
  [
    '<p><a href="#a" class="b">a</a> <img src="//c" alt="" width="5"> <span class="d">e</span></p>',
    '[a](#a){.b} ![](//c){ width=5 } [e]{.d}',
  ],
  [
    '<p><mark>a <em>b</em></mark> H<sub>2</sub>O x<sup>2</sup> <ins>c</ins> <del>d</del> 3~5~7</p>',
    ['==a *b*== H~2~O x^2^ ++c++ ~~d~~ 3~5~7', { dialect: 'markdig' }],
    ['==a *b*== H~2~O x^2^ ^^c^^ ~~d~~ 3~5~7', { dialect: 'mkdocs' }],
  ],
  ['<p><span class="keys"><kbd>Ctrl</kbd>+<kbd>C</kbd></span></p>', ['++ctrl+c++', { dialect: 'mkdocs' }]],
  [
    '<div class="a"><p><em>b</em></p><div>c</div></div>',
    '<div class="a" markdown="1">\n*b*\n<div>c</div>\n</div>',
    '<div markdown class="a">\n    *b*\n    <div>c</div>\n</div>',
  ],
  ['<figcaption><em>a</em></figcaption>', '<figcaption markdown="span">*a*</figcaption>'],
  ['<p>“It’s” – <code>"a"</code>… &#34;</p>', ['"It\'s" -- `"a"`... \\"', { dialect: 'hugo' }]],
  ['<p>a<br>b</p>', ['a\nb', { dialect: 'obsidian' }]],
  ['<p><code>{{&lt; a &gt;}}</code></p>', ['`{{</* a */>}}`', { dialect: 'hugo' }]],
  [
    '<div class="a" style="margin-top:2px"><p><em>b</em> <img src="//c"></p></div>',
    [
      'import c from \'//c\'\nexport const d = {\n\n  e: 1 };\n\n{/* f */}\n<div className="a" style={{ marginTop: 2 }}>\n    *b* <img src={c} />\n</div>',
      { dialect: 'docusaurus' },
    ],
  ],
  [
    '<p><strong>注意：</strong>这是<em>「陶」</em>器</p>',
    '**注意：**这是*「陶」*器',
    '**注意：**\n这是*「陶」*\n器',
  ],
  ['<p>3~5 days or 8~10 days, <del>a</del></p>', '3~5 days or 8~10 days, ~a~'],
];

const PROSE = [
  'From $5 to $10, or US$3 and 4$.',
  'Set $HOME/$USER, $A_B:$C_D and $x or $y.',
  'As shown \\[1\\] \\(see below\\).',
  'a == b and c == d, x^2^, C++ or C++, ^[a-z] and {a: b} {x}.',
  '!!! wow\n\n??? really\n\n/// A comment\n\n::: \n\n<<< up',
  '`$a$ {{< b >}} ^[c d]` and\n\n    !!! note\n    $a$\n\n```\n:::tip\n$$\na\n$$\n--8<-- "a.md"\n{{#include a.md}}\n![[a]]\n```',
  '<pre>\n$a$\n\n:::tip\n</pre>\n\n<!--\n!!! note\n-->',
];

describe('constructs', () => {
  for (const [expected, ...spellings] of SHAPES) {
    for (const [text, options] of spellings.map((spelling) => [spelling].flat())) {
      it(`reads ${JSON.stringify(text)}`, async () => {
        const html = await htmlOf(text, options);
        assert.equal(tidy(html), expected);
        assert.equal(await htmlOf(text, { ...options, engine: 'unified' }), html);
      });
    }
  }

  it('reads them in lists, quotes and each other, alike in both engines', async () => {
    const indent = (first, others) => (text) => first + text.replaceAll('\n', `\n${others}`);
    const wraps = [
      indent('- ', '  '),
      indent('> ', '> '),
      indent('!!! info\n    ', '    '),
      (text) => `:::::info\n${text}\n:::::`,
    ];
    for (const [expected, ...spellings] of SHAPES) {
      const texts = spellings.filter((text) => typeof text === 'string' && !text.includes('\t'));
      const pages = texts.flatMap((text) => wraps.map((wrap) => wrap(`${text}\n\nEnd\n\nEnd`)));
      const contents = Object.fromEntries(pages.map((text, at) => [`${at}.md`, text]));
      const { texts: written } = await build(contents);
      for (const [at, text] of pages.entries())
        assert.ok(
          tidy(written[`${at}/index.html`]).includes(expected),
          `${text}\n\n${written[`${at}/index.html`]}`,
        );
      assert.deepEqual((await build(contents, { engine: 'unified' })).texts, written);
    }
  }).timeout(30_000);

  it('leaves prose and code as CommonMark has them', async () => {
    for (const text of PROSE) assert.equal(await htmlOf(text), await htmlOf(text, { gfm: false }));
  });

  it('leaves every example of CommonMark as it is on a page that has a construct', async () => {
    const examples = spec.tests.map(({ markdown }) => markdown.replaceAll('→', '\t'));
    const pagesOf = (start) =>
      Object.fromEntries(examples.map((text, at) => [`${at}.md`, `${start}\n\n${text}`]));
    const options = { gfm: false, abbreviations: true };
    const [plain, rewritten] = [
      await build(pagesOf('a'), options),
      await build(pagesOf('a\n*[None]: x'), options),
    ];
    assert.ok(plain.paths.length > 600);
    assert.deepEqual(rewritten.texts, plain.texts);
  }).timeout(30_000);

  it('reads none of them with gfm: false', async () => {
    const html = await htmlOf(':::tip\n$a$ :tada: {{< qr a >}}\n:::\n\n```x {1}\n1\n```', { gfm: false });
    assert.equal(tidy(html), `<p>:::tip$a$ :tada: {{&lt; qr a &gt;}}:::</p>${code('1')}`);
  });

  it('makes a footnote of one that is written in its line', async () => {
    const html = await htmlOf('Clay^[From *the* river] and[^a]\n\n[^a]: Sand');
    assert.match(html, /Clay<sup><a [^>]*>1<.*and<sup><a [^>]*>2<.*From <em>the<\/em> river.*Sand/s);
  });

  it('lists the headings in boxes, and makes ids of what each generator does', async () => {
    const idsOf = async (dialect) =>
      (await buildOne(':::tip\n## :tada: A -- $b$\n:::', { dialect })).page.headings.map(({ id }) => id);
    assert.deepEqual(
      [await idsOf(), await idsOf('mkdocs'), await idsOf('vitepress')],
      [['tada-a----b'], ['a-b'], ['a-b']],
    );
  });

  for (const [dialect, text, ids] of [
    ['jekyll', '## awk -- an editor `--b`', ['awk--an-editor---b']],
    ['jekyll', '<div markdown="1">\n\n## Кот\n## 1 Кот a\n\n</div>\n\n## Кот', ['section', 'a', 'кот']],
    ['mdbook', '## `--open` -- a', ['--open--a']],
    ['hugo', '## An _old_ one\n## snake_case_name', ['an-old-one', 'an-_old_-one', 'snake_case_name']],
    ['vitepress', '## Fire %{#own}%', ['own']],
  ])
    it(`gives the ids of ${dialect} to ${JSON.stringify(text)}, with either engine`, async () => {
      for (const engine of ['satteri', 'unified']) {
        const html = await htmlOf(text, { dialect, engine });
        assert.deepEqual(
          [...html.matchAll(/ id="(.*?)"/g)].map(([, id]) => id),
          ids,
        );
      }
    });

  it('leaves to a plugin the syntax that it adds to the parser', async () => {
    function dollars() {
      const never = { tokenize: (_effects, _ok, nok) => nok };
      this.data('micromarkExtensions', [{ text: { 36: never } }]);
    }
    assert.equal(await htmlOf('$a$', { remarkPlugins: [dollars] }), '<p>$a$</p>\n');
  });

  it('lets nothing past a plugin that sanitizes, and loses nothing to one that drops comments', async () => {
    function rehypeSanitize() {}
    const text = '[a](#b){onclick=c}';
    assert.match(await htmlOf(text), /onclick="c"/);
    assert.doesNotMatch(await htmlOf(text, { rehypePlugins: [rehypeSanitize] }), /onclick="c"/);
    const dropRaw = () => (tree) => ({
      ...tree,
      children: tree.children.filter(({ type }) => type !== 'raw'),
    });
    const { html, warnings } = await buildOne('$$\nx\n$$', { rehypePlugins: [dropRaw] });
    assert.deepEqual([tidy(html), warnings.length], ['<p>$$x$$</p>', 1]);
  });

  it('gives the HTML of every example of CommonMark with gfm: false', async () => {
    // Addresses are settled, which other tests check.
    const normal = (html) =>
      html
        .replaceAll('&quot;', '"')
        .replaceAll(' />', '>')
        .replace(/ (?:href|src)="[^"]*"|\n/g, '');
    const pages = spec.tests.map(({ markdown }, at) => [
      `n${at}.md`,
      `---\n---\n${markdown.replaceAll('→', '\t')}`,
    ]);
    const { texts } = await build(Object.fromEntries(pages), {
      gfm: false,
      headingIds: false,
      highlight: false,
    });
    for (const [at, { html }] of spec.tests.entries())
      assert.equal(normal(texts[`n${at}/index.html`]), normal(html.replaceAll('→', '\t')));
  }).timeout(30_000);

  it('refuses boxes without end, at their line', async () => {
    await assert.rejects(htmlOf(':::tip\n'.repeat(200)), /a\.md:101.*more than 100 levels/);
  });
});
