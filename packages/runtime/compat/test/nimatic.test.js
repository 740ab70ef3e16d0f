import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, writeFiles } from '@millrace/testing';
import { describeWith } from '@millrace/testing/machine';
import { assertSameEveryWay, built, errorsOf } from './sites.js';

const page = (name, meta, markdown) => ({
  [`pages/${name}/meta.json`]: JSON.stringify({ template: 'post.html', ...meta }),
  [`pages/${name}/page.md`]: markdown,
});

/** Each program prints what an expression makes of its `input`. */
function withPrograms(folder, programs) {
  for (const [name, expression] of Object.entries(programs)) {
    const code = `const input = require('node:fs').readFileSync(0, 'utf8');\nprocess.stdout.write(${expression});\n`;
    writeFiles(folder, { [name]: `#!/usr/bin/env node\n${code}` });
    fs.chmodSync(path.join(folder, name), 0o755);
  }
  return folder;
}

const TEMPLATES = {
  'templates/base.html': '<title>$title</title>$content<i>$output-name $titles $5</i>',
  'templates/post.html': '<main title="$mood">$content</main>',
};

const notebook = () =>
  withPrograms(
    makeFolder({
      ...TEMPLATES,
      'templates/list.html': '<section>$count $content</section>',
      ...page(
        'home',
        { 'output-name': 'index', title: 'Salt & <b>"ash"', mood: '$title', draft: false },
        '$title, [on](kiln.html) $content\n',
      ),
      ...page(
        'kiln',
        { mood: 'hot', 'mood-long': 'very hot', slug: 'other', cones: 6 },
        '$mood-long `$cones` $slug $else\n',
      ),
      ...page('404', {}, 'Lost\n'),
      ...page('secret', { draft: true }, 'Not yet\n'),
      'assets/css/site.css': 'p { color: $title }',
      'metapages/.gitkeep': '',
    }),
    {
      'metapages/contents': `JSON.stringify({ template: 'list.html', title: 'All', 'output-name': 'all', count: JSON.parse(input).length + process.argv.length - 2,
        body: JSON.parse(input).map((meta) => \`- \${meta['output-name']}:\${meta.template}:\${meta.mood?.length}:\${meta['page-source'].length}\`).sort().join('\\n') })`,
      'postprocessors/20-second': "input + '[2]'",
      'postprocessors/10-first': "input + '[1]'",
    },
  );

// Its programs are started by their "#!" lines.
describeWith('a POSIX system')('a Nimatic site', () => {
  it('builds pages, metapages and assets, with variables as text and postprocessors in order', async () => {
    const root = notebook();
    const { files, output, warnings } = await built(root);
    assert.equal(output, path.join(root, 'build'));
    assert.deepEqual(warnings, []);
    const title = 'Salt &amp; &lt;b&gt;&quot;ash&quot;';
    assert.deepEqual(files, {
      '404.html': '<title>404</title><main title="$mood"><p>Lost</p>\n</main><i>404 $titles $5</i>[1][2]',
      'all.html':
        '<title>All</title><section>3 <ul>\n<li>404:post.html:undefined:5</li>\n<li>index:post.html:6:33</li>\n<li>kiln:post.html:3:32</li>\n</ul>\n</section><i>all $titles $5</i>[1][2]',
      'assets/css/site.css': 'p { color: $title }',
      'index.html': `<title>${title}</title><main title="$title"><p>${title}, <a href="kiln.html">on</a> $content</p>\n</main><i>index $titles $5</i>[1][2]`,
      'kiln.html':
        '<title>kiln</title><main title="hot"><p>very hot <code>6</code> other $else</p>\n</main><i>kiln $titles $5</i>[1][2]',
    });
  });

  it('notices an edit to a template or a meta.json, and a new program', async () => {
    const root = makeFolder({ ...TEMPLATES, ...page('a', {}, 'A') });
    await built(root);
    writeFiles(root, { 'templates/base.html': '$title:$content', 'templates/post.html': '$content' });
    assert.deepEqual((await built(root)).files, { 'a.html': 'a:<p>A</p>\n' });
    writeFiles(root, page('a', { title: 'B', 'output-name': 'b/c' }, 'A'));
    withPrograms(root, { 'postprocessors/shout': 'input.toUpperCase()' });
    assert.deepEqual((await built(root)).files, { 'b/c.html': 'B:<P>A</P>\n' });
  });

  it('runs metapages in every build', async () => {
    const root = withPrograms(makeFolder({ ...TEMPLATES, ...page('a', {}, 'A'), news: 'Old' }), {
      'metapages/news.js':
        "JSON.stringify({ template: 'post.html', body: require('node:fs').readFileSync('news', 'utf8') })",
    });
    await built(root);
    writeFiles(root, { news: 'Fresh' });
    assert.match((await built(root)).files['news.html'], /<title>news<.*Fresh/);
  });

  it('passes large pages through, and keeps stderr out of them', async () => {
    const root = withPrograms(makeFolder({ ...TEMPLATES, ...page('a', {}, 'clay '.repeat(200_000)) }), {
      'postprocessors/noisy': "(console.error('grumble'), input)",
    });
    const { files, warnings } = await built(root);
    assert.ok(files['a.html'].length > 1_000_000 && !files['a.html'].includes('grumble'));
    assert.match(warnings[0].message, /grumble/);
  });

  it('fails, and writes nothing, when a postprocessor does', async () => {
    const root = withPrograms(makeFolder({ ...TEMPLATES, ...page('a', {}, 'A') }), {
      'postprocessors/bad': 'process.exit(3)',
    });
    assert.deepEqual(await errorsOf(root), ['pages/a/page.md: "postprocessors/bad" exited with code 3.']);
    assert.ok(!fs.existsSync(path.join(root, 'build')));
  });

  it('names every page whose meta is wrong', async () => {
    const root = makeFolder({
      ...TEMPLATES,
      ...page('a', { template: undefined }, 'A'),
      ...page('b', { template: 'post' }, 'B'),
      ...page('c', { 'output-name': '../c' }, 'C'),
      'pages/d/page.md': 'D',
    });
    assert.deepEqual(await errorsOf(root), [
      'pages/a/meta.json: This page names no "template".',
      'pages/b/meta.json: There is no template "post" in templates/.',
      'pages/c/meta.json: The address "/../c.html" is not a path inside the site.',
      'pages/d/page.md: This page has no pages/d/meta.json.',
    ]);
  });

  it('builds the same bytes with plain streams and once imported', async () => {
    assert.match(await assertSameEveryWay(notebook()), /- exec:\n +metapage: metapages\/contents\n/);
  });
});
