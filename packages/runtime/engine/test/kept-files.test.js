import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import { build, built, clean, itOnPosix, outputOf, project, refused, wordsOf } from '@millrace/testing/site';
import fc from 'fast-check';
import { dyingAt } from './support/dying-disk.js';

const keptIn = (dir) => outputOf(dir, '.ssg-kept');
const warningsOf = async (dir, options) => {
  const { errors, warnings } = await build({ dir, ...options });
  assert.equal(wordsOf(errors), '');
  return wordsOf(warnings);
};

describe("someone else's file in the output", () => {
  it('survives a site that makes robots.txt, and ssg clean, where a message says', async () => {
    const dir = makeFolder({
      'ssg.yaml': 'site: { url: "https://example.org/" }',
      'index.md': 'Home',
      'public/robots.txt': 'Mine',
    });
    const { code, stderr } = await ssg(dir, ['build', '--strict']);
    assert.equal(code, 0);
    assert.match(stderr, /public.robots\.txt.*moved to \.ssg-kept\/1\/robots\.txt/s);
    assert.match(outputOf(dir)['robots.txt'], /Sitemap/);
    await clean({ dir });
    assert.deepEqual(fs.readdirSync(dir).sort(), ['.ssg-kept', 'index.md', 'ssg.yaml']);
    assert.deepEqual(keptIn(dir), { '1/robots.txt': 'Mine' });
  });

  for (const options of [{}, { plain: true }, { clean: true }]) {
    it(`is kept with all others under one warning, with ${JSON.stringify(options)}`, async () => {
      const names = ['a', 'b', 'c', 'd', 'e'];
      const dir = project(Object.fromEntries(names.map((name) => [`content/${name}.md`, name])));
      writeFiles(dir, Object.fromEntries(names.map((name) => [`www/${name}/index.html`, `old ${name}`])));
      const output = path.join(dir, 'www');
      const { ok, warnings } = await build({ dir, output, ...options });
      assert.deepEqual([ok, warnings.length], [true, 1]);
      assert.match(warnings[0].message, /^5 files .* \.ssg-kept\/1\/: a\/index.html, .* and 2 more/);
      assert.deepEqual(
        Object.values(keptIn(dir)),
        names.map((name) => `old ${name}`),
      );
      assert.equal(await warningsOf(dir, { output, ...options }), '');
    });
  }

  for (const [fate, end] of Object.entries({
    cleaned: (dir) => clean({ dir }),
    changed: (dir) => build({ dir: writeFiles(dir, { 'content/a.txt': 'new' }) }),
    dropped: (dir) => build({ dir: writeFiles(dir, { 'content/a.txt': null }) }),
  })) {
    it(`with the site's own bytes stays theirs until it is ${fate}`, async () => {
      const dir = project({ 'content/a.txt': 'same', 'content/b.txt': 'B', 'public/a.txt': 'same' });
      assert.equal(await warningsOf(dir), '');
      fs.utimesSync(path.join(dir, 'public/a.txt'), 1, 1);
      assert.equal(await warningsOf(writeFiles(dir, { 'content/b.txt': 'other' })), '');
      assert.match(wordsOf((await end(dir)).warnings), /\.ssg-kept\/1\/a\.txt/);
      assert.deepEqual(keptIn(dir), { '1/a.txt': 'same' });
    });
  }

  it('is kept in each version, also by a watcher that trusts its record', async () => {
    const dir = project({ 'content/a.txt': '0' });
    await built(dir);
    for (const number of [1, 2]) {
      writeFiles(dir, { 'public/a.txt': `edit ${number}`, 'content/a.txt': `${number}` });
      const watching = { lag: true, changed: [path.join(dir, 'content/a.txt')], onCommit() {} };
      assert.match(await warningsOf(dir, watching), new RegExp(`by hand.*edited/${number}/a.txt`));
    }
    await clean({ dir: writeFiles(dir, { 'public/a.txt': 'edit 3' }) });
    await clean({ dir });
    assert.deepEqual(Object.values(outputOf(dir, '.ssg/edited')), ['edit 1', 'edit 2', 'edit 3']);
  });

  for (const record of [null, '{"version":1,"outp']) {
    it(`is kept when the record is ${record ? 'damaged' : 'lost'}`, async () => {
      const dir = project({ 'content/a.txt': 'A' });
      await built(dir);
      await built(writeFiles(dir, { 'public/a.txt': 'mine', '.ssg/outputs.json': record }));
      assert.deepEqual(keptIn(dir), { '1/a.txt': 'mine' });
    });
  }

  itOnPosix('is kept as a link, or apart from its other names', async () => {
    const dir = project({ 'content/a.txt': 'A', 'content/b.txt': 'B', 'public/CNAME': '', mine: 'mine' });
    fs.symlinkSync('../mine', path.join(dir, 'public/a.txt'));
    fs.linkSync(path.join(dir, 'mine'), path.join(dir, 'public/b.txt'));
    assert.deepEqual(await built(dir), { CNAME: '', 'a.txt': 'A', 'b.txt': 'B' });
    fs.appendFileSync(path.join(dir, 'mine'), ', later');
    const read = (name) => fs.readFileSync(path.join(dir, '.ssg-kept/1', name), 'utf8');
    assert.deepEqual([read('a.txt'), read('b.txt')], ['mine, later', 'mine']);
  });

  it('stays in a folder named .ssg-landing', async () => {
    const dir = project({ 'content/a.txt': 'A', 'public/.ssg-landing/a.txt': 'mine' });
    await built(dir);
    await clean({ dir });
    assert.deepEqual(outputOf(dir), { '.ssg-landing/a.txt': 'mine' });
  });

  it('stays in place when it cannot be kept', async () => {
    const dir = project({ 'content/a.txt': 'A', 'content/b.txt': 'B', 'public/a.txt': 'x', '.ssg-kept': '' });
    assert.match(await refused(dir), /\.ssg-kept.*file where a folder is needed/);
    assert.deepEqual(outputOf(dir), { 'a.txt': 'x' });
  });

  it("survives a kill at any point, after which none of ssg's own files is taken for it", async () => {
    let wasKilled = true;
    for (let change = 1; wasKilled; change++) {
      const dir = project({
        'content/own.txt': 'old',
        'content/edited.txt': 'old',
        'content/gone.txt': 'old',
      });
      await built(dir, { plain: true });
      const names = ['own', 'edited', 'taken', 'fresh'];
      const edition = (text) => Object.fromEntries(names.map((name) => [`content/${name}.txt`, text]));
      writeFiles(dir, { ...edition('new'), 'content/gone.txt': null });
      writeFiles(dir, { 'public/edited.txt': 'my edit', 'public/taken.txt': 'my file' });
      wasKilled = await dyingAt(change, () => build({ dir, plain: true }));
      await built(writeFiles(dir, edition('newer')), { plain: true });
      await clean({ dir });
      const left = Object.entries(readFiles(dir)).filter(([name]) => /^(?:public|\.ssg).*\.txt$/.test(name));
      assert.deepEqual(
        new Set(left.map(([, text]) => text)),
        new Set(['my edit', 'my file']),
        `at ${change}`,
      );
      assert.equal(fs.existsSync(path.join(dir, 'public')), false, `at ${change}`);
    }
  });

  it('is whole after any run of builds, failures, kills, edits and cleans', async () => {
    const file = fc.constantFrom('a.txt', 'b.txt', 'd', 'd/a.txt', 'd/e/b.txt');
    const action = (kind, more) => fc.record({ kind: fc.constant(kind), ...more });
    const options = fc.constantFrom({}, { plain: true }, { clean: true }, { lag: true, changed: [] });
    const anyAction = fc.oneof(
      { weight: 4, arbitrary: action('put', { file, isCopy: fc.boolean() }) },
      { weight: 3, arbitrary: action('write', { file, isDropped: fc.boolean() }) },
      { weight: 4, arbitrary: action('build', { options }) },
      action('fail'),
      action('kill', { change: fc.integer({ min: 8, max: 30 }), isClean: fc.boolean() }),
      action('clean'),
      action('forget', { record: fc.constantFrom(null, '{') }),
    );
    const textAt = (name) =>
      fs.existsSync(name) && fs.statSync(name).isFile() ? fs.readFileSync(name, 'utf8') : '';
    let moved = 0;

    const run = async (actions) => {
      const dir = project({ 'content/a.txt': 'site a', 'content/d/a.txt': 'site d', 'content/z.txt': 'z' });
      const theirs = new Set();
      let hasBuilt = false;
      const tryWriting = (name, text) => {
        try {
          fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
          fs.writeFileSync(path.join(dir, name), text);
          return true;
        } catch {
          // A file or a folder is in the way.
          return false;
        }
      };
      const does = {
        put({ file: name, isCopy }, index) {
          // Later on, a copy of a source could not be told from what ssg wrote.
          const text = (isCopy && !hasBuilt && textAt(path.join(dir, 'content', name))) || `user ${index}`;
          const before = textAt(path.join(dir, 'public', name));
          if (!tryWriting(`public/${name}`, text)) return;
          theirs.delete(before);
          theirs.add(text);
        },
        write({ file: name, isDropped }, index) {
          if (!isDropped) tryWriting(`content/${name}`, `site ${index}`);
          else if (fs.existsSync(path.join(dir, 'content', name)))
            writeFiles(dir, { [`content/${name}`]: null });
        },
        build: (given) => build({ dir, ...given.options }),
        async fail() {
          await refused(writeFiles(dir, { 'content/bad.md': '---\na: [\n---\n' }));
          writeFiles(dir, { 'content/bad.md': null });
        },
        kill: ({ change, isClean }) => dyingAt(change, () => (isClean ? clean({ dir }) : build({ dir }))),
        clean: () => clean({ dir }),
        forget: ({ record }) => writeFiles(dir, { '.ssg/outputs.json': record }),
      };
      for (const [index, each] of [...actions, { kind: 'build' }, { kind: 'clean' }].entries()) {
        await does[each.kind](each, index);
        hasBuilt ||= each.kind === 'build' || each.kind === 'kill';
        const places = Object.entries(readFiles(dir)).filter(([name]) =>
          /^(?:public|\.ssg-kept|\.ssg\/edited)\//.test(name),
        );
        for (const text of theirs) {
          const place = places.find(([, found]) => found === text);
          assert.ok(place, `"${text}" is lost after action ${index}`);
          if (!place[0].startsWith('public/')) moved++;
        }
      }
    };
    const property = fc.asyncProperty(fc.array(anyAction, { minLength: 6, maxLength: 14 }), run);
    await fc.assert(property, { seed: 2031, numRuns: 40 });
    assert.ok(moved > 20, `files were found moved only ${moved} times`);
  });
});

describe('a file for the editor', () => {
  it('is kept with its edits when ssg check rewrites it', async () => {
    const dir = project({ 'content/a.md': 'A' });
    await ssg(dir, ['new']);
    const edited = readFiles(dir)['tsconfig.json'].replace('{', '{ "mine": true,');
    const { stdout } = await ssg(writeFiles(dir, { 'tsconfig.json': edited }), ['check']);
    assert.match(stdout, /Updated tsconfig\.json\n.*\.ssg\/edited\/1\//);
    assert.deepEqual(outputOf(dir, '.ssg/edited'), { '1/tsconfig.json': edited });
  });
});
