import assert from 'node:assert/strict';
import { htmlOf } from './build.js';

const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;

/** What it is, the text, and its HTML. */
const BOTH = [
  [
    'bold with no space after it',
    '**Hot.**Very (**a**)',
    '<p><strong>Hot.</strong>Very (<strong>a</strong>)</p>',
  ],
  ['a dash in a paragraph of HTML', '<p markdown="1">\n- *Sam*\n</p>', '<p>- <em>Sam</em></p>'],
  [
    'markup with blank lines',
    '<svg>\n  <rect/>\n\n  <text>a</text>\n\n\n  <line/>\n</svg>',
    '<svg><rect/><text>a</text><line/></svg>',
  ],
  [
    'indented text after a tag',
    '<figure></figure>\n<span>\n<br>\n    A pot\n</span>',
    '<figure></figure><span><br>A pot</span>',
  ],
  ['a picture above its caption', '<img src="/a.png">\n*A pot*', '<p><img src="/a.png"><em>A pot</em></p>'],
  ['a space before a label', '[a] [1] [b] [2]\n\n[1]: /a/', '<p><a href="/a/">a</a> [b] [2]</p>'],
  [
    'a bar in the code of a cell',
    '| h |\n| - |\n| `a|b` |',
    `<table><thead><tr><th>h</th></tr></thead><tbody>${row('<code>a|b</code>')}</tbody></table>`,
  ],
];

const KRAMDOWN = [
  [
    'a table with no head',
    '|a | *b*|\n|c | d|',
    `<table><tbody>${row('a', '<em>b</em>')}${row('c', 'd')}</tbody></table>`,
  ],
  ['one in a list', '- |a|b|', `<ul><li><table><tbody>${row('a', 'b')}</tbody></table></li></ul>`],
  [
    'a table with rules of its own',
    '|---+---|\n| h |\n|---+--:|\n| a | b |\n|=======|\n| c | d |',
    '<table><thead><tr><th>h</th><th></th></tr></thead><tbody><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr></tbody></table>',
  ],
  [
    'a row outside its quote',
    '> |a|b|\n|c|d|',
    `<blockquote><table><tbody>${row('a', 'b')}${row('c', 'd')}</tbody></table></blockquote>`,
  ],
  ['the blank lines of a long loop', `<ul>\n${'\n'.repeat(70_000)}<li>a</li>\n</ul>`, '<ul><li>a</li></ul>'],
  ['a bar in prose', 'P(a | b) and |x|', '<p>P(a | b) and |x|</p>'],
  [
    'a fence right below an item',
    '1. a\n```\nb\n\n- c\n```\n1. d',
    '<ol><li>a<pre><code>b- c</code></pre></li><li>d</li></ol>',
  ],
  [
    'headings inside HTML',
    '<div markdown="1">\n## [Pots](#a)\n## Heat\n{: #hot }\n</div>',
    '<div><h2 id="pots"><a href="#a">Pots</a></h2><h2 id="hot">Heat</h2></div>',
  ],
  ['a quoted full stop', 'Dots "." go', '<p>Dots “.” go</p>'],
];

describe('Markdown from before CommonMark', () => {
  for (const [dialect, cases] of [
    [
      'mkdocs',
      [
        ...BOTH,
        ['marks right beside a heading', '#C#\n## Heat##', '<h1 id="c">C#</h1><h2 id="heat">Heat</h2>'],
      ],
    ],
    ['jekyll', [...BOTH, ...KRAMDOWN]],
  ])
    for (const [name, text, html] of cases)
      it(`reads ${name} as ${dialect} does, with either engine`, async () => {
        for (const engine of ['satteri', 'unified'])
          assert.equal((await htmlOf(text, { dialect, engine })).replace(/\n */g, ''), html);
      });

  it("aligns the columns of kramdown's tables", async () => {
    assert.match(
      await htmlOf('|a|b|\n|:-+-:|\n|c|d|', { dialect: 'jekyll' }),
      /left[^>]*>c<.*right[^>]*>d</s,
    );
  });

  it('leaves a heading with no_toc out of the contents', async () => {
    const html = await htmlOf('## Contents\n{: .no_toc}\n\n* a\n{:toc}\n\n## Heat', { dialect: 'jekyll' });
    assert.match(html, /<nav [^>]*><ul><li><a href="#heat">Heat<\/a><\/li><\/ul>/);
  });

  it('keeps what follows the only paragraph of a definition', async () => {
    assert.match(await htmlOf('Cone\n: Six\n  </div>\n  and ten'), /Six.*and ten/s);
  });

  it('is not read with no dialect', async () => {
    assert.match(await htmlOf('|a|b|\n\n[a] [1]\n\n[1]: /a/'), /\|a\|b\|.*\[a\] <a/s);
  });
});
