import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeFolder, readFiles, repository, ssg, writeFiles } from '@millrace/testing';
import { HEIC } from '@millrace/testing/photos';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { readPublicPackages } from '../dist/workspace.js';
import { importEntry } from '../test/sources.js';
import { attempt, freePort, installed, outsideEnv, run, snapshot } from './tools.js';

const packages = readPublicPackages(repository);
const entries = packages.flatMap((one) =>
  Object.entries(one.manifest.exports)
    .filter(([, target]) => typeof target === 'object')
    .map(([subpath]) => ({ one, subpath, name: path.posix.join(path.basename(one.folder), subpath) })),
);

async function tarballs(...names) {
  const args = ['apps/release/dist/main.js', 'tarballs', ...names, '--out', makeFolder()];
  return (await run(repository, process.execPath, args)).trim().split(/\r?\n/);
}

const runModule = (folder, code) => run(folder, process.execPath, ['--input-type=module', '--eval', code]);

/** Checks the published declarations themselves, as a user with the strictest settings would meet them. */
function checkTypes(folder, specifiers) {
  const compilerOptions = {
    module: 'nodenext',
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    types: ['node'],
  };
  writeFiles(folder, {
    'uses.ts': specifiers.map((specifier, n) => `export * as m${n} from '${specifier}';\n`).join(''),
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['uses.ts'] }),
  });
  return run(folder, path.join(repository, 'node_modules/.bin/tsc'), []);
}

const renderWith = (specifier) => `
  import { createRequire } from 'node:module';
  import { markdown } from '${specifier}';
  const Vinyl = createRequire(import.meta.resolve('${specifier}'))('vinyl');
  const file = new Vinyl({ base: 'content', path: 'content/a.md', contents: Buffer.from('Some *words*') });
  markdown().on('data', (page) => console.log(String(page.contents))).end(file);`;

const SITE_WITH_CODE = {
  'content/a.md': '# A\n',
  'styles/site.scss': '$ink: red; a { color: $ink }',
  'layouts/default.tsx': 'export default ({ page }) => <title>{page.title}</title>;',
  'steps/mark.ts': `
    import { defineProcessor } from '@millrace/core';
    import * as script from '@millrace/script';
    export default defineProcessor({
      name: 'mark',
      include: ['*.txt'],
      file(file) { file.contents = Buffer.from(typeof script.generate); },
    });`,
  'content/mark.txt': '',
  'ssg.config.ts': `
    import { defineConfig } from '@millrace/cli';
    export default defineConfig({
      pipelines: [
        { input: 'content', steps: ['markdown', 'template', './steps/mark.ts'] },
        { input: 'styles', steps: ['styles', 'minify'] },
        { input: 'photos', steps: [{ resize: { width: 200 } }, 'exif', 'watermark'] },
      ],
      finish: ['search'],
      site: { author: 'Sam Example' },
    });`,
};

/** What must hold however Millrace was installed. `prefix` is what comes before `markdown` in an import. */
function behavesAsInstalled(prefix, install) {
  let folder;
  const bin = (name) => path.join(folder, 'node_modules/.bin', name);
  before(async () => {
    folder = await install();
  });

  it('has the commands ssg and millrace', async () => {
    const { version } = packages.find(({ manifest }) => manifest.bin).manifest;
    for (const name of ['ssg', 'millrace'])
      assert.equal(await run(folder, bin(name), ['version']), `${version}\n`);
  });

  it('writes, builds and checks the same starter site as the checkout', async () => {
    const expected = makeFolder();
    await ssg(expected, ['new']);
    await run(folder, bin('ssg'), ['new', 'site']);
    assert.deepEqual(readFiles(path.join(folder, 'site'), 'base64'), readFiles(expected, 'base64'));

    await ssg(expected, ['build']);
    await run(folder, bin('ssg'), ['build', 'site', '--strict']);
    const built = readFiles(path.join(folder, 'site/public'));
    assert.match(built['index.html'], /<title>/);
    assert.deepEqual(Object.keys(built), Object.keys(readFiles(path.join(expected, 'public'))));
    await run(folder, bin('ssg'), ['check', 'site']);
  });

  it('builds a folder of Markdown in the built-in theme', async () => {
    const site = makeFolder({ 'index.md': '# Kiln notes\n' });
    await run(site, bin('ssg'), ['build']);
    assert.match(readFiles(path.join(site, 'public'))['index.html'], /<title>Kiln notes/);
  });

  it('builds an MkDocs site with maths, and an album with a HEIC', async () => {
    const docs = makeFolder({
      'mkdocs.yml': 'site_name: Kiln\nmarkdown_extensions: [pymdownx.arithmatex]',
      'docs/index.md': '$a^2$',
    });
    const album = makeFolder({ 'trip/a.HEIC': HEIC });
    for (const site of [docs, album]) await run(site, bin('ssg'), ['build', '--strict']);
    assert.match(readFiles(path.join(docs, 'public'))['index.html'], /<msup>/);
    assert.match(readFiles(path.join(album, 'public'))['trip/index.html'], /src="\/trip\/a.jpg"/);
  });

  it('builds code, styles, photos and search for a site that has no node_modules', async () => {
    const site = makeFolder({ ...SITE_WITH_CODE, 'photos/.keep': '' });
    await runModule(
      path.join(repository, 'packages/libraries/imaging'),
      `import sharp from 'sharp';
       await sharp({ create: { width: 900, height: 600, channels: 3, background: 'teal' } })
         .toFile(${JSON.stringify(path.join(site, 'photos/sea.jpg'))});`,
    );
    await run(site, bin('ssg'), ['build']);
    const built = readFiles(path.join(site, 'public'));
    assert.match(built['a/index.html'], /<title>A<\/title>/);
    assert.equal(built['mark.txt'], 'function');
    assert.match(built['site.css'], /^a\{color:red\}/);
    assert.match(built['sea.jpg'], /Sam Example/);
    assert.ok(built['pagefind/search.js']);
  });

  it(`exports from ${prefix}… what the checkout exports`, async () => {
    const specifiers = JSON.stringify(entries.map(({ name }) => prefix + name));
    const code = `console.log(JSON.stringify(await Promise.all(${specifiers}.map((s) => import(s).then(Object.keys)))))`;
    const expected = await Promise.all(
      entries.map(({ one, subpath }) => importEntry(one, subpath).then(Object.keys)),
    );
    assert.deepEqual(JSON.parse(await runModule(folder, code)), expected);
  });

  it('renders Markdown through the imported transform', async () => {
    assert.match(await runModule(folder, renderWith(`${prefix}markdown`)), /<em>words<\/em>/);
  });

  it('has sound types', async () => {
    const apart = makeFolder({ 'package.json': '{ "type": "module" }' });
    fs.symlinkSync(path.join(folder, 'node_modules'), path.join(apart, 'node_modules'), 'junction');
    await checkTypes(
      apart,
      entries.map(({ name }) => prefix + name),
    );
  });

  it('holds the queue, but does not load it for an ordinary build', async () => {
    const site = makeFolder({
      'index.md': '# A\n',
      '.loaded.cjs': "process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')));",
    });
    const env = { ...outsideEnv, NODE_OPTIONS: '--require ./.loaded.cjs' };
    const loaded = await run(site, bin('ssg'), ['build'], env);
    assert.match(loaded, /node_modules/);
    assert.doesNotMatch(loaded, /bullmq|ioredis|[\\/]sharp[\\/]/);
    await runModule(
      folder,
      `import { createRequire } from 'node:module';
       createRequire(import.meta.resolve('${prefix}queue'))('bullmq');`,
    );
  });

  return () => folder;
}

