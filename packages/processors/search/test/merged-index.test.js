import assert from 'node:assert/strict';
import fs from 'node:fs';
import { readFiles } from '@millrace/testing';
import { buildSite, FINDS, filler, finderOf, PAGES } from './merged-site.js';

const urlsOf = (results) => results.map(({ url }) => url);
const markedIn = ({ pieces }) => pieces.filter((_, place) => place % 2).join(' ');
const finderFor = async (content, options) => finderOf((await buildSite(content, options)).output);

/** Those of the words that find anything. */
async function found(find, words) {
  const result = [];
  for (const word of words.split(' ')) if ((await find(word)).length > 0) result.push(word);
  return result.join(' ');
}

describe('the merged search index', () => {
  let find;
  let texts;
  before(async () => {
    const site = await buildSite(PAGES);
    texts = site.texts;
    find = await finderOf(site.output);
  });

  for (const { query, url, marked } of FINDS) {
    it(`finds ${marked} by ${query}`, async () => {
      const results = await find(query);
      assert.deepEqual(urlsOf(results), [url]);
      assert.equal(markedIn(results[0]), marked);
    });
  }

  it('finds nothing unless a page has every word', async () => {
    for (const query of ['damper errands', 'zzz', '', '?!', '务事', '__proto__', 'masthead'])
      assert.deepEqual(await find(query), [], query);
  });

  it('ranks titles and headings above text, and leads to the top for a title', async () => {
    assert.deepEqual(urlsOf(await find('kiln')), ['/kiln/', '/notes/']);
    const [first, second] = await find('cooling');
    assert.deepEqual([first.url, first.section, second.url], ['/kiln/#cooling', 'Cooling', '/notes/']);
    assert.equal(markedIn(first), 'Cooling');
  });

  it("publishes neither its records nor Pagefind's files", () => {
    const names = Object.keys(texts).filter((name) => name.startsWith('pagefind/'));
    assert.deepEqual(
      names.filter((name) => !/^pagefind\/millrace\/.*\.(?:bin|js)$/.test(name)),
      ['pagefind/search.js'],
    );
  });

  it('leaves out lists, redirects, the 404 page, and pages that are private or opt out', async () => {
    const find = await finderFor({
      'a.md': '---\ntags: [t]\naliases: [/old/]\n---\nSoda.',
      'b.md': '---\nsearch: false\n---\nSoda.',
      'c.md': '---\nnoindex: true\n---\nSoda.',
      'd.md': '---\nnoindex: true\nsearch: true\n---\nSoda.',
      'e.md': '---\ndraft: true\n---\nSoda.',
      'secret/index.md': '---\ndraft: true\n---\nSoda.',
      'secret/raw.html': '<p>Soda.',
      '404.md': 'Soda.',
      'moved.html': '<meta http-equiv="refresh" content="0; url=/"><p>Soda.</p>',
      'hidden.html': '<meta content="noindex" name="robots"><p>Soda.</p>',
      'unmarked.html': '<form><title>Raw</title><p>Soda.</form>',
    });
    assert.deepEqual(urlsOf(await find('soda')).sort(), ['/a/', '/d/', '/unmarked.html']);
    assert.deepEqual(await find('listed'), []);
  });

  it("honours Pagefind's attributes and the selectors, also where end tags are left out", async () => {
    const find = await finderFor(
      {
        'a.html': `<h1>Site</h1><p>outside <b data-pagefind-meta="title">Real &amp; true</b>
          <i data-pagefind-meta="kind:Jug, tall"></i><i data-pagefind-ignore=all><i data-pagefind-meta=x>wholly</i></i>
          <main data-pagefind-body><ul><li data-pagefind-ignore>ignored<p>nested<li>item</ul>
          <p class=aside>excluded<p>after<nav>menu</nav><script>"<p>script"</script><!-- comment -->
          <img alt=described data-pagefind-index-attrs=alt><svg/><table><tr><td>left<td>right</table></main>
          <div data-pagefind-body>second</div>`,
      },
      { excludeSelectors: ['main > .aside'] },
    );
    const [absent, present] = [
      'outside wholly ignored nested excluded menu script comment leftright',
      'real jug item after described right second',
    ];
    assert.equal(await found(find, `${absent} ${present}`), present);
    assert.deepEqual((await find('item'))[0].meta, { title: 'Real & true', kind: 'Jug, tall' });
  });

  it('ranks by data-pagefind-weight', async () => {
    const page = (weight) => `<p>Some <b data-pagefind-weight="${weight}">glaze glaze</b> here`;
    const find = await finderFor({ 'a.html': page(1), 'b.html': page(3), 'c.html': page(0) });
    assert.deepEqual(urlsOf(await find('glaze')), ['/b.html', '/a.html', '/c.html']);
  });

  it("takes a section's id from its heading, an anchor or its element", async () => {
    const find = await finderFor({
      'a.html': `<h1>Top</h1><h2><a name="a b"></a>One</h2><p>first<section id=s>\n<h2>Two</h2>second</section>
        <section id=other>text<h2 id="é">Three</h2>third</section>`,
    });
    const results = [await find('first'), await find('second'), await find('third')].flat();
    assert.deepEqual(urlsOf(results), ['/a.html#a%20b', '/a.html#s', '/a.html#%C3%A9']);
  });

  it('counts includeCharacters as letters, and stems in the language that it is given', async () => {
    const pages = { 'a.md': 'C++ chevaux', 'b.md': 'C# and C' };
    const find = await finderFor(pages, { includeCharacters: '+#]^-', language: 'fr' });
    assert.deepEqual(urlsOf(await find('c++')), ['/a/']);
    assert.deepEqual(urlsOf(await find('cheval')), ['/a/']);
  });

  it('indexes only what include names, by source or by output', async () => {
    for (const include of ['a.md', 'a/index.html', 'content/a.md']) {
      const { output, texts } = await buildSite({ 'a.md': 'Soda.', 'b.md': 'Soda.' }, { include });
      assert.deepEqual(urlsOf(await (await finderOf(output))('soda')), ['/a/'], include);
      assert.ok(!Object.keys(texts).some((name) => name.includes('record')));
    }
  });

  it('fetches one part of a long page, which leads to the right section', async () => {
    const sections = Array.from({ length: 30 }, (_, n) => `## Part ${n}\n\n${filler(900)} needle${n}x.`);
    const site = await buildSite({ 'long.md': `# Long\n\n${sections.join('\n\n')}` });
    assert.ok(Object.keys(site.texts).filter((name) => name.includes('/text/')).length > 9);
    const [result] = await (await finderOf(site.output))('needle27x');
    assert.equal(result.url, '/long/#part-27');
    assert.ok(result.excerpt.length < 300 && result.excerpt.includes('<mark>needle27x</mark>'));
  });

  it('builds a site with nothing to index, and one with absurd markup', async () => {
    assert.deepEqual(await (await finderFor({ '404.md': 'Lost.' }))('lost'), []);
    const absurd = `${'<div>'.repeat(5000)}${'</x>'.repeat(5000)} ${'é'.repeat(9000)} ${'\ufdfa'.repeat(99)} ${'aB-'.repeat(5000)} soda <p`;
    assert.equal((await (await finderFor({ 'a.html': absurd }))('soda')).length, 1);
  });

  it("adds Pagefind's files where a script loads them, and not where a page writes of them", async () => {
    const pagefindIn = async (content) =>
      Object.keys((await buildSite({ 'a.md': 'Soda.', ...content })).texts)
        .filter((name) => /^pagefind\/pagefind(?:-ui)?\.js$/.test(name))
        .sort();
    const api = 'import("/pagefind/pagefind.js")';
    assert.deepEqual(await pagefindIn({ 'b.md': `\`<script>${api}</script>\`` }), []);
    assert.deepEqual(await pagefindIn({ 'find.js': api }), ['pagefind/pagefind.js']);
    assert.deepEqual(
      await pagefindIn({
        'b.md': '---\nsearch: false\n---\n<script src="/pagefind/pagefind-ui.js"></script>',
      }),
      ['pagefind/pagefind-ui.js', 'pagefind/pagefind.js'],
    );
  });

  describe('of many shards', () => {
    let seed = 1;
    const random = (below) => {
      seed = (seed * 48271) % 2147483647;
      return seed % below;
    };
    const word = () => `a${Array.from({ length: 9 }, () => 'bcdfghklmnpr'[random(12)]).join('')}`;
    const words = Array.from({ length: 60 }, () => Array.from({ length: 600 }, word));
    const pages = Object.fromEntries(words.map((own, n) => [`${n}.html`, `<p>${own.join(' ')}`]));
    pages['title.html'] = '<h1>Azure</h1>';
    let site;
    before(async () => {
      site = await buildSite(pages);
    });
    const shardsOf = ({ texts }) => Object.keys(texts).filter((name) => name.includes('millrace/index/'));

    it('finds words in whichever shard they fall', async () => {
      const find = await finderOf(site.output);
      assert.ok(shardsOf(site).length > 15);
      for (const [n, own] of words.entries()) assert.deepEqual(urlsOf(await find(own[n])), [`/${n}.html`]);
    });

    it('fetches a bounded amount for one letter, and still finds titles', async () => {
      const copy = `${site.output}-copy`;
      fs.cpSync(site.output, copy, { recursive: true });
      const find = await finderOf(copy);
      await find('a', 0);
      assert.ok(find.bytes > 50_000 && find.bytes < 170_000, `${find.bytes} bytes`);
      assert.ok(urlsOf(await find('a', 99)).includes('/title.html'));
      fs.rmSync(copy, { recursive: true });
    });

    it('changes few shards for a new page whose number is free', async () => {
      const before = new Set(shardsOf(site));
      const after = shardsOf(await buildSite({ ...pages, 'new2.html': '<p>afresh' }));
      // The shard of its word, and the list of names.
      assert.equal(after.filter((shard) => !before.has(shard)).length, 2);
    });

    it('gives the same bytes in any order', async () => {
      const reversed = await buildSite(Object.fromEntries(Object.entries(pages).reverse()));
      const index = ({ output }) => readFiles(`${output}/pagefind`, 'base64');
      assert.deepEqual(index(reversed), index(site));
    });
  });
});
