import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, readFiles, ssgBin, ssg as ssgElsewhere, writeFiles } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import sharp from 'sharp';
import { assertSameEveryWay, built, errorsOf } from './sites.js';

const BITMAP = Buffer.from(
  '424d3a0000000000000036000000280000000100000001000000010018000000000004000000000000000000000000000000000000000000ff00',
  'hex',
);
const grey = () => sharp({ create: { width: 600, height: 400, channels: 3, background: '#444' } });
const settingsOf = (directories, more) =>
  JSON.stringify({ AppConfiguration: { ...more, DirectoriesToProcess: directories } }, null, 2);
const PAGES = { Method: 'ProcessMarkdownFiles' };
const COPY = { Method: 'ProcessStaticFiles', Wildcards: ['*.*'] };
const directory = (InputPath, OutputPath, ...Processors) => ({ InputPath, OutputPath, Processors });
const siteOf = (directories, files, more) =>
  makeFolder({ 'appsettings.json': settingsOf(directories, more), ...files });

async function pottery() {
  const root = makeFolder();
  const at = (folder) => `${root}/${folder}`;
  const photos = ['*.bmp', '*.gif', '*.jp*g', '*.png'];
  const directories = [
    {
      InputPath: at('web/'),
      outputpath: at('out/'),
      DefaultAuthor: 'Kiln & Co',
      DefaultTitle: 'Untitled pot',
      TargetURL: 'https://example.org/shop',
      SiteTitle: 'Pots: new & old',
      SiteDescription: 'From the wheel',
      Processors: [
        {
          DLL: 'bin/basic.dll',
          Class: 'Basic.Processors',
          Method: 'ProcessMarkdownFiles',
          Wildcards: ['*.md'],
          Exclusions: ['private.md'],
          Prepends: ['head.html', 'parts\\menu.html'],
          Postpends: ['foot.html'],
        },
        { Method: 'ProcessRSSFeed', Wildcards: ['*.md'], Exclusions: ['404.md', 'index.md'], StopAfter: '3' },
        { Method: 'ProcessSitemap', Wildcards: ['*.htm?'], Exclusions: ['thanks.html'] },
        { DLL: 'bin/glaze.dll', Class: 'Glaze.Charts', Method: 'DrawCharts' },
      ],
    },
    {
      ...directory(
        at('web/img/'),
        at('out/img/'),
        { ...COPY, Exclusions: ['secret.jpg'] },
        { Method: 'ProcessImageExifs', Wildcards: photos },
        { Method: 'AddWatermark', Wildcards: photos, Exclusions: ['logo.png'], ConfigFilePath: 'mark.json' },
      ),
      DefaultAuthor: 'Kiln & Co',
    },
    directory('web/extras', 'out', { ...COPY, Wildcards: ['*.htm?', '*.txt'] }),
    directory('web/films', 'out/films', COPY),
  ];
  return writeFiles(root, {
    'appsettings.json': `\uFEFF// The shop\n${settingsOf(directories, { Clean: 'false', SERVE: 'False' })}`,
    'mark.json': '{ "ProcessorConfiguration": { "Font": "Slip", "FontSize": "12", "ScalingFactor": "200" } }',
    'web/head.html': '<title>{{title}}|{{subtitle}}</title><link href="/a.css">\n',
    'web/parts/menu.html': '<nav>{{url}} {{tags}}</nav>\n',
    'web/foot.html': '<footer>{{author}}, {{date}}, {{copyright}}</footer>\n',
    'web/index.md': 'Welcome. [Jugs](posts/2031-03-01-jugs.html)\n',
    'web/README.md': 'How this is made\n',
    'web/404.md': 'Lost\n',
    'web/thanks.md': 'Thanks\n',
    'web/private.md': 'Not for show\n',
    'web/posts/2031-03-01-jugs.md':
      '---\ntitle: Jugs: <b>tall</b> {{glaze}}\nglaze: 1.10\nslug: other\nshop: https://example.com/?a=1&b=2\ndate: March 1, 2031\n---\n{{glaze}} `{{slug}}` {{unknown}} [buy]({{shop}})\n',
    'web/posts/bowls.md':
      '---\r\ntitle: Bowls\r\nauthor: Guest\r\ndate: 2031-04-01\r\n...\r\nBy {{author}}\r\n',
    'web/img/pot.jpg': await grey().jpeg().toBuffer(),
    'web/img/secret.jpg': await grey().jpeg().toBuffer(),
    'web/img/guest.jpg': await grey()
      .withExif({ IFD0: { Artist: 'Guest', Copyright: 'Guest 2020' } })
      .jpeg()
      .toBuffer(),
    'web/img/logo.png': await grey().png().toBuffer(),
    'web/img/spin.gif': await grey().gif().toBuffer(),
    'web/img/dot.bmp': BITMAP,
    'web/extras/robots.txt': 'User-agent: *\n',
    'web/extras/old/a.htm': '<p>{{title}}</p>',
    'web/extras/notes.doc': 'unasked for',
  });
}