describe('the tarballs', () => {
  let files;
  before(async () => {
    files = await tarballs();
  });

  it('pass publint', async () => {
    assert.equal(files.length, packages.length);
    for (const file of files) {
      const tarball = new Uint8Array(fs.readFileSync(file)).buffer;
      const { messages, pkg } = await publint({ pack: { tarball }, strict: true, level: 'warning' });
      assert.deepEqual(
        messages.map((message) => formatMessage(message, pkg)),
        [],
        file,
      );
    }
  });

  describe('installed together', () => {
    const folder = behavesAsInstalled('@millrace/', () => installed(...files));

    it('each hold a licence and a README, and nothing of the workspace', () => {
      for (const { manifest } of packages) {
        const held = readFiles(path.join(folder(), 'node_modules', manifest.name));
        assert.match(held.LICENSE, /MIT/, manifest.name);
        assert.ok(held['README.md'], manifest.name);
        assert.doesNotMatch(held['package.json'], /workspace:/);
        for (const [name, text] of Object.entries(held)) {
          assert.doesNotMatch(name, /^(src|test)\/|workspace-ssg|(^|\/)\.ssg\/|^starter\/public\//);
          assert.ok(!text.includes(path.join(repository, 'packages')), `${manifest.name}/${name}`);
        }
      }
    });
  });

  it('give markdown alone, with its types, and neither sharp nor the engine', async () => {
    const folder = await installed(...(await tarballs('markdown')));
    assert.deepEqual(fs.readdirSync(path.join(folder, 'node_modules/@millrace')), [
      'contract',
      'core',
      'markdown',
      'pages',
      'text',
    ]);
    assert.doesNotMatch(
      fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8'),
      /node_modules\/(?:sharp|esbuild)"/,
    );
    assert.match(await runModule(folder, renderWith('@millrace/markdown')), /<em>words<\/em>/);
    writeFiles(folder, {
      'cut.ts': 'export default () => (tree: any) => { tree.children[0].children[1].type = "strong" }',
    });
    const withPlugin = renderWith('@millrace/markdown').replace(
      'markdown()',
      "markdown({ remarkPlugins: ['./cut.ts'] })",
    );
    assert.match(await runModule(folder, withPlugin), /<strong>words<\/strong>/);
    await checkTypes(folder, ['@millrace/markdown']);
  });

  it('give the command without the queue, and it says how to get the queue', async () => {
    const folder = await installed(...(await tarballs('cli')));
    assert.ok(!fs.existsSync(path.join(folder, 'node_modules/bullmq')));
    const bin = path.join(folder, 'node_modules/.bin/ssg');
    await run(makeFolder({ 'index.md': '# A\n' }), bin, ['build']);
    const nowhere = `redis://127.0.0.1:${await freePort()}`;
    const { code, printed } = await attempt(folder, bin, ['worker', '--queue', nowhere]);
    assert.notEqual(code, 0);
    assert.match(printed, /@millrace\/queue/);
  });
});

describe('an install from git', () => {
  const folder = behavesAsInstalled('millrace/', async () => {
    const source = await snapshot();
    // The types of Node are the user's to bring here, since Millrace's own copy is out of tsc's sight.
    const target = await installed(`git+${pathToFileURL(source)}`, '@types/node@20');
    fs.rmSync(source, { recursive: true });
    return target;
  });

  it('gives defineConfig and build as millrace', async () => {
    const code =
      "import { build, defineConfig } from 'millrace'; console.log(typeof build, typeof defineConfig)";
    assert.equal(await runModule(folder(), code), 'function function\n');
  });
});
