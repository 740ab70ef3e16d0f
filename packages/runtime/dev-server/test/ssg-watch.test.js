import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeFolder, readFiles, ssg, writeFiles } from '@millrace/testing';
import { eventually, launch, start, stopAll } from '@millrace/testing/running';

const pipelineFile = (steps = 'markdown, template, copy', top = '', input = 'content') =>
  `${top}\npipelines:\n  - input: ${input}\n    steps: [${steps}]\n`;

const makeSite = (files) =>
  makeFolder({
    'ssg.yaml': pipelineFile(),
    'layouts/default.liquid': '<html><body>{{ content }}</body></html>',
    'content/a.md': 'First words',
    ...files,
  });

/** A step that notes each build in `gate/entered`, and holds it up while `gate/closed` exists. */
const gateStep = (gate) => `
import fs from 'node:fs';
import { Transform } from 'node:stream';
export default () => new Transform({
  objectMode: true,
  transform(file, _encoding, done) { done(null, file); },
  flush(done) {
    fs.appendFileSync(${JSON.stringify(path.join(gate, 'entered'))}, '.');
    const look = () => (fs.existsSync(${JSON.stringify(path.join(gate, 'closed'))}) ? setTimeout(look, 10) : done());
    look();
  },
});`;

function makeGatedSite(gateFiles, files) {
  const gate = makeFolder({ entered: '', ...gateFiles });
  const site = makeSite({
    'ssg.yaml': pipelineFile('markdown, template, ./steps/gate.js'),
    'steps/gate.js': gateStep(gate),
    ...files,
  });
  const builds = () => readFiles(gate).entered.length;
  return { site, gate, builds, reaches: (count) => eventually(() => assert.equal(builds(), count)) };
}

