import assert from 'node:assert/strict';
import { markdown } from '@millrace/markdown';
import externalLinks from 'rehype-external-links';
import breaks from 'remark-breaks';
import { build, buildOne, htmlOf } from './build.js';

const BLOCKS = [
  '# Salt & *ash*',
  'Setext\n---',
  '## Own {#own}',
  '## See [[Kiln|the kiln]]',
  '[[toc]]',
  '***',
  '<!--more-->',
  'Plain "text" with <b>tags</b>, &copy; &amp; a > b < c, and `co<de>`.',
  'Hard  \nbreak\\\nand soft\nbreak',
  '**Strong _nested_** ~~gone~~ snake_case_name',
  '[a](<b c.md> "it\'s `t`") ![a & "b"](é.png) <https://example.org/?a&b>',
  'www.example.org, sam@example.org and [ref][r]\n\n[r]: /r "T"',
  '- a\n- b\n  1. c\n  2. d',
  '3. loose\n\n4. list',
  '- [ ] open\n- [x] done',
  '> quote\n> > inner',
  '> [!WARNING]\n> Hot',
  '| a | b |\n|:-|:-:|\n| `c\\|d` | e |\n| short |',
  '    indented <code>',
  '```js\nconst a = "<b>" && 1;\n```',
  '~~~\nplain\n~~~',
  '<div class="a">\n\n*inside*\n\n</div>',
  'Note[^n] twice[^n]\n\n[^n]: The *note*.',
  '陶器 🏺 чай',
];

describe('the two engines', () => {
  it('write the same bytes and the same page, for any mix of blocks', async () => {
    let state = 7;
    const pick = () => {
      state = (state * 48271) % 2147483647;
      return BLOCKS[state % BLOCKS.length];
    };
    const mixes = Array.from({ length: 40 }, () => Array.from({ length: 8 }, pick).join('\n\n'));
    const contents = Object.fromEntries(['', ...BLOCKS, ...mixes].map((text, n) => [`${n}.md`, `${text}\n`]));
    const native = await build(contents, { engine: 'satteri', wikiLinks: true });
    assert.equal(native.paths.length, BLOCKS.length + 41);
    for (const options of [{ engine: 'unified' }, { rehypePlugins: [() => {}] }]) {
      const plain = await build(contents, { ...options, wikiLinks: true });
      assert.deepEqual(plain.texts, native.texts);
      assert.deepEqual(plain.pages, native.pages);
    }
  }).timeout(20_000);
});

describe('plugins', () => {
  it('runs real remark and rehype plugins, with options', async () => {
    const options = { remarkPlugins: [breaks], rehypePlugins: [[externalLinks, { rel: ['me'] }]] };
    assert.equal(
      await htmlOf('a\n[b](https://example.org)', options),
      '<p>a<br>\n<a href="https://example.org" rel="me">b</a></p>\n',
    );
  });

  it('finds them by name, as YAML gives them', async () => {
    const options = {
      remarkPlugins: ['remark-breaks'],
      rehypePlugins: [{ 'rehype-external-links': { rel: ['me'] } }],
    };
    assert.match(await htmlOf('a\n[b](https://example.org)', options), /<br>.*rel="me"/s);
  });

  it('loads a local TypeScript module, which sees heading ids and front matter', async () => {
    const plugin = `export default (mark: string) => (tree: any, file: any) => {
      tree.children[0].properties.title = mark + tree.children[0].properties.id + file.data.matter.n;
    };`;
    const html = await htmlOf(
      '---\nn: 1\n---\n# Kiln',
      { rehypePlugins: [['./mark.ts', '#']] },
      { 'mark.ts': plugin },
    );
    assert.equal(html, '<h1 id="kiln" title="#kiln1">Kiln</h1>\n');
  });

  it("reports a plugin's messages at the line of the page", async () => {
    const saying = (method) => ({
      remarkPlugins: [() => (tree, file) => void file[method]('Too short', tree.children[0])],
    });
    const { warnings } = await buildOne('---\na: b\n---\nHi', saying('message'));
    assert.deepEqual(
      [warnings[0].file, warnings[0].line, warnings[0].message],
      ['content/a.md', 4, 'Too short'],
    );
    await assert.rejects(buildOne('---\na: b\n---\nHi', saying('fail')), /a\.md:4:1: Too short/);
  });

  it('names a plugin that is missing, is none, or throws', async () => {
    const using = (code) => buildOne('', { remarkPlugins: ['./p.js'] }, { 'p.js': code });
    await assert.rejects(buildOne('', { remarkPlugins: ['remark-absent'] }), /remark-absent/);
    await assert.rejects(using('export default 1'), /"\.\/p\.js" is not a remark or rehype plugin/);
    await assert.rejects(
      using('export default () => () => {\n  throw new Error("No");\n}'),
      /p\.js:2:\d+: No \(while reading content\/a\.md/,
    );
  });

  it('refuses plugins that cannot be run', async () => {
    assert.throws(() => markdown({ remarkPlugins: [3] }), /remarkPlugins/);
    await assert.rejects(buildOne('', { engine: 'satteri', remarkPlugins: [breaks] }), /cannot run remark/);
  });
});
