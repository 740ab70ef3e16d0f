import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { createStep, Disk, runFileHook, TaskContext, Trace, toSiteSettings } from '@millrace/core/host';
import { exec } from '@millrace/exec';
import { markdown } from '@millrace/markdown';
import { makeFolder, throughStreams } from '@millrace/testing';

const node = (code, ...args) => [process.execPath, '-e', code, ...args];
const printing = (value) => node('process.stdout.write(process.argv[1])', JSON.stringify(value));
const STDIN = 'require("fs").readFileSync(0, "utf8")';
const page = { 'content/a.html': '<p>a</p>' };

function build(files, ...streams) {
  const folder = makeFolder(files);
  for (const name of Object.keys(files).filter((each) => each.startsWith('bin/')))
    fs.chmodSync(`${folder}/${name}`, 0o755);
  return throughStreams(folder, streams);
}

describe('a metapage', () => {
  it("reads every page's keys, output name and Markdown, newest first", async () => {
    const { files } = await build(
      {
        'content/a.md': '---\ndate: 2031-03-01\nmood: calm\n---\n# Café\n',
        'content/b.md': '*B*',
        'content/b.json': '{ "title": "Bee", "date": "2032-01-01", "template": "post.html" }',
        'content/c.md': '---\ndraft: true\n---',
      },
      markdown({ urls: 'file' }),
      exec({ metapage: node(`console.log(JSON.stringify({ "output-name": "x", body: ${STDIN} }))`) }),
    );
    const [b, a, ...rest] = JSON.parse(files.at(-1).contents);
    assert.deepEqual(rest, []);
    assert.deepEqual(
      [b.title, b.template, b['output-name'], b['page-source']],
      ['Bee', 'post.html', 'b', '*B*'],
    );
    assert.deepEqual(
      [a.title, a.mood, a.date, a.url, a['page-source']],
      ['Café', 'calm', '2031-03-01', '/a.html', '# Café\n'],
    );
  });

  it('is rendered by a later markdown step, under the name of its program', async () => {
    const { texts, files } = await build(
      {
        'content/a.md': 'A',
        'bin/archive.sh': `#!/bin/sh\necho '{ "title": "All", "body": "[*A*](a.md)" }'`,
      },
      markdown(),
      exec({ metapage: 'bin/archive.sh' }),
      markdown(),
    );
    assert.equal(texts['archive.html'].trim(), '<p><a href="/a/"><em>A</em></a></p>');
    assert.equal(files.at(-1).page.title, 'All');
  });

  it('may print a list of pages, drafts among them', async () => {
    const list = [
      { 'output-name': 'tags/c#:x', body: '' },
      { 'output-name': 'b', permalink: '/bee/', body: '---\nslug: no\n---' },
      { 'output-name': 'c', draft: true, body: '' },
    ];
    const { texts } = await build(page, exec({ metapage: printing(list) }), markdown());
    assert.deepEqual(Object.keys(texts), ['a.html', 'bee/index.html', 'tags/c#:x.html']);
  });

  const twice = { 'output-name': 'a', body: '' };
  const faults = [
    ['nothing', node(''), /printed nothing/],
    ['no JSON', node('console.log("Hello")'), /not JSON/],
    ['no body', printing({ 'output-name': 'a' }), /"a" with no text as its "body"/],
    ['no name in a list', printing([{ body: '' }]), /no "output-name"/],
    [
      'a name outside the site',
      printing({ 'output-name': '../../a', body: '' }),
      /not a file inside the site/,
    ],
    ['one name twice', printing([twice, twice]), /two pages named "a"/],
  ];
  for (const [name, metapage, message] of faults) {
    it(`fails when it prints ${name}`, () => assert.rejects(build(page, exec({ metapage })), message));
  }
});

describe('a postprocessor', () => {
  it('filters pages in a chain, and leaves other files alone', async () => {
    const { texts } = await build(
      { ...page, 'content/b.md': 'b', 'content/c.css': 'c', 'content/raw.md': 'raw' },
      markdown({ urls: 'bare', exclude: 'raw.md' }),
      exec({ postprocessor: ['tr', 'a-z', 'A-Z'] }),
      exec({ postprocessor: node(`process.stdout.write(${STDIN}.trim() + process.env.MILLRACE_URL)`) }),
    );
    assert.deepEqual(texts, { 'a.html': '<P>A</P>/a.html', b: '<P>B</P>/b', 'c.css': 'c', 'raw.md': 'raw' });
  });

  it('gets its arguments as typed, with no shell', async () => {
    const { texts } = await build(page, exec({ postprocessor: ['printf', '%s|', '$HOME; *', 7] }));
    assert.equal(texts['a.html'], '$HOME; *|7|');
  });

  it('passes megabytes both ways, and need not read them', async () => {
    const large = { 'content/a.html': 'é'.repeat(4_000_000) };
    assert.ok(
      (await build(large, exec({ postprocessor: 'cat' }))).texts['a.html'] === large['content/a.html'],
    );
    assert.equal((await build(large, exec({ postprocessor: ['echo', 'hi'] }))).texts['a.html'], 'hi\n');
  });

  it('has its stderr shown as a warning, apart from the page', async () => {
    const postprocessor = node('console.error("x".repeat(1e6) + "careful"); console.log("page")');
    const { texts, warnings } = await build(page, exec({ postprocessor }));
    assert.equal(texts['a.html'], 'page\n');
    assert.match(warnings[0].message, /…x+careful$/);
  });

  it('may not leave a page blank', () =>
    assert.rejects(build(page, exec({ postprocessor: 'true' })), /a.html: "true" printed nothing/));
});