describe('ssg watch', () => {
  afterEach(stopAll);

  it('serves each kind of edit, and ends with the output of a clean build', async () => {
    const files = {
      'layouts/default.liquid': "<body>{% render 'foot' %} {{ data.shop.name }} {{ content }}</body>",
      'layouts/partials/foot.liquid': 'Old foot',
      'data/shop.yaml': 'name: Kiln',
    };
    const site = makeSite(files);
    const watch = await start(site);
    await watch.serves('a/', /Old foot Kiln <p>First words.*reload\.js/s);
    writeFiles(site, { 'content/.a.md.tmp': 'Saved by rename' });
    fs.renameSync(path.join(site, 'content/.a.md.tmp'), path.join(site, 'content/a.md'));
    fs.symlinkSync('nobody@nowhere.1', path.join(site, 'content/.#a.md'));
    await watch.serves('a/', /Saved by rename/);
    writeFiles(site, { 'layouts/partials/foot.liquid': 'New foot' });
    await watch.serves('a/', /New foot/);
    writeFiles(site, { 'data/shop.yaml': 'name: Wheel' });
    await watch.serves('a/', /Wheel/);
    writeFiles(site, { 'content/deep/er/b.md': 'Second', 'content/a.md': null });
    await watch.serves('deep/er/b/', /Second/);
    await watch.serves('a/', /Not found/);
    assert.equal(await watch.stop(), 0);
    await ssg(site, ['build', '--clean', '-o', 'clean']);
    assert.deepEqual(readFiles(path.join(site, 'public')), readFiles(path.join(site, 'clean')));
  });

  it('follows imported modules, also one that is made only after it was found missing', async () => {
    const layout = (from) => `import { word } from '${from}'; export default () => <p>{word}</p>;`;
    const site = makeSite({
      'layouts/default.liquid': null,
      'layouts/default.tsx': layout('../lib/one.ts'),
      'lib/one.ts': "export const word = 'alpha';",
    });
    const watch = await start(site);
    writeFiles(site, { 'lib/one.ts': "export const word = 'beta';" });
    await watch.serves('a/', /beta/);
    writeFiles(site, { 'layouts/default.tsx': layout('../more/two.ts') });
    await watch.says(/build failed/);
    writeFiles(site, { 'more/two.ts': "export const word = 'gamma';" });
    await watch.serves('a/', /gamma/);
    await watch.says(/Mended/);
  });

  it('follows linked files and folders', async () => {
    const outside = makeFolder({ 'one.md': 'Linked', 'more/two.md': 'Two' });
    const site = makeSite({ 'ssg.yaml': pipelineFile(undefined, 'followLinks: true') });
    fs.symlinkSync(path.join(outside, 'one.md'), path.join(site, 'content/one.md'));
    fs.symlinkSync('.', path.join(site, 'content/loop'));
    const watch = await start(site);
    writeFiles(outside, { 'one.md': 'Edited afar' });
    await watch.serves('one/', /Edited afar/);
    fs.symlinkSync(path.join(outside, 'more'), path.join(site, 'content/more'));
    await watch.serves('more/two/', /Two/);
    writeFiles(outside, { 'more/three.md': 'Three' });
    await watch.serves('more/three/', /Three/);
  });

  it('follows a pipeline file that appears, breaks, and names another output and sub-path', async () => {
    const site = makeSite({ 'ssg.yaml': null, 'content/a.md': null });
    const watch = await start(site);
    assert.match(watch.printed, /nothing to build/);
    writeFiles(site, { 'ssg.yaml': pipelineFile(), 'content/a.md': 'First words' });
    await watch.serves('a/', /First words/);
    writeFiles(site, { 'ssg.yaml': pipelineFile('markdwon') });
    await watch.says(/ssg\.yaml:4:\d+: error: Unknown step "markdwon"/);
    await watch.serves('a/', /First words/);
    const top = 'output: www\nsite: { url: "https://example.org/shop/" }';
    writeFiles(site, { 'ssg.yaml': pipelineFile(undefined, top), 'content/a.md': 'Moved' });
    await watch.says(/Serving at http:\S+\/shop\/\n/);
    await watch.serves('/shop/a/', /Moved/);
    assert.match(readFiles(site)['www/a/index.html'], /Moved/);
  });

  it('watches a folder of Markdown that has no pipeline file', async () => {
    const site = makeFolder({ 'a.md': '# Alone' });
    const watch = await start(site);
    writeFiles(site, { 'notes/b.md': '# Company' });
    await watch.serves('notes/b/', /Company/);
  });

  it('loses no save made during a build, not even during the first', async () => {
    const { site, gate, reaches } = makeGatedSite({ closed: '' }, { 'content/sub/b.md': 'Doomed' });
    const watch = launch(site, ['watch', '--port', '0']);
    await reaches(1);
    writeFiles(site, { 'content/a.md': 'During the first', 'content/sub/b.md': null });
    await sleep(50);
    writeFiles(gate, { closed: null });
    await watch.says(/Rebuilt/);
    await watch.serves('a/', /During the first/);
    await watch.serves('sub/b/', /Not found/);

    writeFiles(gate, { closed: '', entered: '' });
    writeFiles(site, { 'content/a.md': 'Overtaken' });
    await reaches(1);
    writeFiles(site, { 'content/a.md': 'The last save' });
    writeFiles(gate, { closed: null });
    await watch.serves('a/', /The last save/);
  });

  it('rebuilds once per edit when the output lies in the input, and cleans only at first', async () => {
    const { site, builds } = makeGatedSite(
      {},
      { 'ssg.yaml': pipelineFile('markdown, ./steps/gate.js', 'output: ./www', '.'), 'content/b.md': 'B' },
    );
    await sleep(30);
    const watch = await start(site, ['watch', '--clean', '--verbose']);
    writeFiles(site, { 'content/a.md': 'Edited' });
    await watch.says(/markdown +1 ran +1 cached.*Rebuilt in .*: 1 written \(content\/a\.md\)/s);
    await sleep(500);
    assert.equal(builds(), 2);
    assert.deepEqual(Object.keys(readFiles(path.join(site, 'www'))), [
      'content/a/index.html',
      'content/b/index.html',
    ]);
  });

  it('shows a warning once, wherever its line moves, and again if it comes back', async () => {
    const site = makeSite({
      'ssg.yaml': pipelineFile(undefined, 'finish: [links]'),
      'content/a.md': '[x](gone.md)',
    });
    const watch = await start(site);
    const save = async (text) => {
      const count = watch.printed.split('Rebuilt').length;
      writeFiles(site, { 'content/a.md': text });
      await eventually(() => assert.ok(watch.printed.split('Rebuilt').length > count));
      return watch.printed.match(/warning: /g).length;
    };
    assert.equal(await save('More\n\n[x](gone.md)'), 1);
    assert.match(watch.printed, /Rebuilt in .*1 written, 1 warning/);
    assert.equal(await save('Mended'), 1);
    await save('[x](gone.md)');
    await watch.says(/warning: .*warning: /s);
  });

  it('brings the search index up to date after the page, in silence', async () => {
    const site = makeSite({ 'ssg.yaml': pipelineFile(undefined, 'finish: [search]') });
    const watch = await start(site);
    const index = () => readFiles(path.join(site, 'public/pagefind'))['pagefind-entry.json'];
    const before = index();
    writeFiles(site, { 'content/b.md': 'Porcelain' });
    await watch.says(/Rebuilt in .*: 1 written/);
    await eventually(() => assert.notEqual(index(), before));
    assert.equal(watch.printed.match(/Rebuilt/g).length, 1);
  });

  it('only rebuilds with --no-serve', async () => {
    const site = makeSite();
    const watch = await start(site, ['watch', '--no-serve']);
    writeFiles(site, { 'content/a.md': 'Unserved' });
    await eventually(() => assert.match(readFiles(site)['public/a/index.html'], /Unserved/));
    assert.doesNotMatch(watch.printed, /http:/);
  });

  for (const args of [['watch'], ['build', '--serve']]) {
    it(`explains a busy port before "ssg ${args.join(' ')}" builds anything`, async () => {
      const busy = net.createServer().listen(0, '127.0.0.1');
      await once(busy, 'listening');
      const { port } = busy.address();
      const site = makeSite();
      const { code, stderr } = await ssg(site, [...args, '--port', String(port)]).finally(() => busy.close());
      assert.equal(code, 1);
      assert.match(stderr, new RegExp(`Port ${port} is already in use.*--port`));
      assert.equal(fs.existsSync(path.join(site, 'public')), false);
    });
  }

  it('ends a program that a step is running, and leaves no lock', async () => {
    const site = makeSite({
      'ssg.yaml': pipelineFile(
        `markdown, { exec: { postprocessor: [${JSON.stringify(process.execPath)}, wait.cjs] } }`,
      ),
    });
    const listener = net.createServer().listen(0, '127.0.0.1').unref();
    await once(listener, 'listening');
    // The connection lasts exactly as long as the program.
    writeFiles(site, { 'wait.cjs': `require('node:net').connect(${listener.address().port}, '127.0.0.1');` });
    const watch = launch(site, ['watch', '--port', '0']);
    const [connection] = await once(listener, 'connection');
    const ended = once(connection.resume(), 'close');
    assert.equal(await watch.stop('SIGINT'), 0);
    await ended;
    listener.close();
    assert.deepEqual(fs.readdirSync(path.join(site, '.ssg/locks')), []);
  });

  for (const signal of ['SIGINT', 'SIGTERM']) {
    it(`leaves no lock and no output after ${signal} in the middle of a build`, async () => {
      const { site, reaches } = makeGatedSite({ closed: '' });
      const watch = launch(site, ['watch', '--port', '0']);
      await reaches(1);
      assert.equal(await watch.stop(signal), 0);
      assert.deepEqual(fs.readdirSync(path.join(site, '.ssg/locks')), []);
      assert.deepEqual(readFiles(path.join(site, 'public')), {});
      assert.doesNotMatch(watch.printed, /error|fail/);
    });
  }
});
