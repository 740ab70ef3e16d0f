import assert from 'node:assert/strict';
import path from 'node:path';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import { build } from '@millrace/testing/site';
import sharp from 'sharp';

const post = (title, more = '') => `---\ntitle: ${title}\n${more}---\nAbout ${title}.\n`;
const photo = (width = 64) =>
  sharp({ create: { width, height: width / 2, channels: 3, background: '#a63' } })
    .withExif({ IFD0: { Make: 'Kiln' }, IFD3: { GPSLatitudeRef: 'N', GPSMapDatum: 'SECRET-PLACE' } })
    .jpeg()
    .toBuffer();

/** Builds strictly, and returns the published files as text. */
async function publish(dir, options = {}) {
  const result = await build({ dir, strict: true, jobs: 1, ...options });
  assert.deepEqual([...result.errors, ...result.warnings], []);
  return readFiles(path.join(dir, 'public'));
}

describe('a folder with no configuration', () => {
  const blog = {
    'about.md': '# About\n\nA potter.',
    '2031-03-01-kiln.md': post('Kiln', 'tags: [clay]\n'),
    '2031-04-01-glaze.md': post('Glaze', 'layout: post\n'),
  };

  it('becomes a blog where pages have dates, and says how to get a feed', async () => {
    const folder = makeFolder(blog);
    const { code, stdout, stderr } = await ssg(folder, ['build', '--strict']);
    assert.equal(code, 0, stderr);
    assert.match(stdout + stderr, /For a feed and a sitemap.*url: https/);
    const site = readFiles(path.join(folder, 'public'));
    assert.match(site['index.html'], /href="\/glaze\/">Glaze[\s\S]*href="\/kiln\/">Kiln/);
    assert.match(site['index.html'], /<a href="\/about\/">About<\/a>\s*<a href="\/tags\/">Tags/);
    assert.match(site['tags/clay/index.html'], /href="\/kiln\/"/);
    assert.match(site['404.html'], /<h1>Page not found<\/h1>/);
    assert.ok(site['pagefind/search.js'] && site['theme.css']);
    assert.ok(site['pagefind/millrace/index.bin'] && !site['pagefind/pagefind.js']);
    assert.ok(!site['feed.xml'] && !site['sitemap.xml']);
    assert.doesNotMatch(site['index.html'], /canonical|og:url|rel="alternate"/);
  });

  it('gains a feed, a sitemap and canonical addresses from a pipeline file with only an address', async () => {
    const site = await publish(
      makeFolder({ ...blog, 'ssg.yaml': 'site: { url: https://example.org/shop/ }' }),
    );
    assert.match(site['feed.xml'], /https:\/\/example.org\/shop\/kiln\//);
    assert.match(site['sitemap.xml'], /https:\/\/example.org\/shop\/about\//);
    assert.match(site['kiln/index.html'], /rel="canonical" href="https:\/\/example.org\/shop\/kiln\/"/);
    assert.match(site['kiln/index.html'], /type="application\/atom\+xml"[^>]* href="\/shop\/feed.xml"/);
    assert.match(site['404.html'], /href="\/shop\/theme.css"/);
    assert.ok(!site['ssg.yaml']);
  });

  it('publishes what pages use, and neither opens nor runs the rest', async () => {
    const site = await publish(
      makeFolder({
        'index.md': '# Pots\n\n[Prices](prices.pdf)',
        'draft.md': '---\ndraft: true\n---\n[Plan](plan.pdf)',
        'prices.pdf': 'prices',
        'plan.pdf': 'plan',
        'tax.pdf': 'tax',
        'notes.docx': 'notes',
        'statement.html': '<p>Balance',
        'package.json': '{ // not even JSON',
        'deploy.js': 'token',
        'src/Button.tsx': 'throw new Error("run")',
        'data/accounts.json': '{ broken',
        'family.jpg': await photo(),
        'damaged.jpg': 'not a photo',
        '_drafts/idea.md': '# Idea',
        CNAME: 'example.org',
        'custom.css': 'body { color: brown }',
      }),
    );
    assert.deepEqual(
      Object.keys(site).filter((name) => !name.startsWith('pagefind/')),
      ['404.html', 'CNAME', 'custom.css', 'index.html', 'millrace-theme.js', 'prices.pdf', 'theme.css'],
    );
    assert.match(site['index.html'], /href="\/theme.css">\s*<link rel="stylesheet" href="\/custom.css"/);
  });

  it('resizes the photos that pages and galleries show, and removes their location', async () => {
    const files = {
      'index.md': '# Pots\n\n![A pot](pot.jpg)',
      'pot.jpg': await photo(2000),
      'trip/index.md': post('Trip', 'layout: gallery\n'),
      'trip/shore.jpg': await photo(),
    };
    assert.ok(files['pot.jpg'].includes('SECRET-PLACE'));
    const site = await publish(makeFolder(files));
    assert.match(site['index.html'], /srcset="\/pot-480w.jpg 480w[^>]* width="1600"/);
    assert.match(site['trip/index.html'], /<img src="\/trip\/shore.jpg"[^>]* alt="shore"/);
    for (const name of ['pot.jpg', 'pot-480w.jpg', 'trip/shore.jpg'])
      assert.doesNotMatch(site[name], /SECRET/);
  });

  it('publishes what a layout of its own links to', async () => {
    const site = await publish(
      makeFolder({
        'index.md': '# Pots',
        'layouts/partials/footer.liquid': '<footer><a href="/terms.pdf">Terms</a></footer>',
        'terms.pdf': 'terms',
        'tax.pdf': 'tax',
      }),
    );
    assert.match(site['index.html'], /<footer><a href="\/terms.pdf">/);
    assert.deepEqual([site['terms.pdf'], site['tax.pdf']], ['terms', undefined]);
  });

  it('follows a link that is added or removed, as a plain build does', async () => {
    const folder = makeFolder({ 'index.md': '# Pots\n\n[a](a.pdf)', 'a.pdf': 'a', 'b.jpg': await photo() });
    await publish(folder);
    writeFiles(folder, { 'index.md': '# Pots\n\n![b](b.jpg)' });
    const site = await publish(folder);
    assert.ok(site['b.jpg'] && !site['a.pdf']);
    assert.deepEqual(await publish(folder, { plain: true }), site);
  });

  it('takes its title from the home page, or else from the folder', async () => {
    const folder = makeFolder({
      'a/README.md': '```\n# comment\n```\n\n# The *Kiln* & co [![CI](https://example.org/ci.svg)](b.md)',
      'a/b.md': '# B',
      'field-notes/b.md': '# B',
    });
    assert.match((await publish(`${folder}/a`))['b/index.html'], /<title>B · The Kiln &amp; co</);
    assert.match((await publish(`${folder}/field-notes`))['b/index.html'], /<title>B · Field notes</);
  });

  it('builds docs/ when the other Markdown is only paperwork', async () => {
    const files = { 'README.md': '# Code', 'lib/CHANGELOG.md': '# Changes', 'docs/index.md': '# Manual' };
    assert.match((await publish(makeFolder(files)))['index.html'], /<title>Manual</);
    assert.match(
      (await publish(makeFolder({ ...files, 'kiln.md': '# Kiln' })))['index.html'],
      /<title>Code</,
    );
  });

  it('sends links that leave the folder to the repository, or makes them text, unless they are wrong', async () => {
    const top = makeFolder({
      '.git/HEAD': '',
      'lib/READ ME.md': '# Lib',
      'docs/index.md': '# Manual\n\nSee [the library](../lib/READ%20ME.md#use).',
    });
    const dir = path.join(top, 'docs');
    assert.match((await publish(dir))['index.html'], /See <a>the library<\/a>/);
    const site = await publish(dir, { set: ['site.repository=https://github.com/sam/kiln'] });
    assert.match(site['index.html'], /"https:\/\/github.com\/sam\/kiln\/blob\/HEAD\/lib\/READ%20ME.md#use"/);
    writeFiles(top, { 'lib/READ ME.md': null });
    const { warnings } = await build({ dir, jobs: 1 });
    assert.match(warnings[0].message, /READ ME.md#use" is broken/);
  });

  it('is refused when it holds no Markdown', async () => {
    const { code, stderr } = await ssg(makeFolder({ 'tax.pdf': 'tax' }));
    assert.equal(code, 2);
    assert.match(stderr, /nothing to build/);
  });
});