describe('a swingor site', () => {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  let root, site;
  before(async () => {
    process.env.SOURCE_DATE_EPOCH = String(Date.UTC(2031, 4, 18, 12) / 1000);
    root = await pottery();
    site = await built(root);
  });
  after(() => {
    if (epoch === undefined) delete process.env.SOURCE_DATE_EPOCH;
    else process.env.SOURCE_DATE_EPOCH = epoch;
  });

  it('has the output paths of swingor', () => {
    assert.equal(site.output, path.join(root, 'out'));
    assert.deepEqual(Object.keys(site.files), [
      ...[
        '404.html',
        'README.html',
        'img/dot.bmp',
        'img/guest.jpg',
        'img/logo.png',
        'img/pot.jpg',
        'img/spin.gif',
      ],
      ...[
        'index.html',
        'old/a.htm',
        'posts/2031-03-01-jugs.html',
        'posts/bowls.html',
        'robots.txt',
        'rss.xml',
      ],
      ...['sitemap.xml', 'thanks.html'],
    ]);
  });

  it('puts snippets around a page, with the defaults filled in and links as typed', () => {
    assert.equal(
      site.files['index.html'],
      '<title>Untitled pot|</title><link href="/a.css">\n<nav>{{url}} {{tags}}</nav>\n' +
        '<p>Welcome. <a href="posts/2031-03-01-jugs.html">Jugs</a></p>\n' +
        '<footer>Kiln &amp; Co, Sunday, May 18, 2031, 2031</footer>\n',
    );
  });

  it('fills in front matter throughout, once, as text', () => {
    const page = site.files['posts/2031-03-01-jugs.html'];
    assert.match(page, /<title>Jugs: &lt;b&gt;tall&lt;\/b&gt; \{\{glaze\}\}\|/);
    assert.ok(
      page.includes('1.10 <code>other</code> {{unknown}} <a href="https://example.com/?a=1&amp;b=2">'),
    );
    assert.match(site.files['posts/bowls.html'], /By Guest.*<footer>Guest, 2031-04-01, 2031/s);
  });

  it('writes a feed of the newest pages, undated ones last, with their sub-folders', () => {
    const rss = site.files['rss.xml'];
    assert.deepEqual(rss.match(/(?<=<link>https:\/\/example.org\/shop\/)[^<]+/g), [
      'posts/bowls.html',
      'posts/2031-03-01-jugs.html',
      'README.html',
    ]);
    assert.match(rss, /<title>Pots: new &amp; old<\/title>.*From the wheel.*By Guest/s);
  });

  it('writes a sitemap of the HTML of all directories', () => {
    assert.deepEqual(site.files['sitemap.xml'].match(/(?<=<loc>https:\/\/example.org\/shop)[^<]+/g).sort(), [
      '/',
      '/README.html',
      '/old/a.htm',
      '/posts/2031-03-01-jugs.html',
      '/posts/bowls.html',
    ]);
  });

  it('credits and marks the copies of photos, and passes formats without EXIF', async () => {
    const [copies, sources] = [readFiles(`${root}/out/img`, null), readFiles(`${root}/web/img`, null)];
    const exifOf = async (name) => (await sharp(copies[name]).metadata()).exif.toString('latin1');
    const brightest = async (name, top) =>
      (
        await sharp(copies[name])
          .extract({ left: 300, top, width: 300, height: 200 })
          .greyscale()
          .raw()
          .toBuffer()
      ).reduce((a, b) => Math.max(a, b));
    assert.match(await exifOf('pot.jpg'), /Kiln & Co - 2031/);
    assert.match(await exifOf('logo.png'), /Kiln & Co - 2031/);
    assert.doesNotMatch(await exifOf('guest.jpg'), /Kiln/);
    assert.ok((await brightest('pot.jpg', 200)) > 180 && (await brightest('pot.jpg', 0)) < 80);
    assert.ok((await brightest('logo.png', 200)) < 80);
    for (const name of ['dot.bmp', 'spin.gif']) assert.deepEqual(copies[name], sources[name]);
    assert.ok(!sources['pot.jpg'].includes('Kiln'));
  });

  it('names the assembly, the missing input and the font, each at its line', () => {
    const said = site.warnings.map(({ file, line, message }) => {
      return `${site.files[file] ?? fs.readFileSync(path.join(root, file), 'utf8').split('\n')[line - 1]} ${message}`;
    });
    assert.equal(said.length, 3, said.join('\n'));
    assert.match(said[0], /"DrawCharts" Glaze.Charts.DrawCharts is in a .NET assembly \(bin\/glaze.dll\)/);
    assert.match(said[1], /"web\/films", The input "web\/films" is not a folder/);
    assert.match(said[2], /"Slip".*built-in font/);
  });

  it('notices an edit to a snippet, and stamps no photo twice', async () => {
    writeFiles(root, { 'web/foot.html': '<hr>' });
    const again = await built(root);
    assert.match(again.files['thanks.html'], /<\/p>\n<hr>$/);
    assert.deepEqual(
      again.written.filter((file) => !file.endsWith('.html')),
      [],
    );
  });

  it('builds the same bytes with plain streams and once imported', async () => {
    const yaml = await assertSameEveryWay(await pottery());
    assert.match(yaml, /^# - appsettings.json:\d+.*DrawCharts/m);
    assert.match(yaml, /size:\n +pixels: 12\n +per: 200/);
    assert.match(yaml, /^output: out\npipelines:\n {2}- input: web\n/m);
  });

  it('lets an outer directory work on the files of an inner one', async () => {
    const feed = { Method: 'ProcessRSSFeed', StopAfter: 0 };
    const folder = siteOf(
      [
        {
          ...directory('.', 'out', PAGES, { ...COPY, Exclusions: ['*.md'] }, feed),
          TargetURL: 'https://example.org',
        },
        directory('docs', 'out/files', { ...COPY, Wildcards: ['*.txt'] }),
      ],
      { 'a.md': 'A', 'docs/b.md': 'B', 'docs/c.txt': 'C', 'data/app.js': 'throw 1' },
    );
    const { files } = await built(folder);
    assert.deepEqual(Object.keys(files), [
      'a.html',
      'data/app.js',
      'docs/b.html',
      'docs/c.txt',
      'files/c.txt',
      'rss.xml',
    ]);
    assert.deepEqual(files['rss.xml'].match(/(?<=<link>https:\/\/example.org\/)[^<]+/g), [
      'a.html',
      'docs/b.html',
    ]);
    await assertSameEveryWay(folder);
  });

  it('stamps what another directory copies', async () => {
    const stamp = { Method: 'ProcessImageExifs', Wildcards: ['*.jpg'] };
    const photo = await grey().jpeg().toBuffer();
    const folder = siteOf(
      [directory('web', 'out', COPY), { ...directory('web/img', 'out/img', stamp), DefaultAuthor: 'Kiln' }],
      { 'web/a.jpg': photo, 'web/img/b.jpg': photo },
    );
    const { files } = await built(folder);
    assert.deepEqual(
      [files['a.jpg'].includes('Kiln'), files['img/b.jpg'].includes('Kiln - 2031')],
      [false, true],
    );
  });

  it('gives a directory below the top its own feed and sitemap', async () => {
    const blog = directory(
      'blog',
      'out/blog',
      PAGES,
      { Method: 'ProcessRSSFeed' },
      { Method: 'ProcessSitemap' },
    );
    const folder = siteOf(
      [{ ...blog, TargetURL: 'https://example.org/blog/' }, directory('more', 'out/more', PAGES)],
      {
        'blog/deep/a.md': 'A',
        'more/b.md': 'B',
      },
    );
    const { files } = await built(folder);
    assert.deepEqual(Object.keys(files), [
      'blog/deep/a.html',
      'blog/rss.xml',
      'blog/sitemap.xml',
      'more/b.html',
    ]);
    assert.deepEqual(files['blog/sitemap.xml'].match(/(?<=<loc>)[^<]+/g), [
      'https://example.org/blog/deep/a.html',
    ]);
    assert.match(files['blog/rss.xml'], /<link>https:\/\/example.org\/blog\/deep\/a.html/);
  });

  it('builds and imports outputs that lie apart', async () => {
    const [input, output] = [makeFolder({ 'b.css': 'b' }), makeFolder({ 'mine.txt': 'mine' })];
    const folder = siteOf([directory('web', 'www', PAGES), directory(input, output, COPY)], {
      'web/a.md': 'A',
    });
    const { code, stderr } = await ssg(folder, ['build', '--strict', 'AppConfiguration:Clean=true']);
    assert.equal(code, 0, stderr);
    assert.deepEqual(readFiles(`${folder}/www`), { 'a.html': '<p>A</p>\n' });
    assert.deepEqual(readFiles(output), { 'b.css': 'b', 'mine.txt': 'mine' });
    assert.match((await built(folder)).warnings[0].message, /needs a build of its own/);

    writeFiles(output, { 'b.css': null });
    assert.match((await ssg(folder, ['import'])).stdout, /ssg build --config ssg-2.yaml/);
    assert.equal((await built(folder, { config: `${folder}/ssg-2.yaml` })).files['b.css'], 'b');
  });

  it('takes overrides from the environment, then from arguments with no, one or two dashes', async () => {
    const folder = siteOf([directory('web', 'out', PAGES)], { 'web/a.md': '{{title}} {{author}}' });
    const key = 'AppConfiguration:DirectoriesToProcess:0';
    const env = {
      APPCONFIGURATION__DirectoriesToProcess__0__DefaultTitle: 'Environment',
      appconfiguration__directoriestoprocess__0__defaultauthor: 'Environment',
    };
    const args = [
      `${key}:OutputPath=www`,
      `-${key}:DefaultAuthor=Argument`,
      '--AppConfiguration:Serve=false',
    ];
    const { code, stderr } = await ssgElsewhere(folder, args, env);
    assert.equal(code, 0, stderr);
    assert.deepEqual(readFiles(`${folder}/www`), { 'a.html': '<p>Environment Argument</p>\n' });
  });

  it("starts afresh for Clean, and leaves other people's files", async () => {
    const folder = siteOf([directory('web', 'out', PAGES)], { 'web/a.md': 'A', 'out/CNAME': 'example.org' });
    const runs = async (env) =>
      JSON.parse((await ssgElsewhere(folder, ['--json'], env)).stdout).steps.find(
        ({ step }) => step === 'markdown',
      ).ran;
    assert.deepEqual(
      [await runs(), await runs(), await runs({ AppConfiguration__Clean: 'true' })],
      [1, 0, 1],
    );
    assert.deepEqual(Object.keys(readFiles(`${folder}/out`)), ['CNAME', 'a.html']);
  });

  it('serves the first output for Serve', async () => {
    const directories = [directory('web', 'out/web', PAGES), directory('more', 'out/more', PAGES)];
    const cwd = siteOf(directories, { 'web/a.md': 'A', 'more/a.md': 'B' }, { Serve: 'true' });
    const child = spawn(process.execPath, [ssgBin, '--port', '0'], {
      cwd,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const closed = once(child, 'close');
    try {
      let [printed, url] = ['', undefined];
      for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
        printed += chunk;
        url = /http:\/\/\S+\//.exec(printed)?.[0];
        if (url) break;
      }
      assert.ok(url, printed);
      assert.equal(await (await fetch(`${url}a.html`)).text(), '<p>A</p>\n');
    } finally {
      child.kill();
      await closed;
    }
  });

  it('refuses an output that holds sources, before writing anything', async () => {
    const folder = siteOf([directory('web', 'out', PAGES), directory('css', 'web', COPY)], {
      'web/a.md': 'A',
      'css/a.md': 'B',
    });
    const before = readFiles(folder);
    assert.match((await errorsOf(folder))[0], /^appsettings.json:\d+: .*:1:OutputPath holds sources/);
    assert.deepEqual(readFiles(folder), before);
  });

  it('names a setting or a snippet that is wrong', async () => {
    const files = { 'web/a.md': 'A' };
    assert.deepEqual(await errorsOf(siteOf([directory('web', 'out', PAGES)], files, { Clean: 'maybe' })), [
      'appsettings.json:3: AppConfiguration:Clean is "maybe".',
    ]);
    assert.deepEqual(
      await errorsOf(siteOf([directory('web', 'out', { ...PAGES, Prepends: ['top.html'] })], files)),
      ['web/top.html: This snippet does not exist.'],
    );
  });

  it('leaves a draft out, and says so', async () => {
    const folder = siteOf([directory('web', 'out', PAGES)], {
      'web/a.md': 'A',
      'web/b.md': '---\nDraft: yes\n---\nB',
    });
    const { files, warnings } = await built(folder);
    assert.deepEqual([Object.keys(files), warnings.map(({ file }) => file)], [['a.html'], ['web/b.md']]);
  });
});

describe('ssg import', () => {
  it('never overwrites a pipeline file', async () => {
    const folder = makeFolder({ 'beard.json': '{}', 'ssg.yml': '# mine' });
    const { code, stderr } = await ssg(folder, ['import']);
    assert.equal(code, 2);
    assert.match(stderr, /ssg.yml: error: This pipeline file exists already/);
    assert.deepEqual(readFiles(folder), { 'beard.json': '{}', 'ssg.yml': '# mine' });
  });

  it("does not take another program's appsettings.json for swingor's", async () => {
    const { code, stderr } = await ssg(makeFolder({ 'appsettings.json': '{ "Logging": {} }' }), ['import']);
    assert.equal(code, 2);
    assert.match(stderr, /There is no site of another generator/);
  });
});