describe('a program', () => {
  const faults = [
    [
      'exits with an error',
      { 'bin/p': '#!/bin/sh\necho "No clay" >&2; exit 3' },
      'bin/p',
      /a.html: "bin\/p" exited with code 3.*\nNo clay/,
    ],
    ['is killed', { 'bin/p': '#!/bin/sh\necho half; kill -TERM $$' }, 'bin/p', /was ended by SIGTERM/],
    ['is missing', {}, './gone', /no program "\.\/gone". Give its path/],
    ['is given as a shell line', {}, 'tr a b', /as a list: \[tr, a, b\]/],
    ['is in the project, not on PATH', { 'tidy-up': '' }, 'tidy-up', /write \.\/tidy-up/],
    ['is not executable', { 'p.py': '' }, './p.py', /chmod \+x p.py/],
    [
      'has Windows line ends',
      { 'bin/p': '#!/bin/sh\r\ncat\r\n' },
      'bin/p',
      /bin\/p:1:1: .*Windows line ends/,
    ],
    ['lacks its interpreter', { 'bin/p': '#!/no/such\n' }, 'bin/p', /interpreter "\/no\/such"/],
  ];
  for (const [name, files, postprocessor, message] of faults) {
    it(`fails the build when it ${name}`, () =>
      assert.rejects(build({ ...page, ...files }, exec({ postprocessor })), message));
  }

  it('must be one of the two kinds', () => {
    for (const options of [{}, { metapage: 'a', postprocessor: 'b' }])
      assert.throws(() => exec(options), /either/);
    assert.throws(() => exec({ metapage: [] }), /Name a program/);
  });

  it('fails with its stderr when time is up', async () => {
    const postprocessor = ['sh', '-c', 'echo waiting >&2; sleep 600'];
    await assert.rejects(
      build(page, exec({ postprocessor, timeout: 1 })),
      /did not finish within 1 s.*\nwaiting/,
    );
  });

  describe('that started another', () => {
    let [server, postprocessor] = [];

    /** The inner process holds a connection for as long as it lives. */
    const endsAfter = async (cause) => {
      const [socket] = await once(server, 'connection');
      const closed = new Promise((resolve) =>
        socket
          .on('error', () => {})
          .on('close', resolve)
          .resume(),
      );
      cause();
      await closed;
    };

    beforeEach(async () => {
      server = net.createServer();
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const inner = node(`require("net").connect(${server.address().port}, "127.0.0.1")`);
      postprocessor = ['sh', '-c', '"$@" & wait', 'sh', ...inner];
    });

    afterEach(() => server.close());

    it('is ended with it when the build is abandoned', async () => {
      const controller = new AbortController();
      const root = makeFolder();
      const host = {
        root,
        input: '',
        output: '',
        site: toSiteSettings({}),
        disk: new Disk(root),
        signal: controller.signal,
      };
      const step = createStep(exec.definition, { postprocessor });
      const file = new TaskContext(step, host, new Trace()).createFile('a.html', 'a');
      await Promise.all([
        assert.rejects(runFileHook(step, file, host, new Trace()), { name: 'AbortError' }),
        endsAfter(() => controller.abort()),
      ]);
    });

    it('is ended with it on Ctrl-C', async () => {
      const code = `import { exec } from '@millrace/exec';
        import Vinyl from 'vinyl';
        exec(${JSON.stringify({ postprocessor })}).end(new Vinyl({ path: 'a.html', contents: Buffer.from('a') })).resume();`;
      const gulp = spawn(process.execPath, ['--input-type=module', '-e', code], {
        cwd: new URL('.', import.meta.url),
      });
      const [[, signal]] = await Promise.all([once(gulp, 'exit'), endsAfter(() => gulp.kill('SIGINT'))]);
      assert.equal(signal, 'SIGINT');
    });
  });
});
