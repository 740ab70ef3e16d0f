import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { Readable, Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as turn } from 'node:timers/promises';
import { copy } from '@millrace/copy';
import { defineProcessor } from '@millrace/core';
import { exif } from '@millrace/exif';
import { feed } from '@millrace/feed';
import { markdown } from '@millrace/markdown';
import { minify } from '@millrace/minify';
import { sitemap } from '@millrace/sitemap';
import { styles } from '@millrace/styles';
import { template } from '@millrace/template';
import { makeFolder, writeFiles } from '@millrace/testing';
import data from 'gulp-data';
import rename from 'gulp-rename';
import replace from 'gulp-replace';
import Vinyl from 'vinyl';
import { site } from './support/processors.js';
import { gulps } from './support/sites.js';
import { cwd, nameOf, numbered, slowConsumer, through, vinyl } from './support/streams.js';

const textOf = (files, name) => String(files.find((file) => nameOf(file) === name).contents);

for (const [version, gulp] of Object.entries(gulps)) {
  describe(`streams under gulp ${version}`, () => {
    const joins = {
      '.pipe': (streams) =>
        new Promise((resolve, reject) => {
          for (const stream of streams) stream.on('error', reject);
          streams.reduce((from, to) => from.pipe(to)).on('finish', resolve);
        }),
      pipeline: (streams) => pipeline(streams),
    };
    for (const count of [17, 500]) {
      const names = numbered(count);
      const folder = makeFolder(Object.fromEntries(names.map((name) => [`content/${name}.md`, `# ${name}`])));
      for (const [way, join] of Object.entries(joins)) {
        it(`brings ${count} files to a slow consumer by ${way}, in order, and ends once`, async () => {
          const [given, arrived, events] = [[], [], []];
          const note = data((file) => void given.push(file.stem));
          const ours = [markdown(), template(), minify(), copy()];
          for (const stream of ours) {
            for (const event of ['finish', 'end']) stream.on(event, () => events.push(event));
          }
          const source = gulp.src('content/*.md', { cwd: folder, encoding: false });
          await join([source, note, ...ours, slowConsumer(arrived)]);
          await turn();
          assert.deepEqual(given.toSorted(), names);
          assert.deepEqual(
            arrived.map((file) => file.page.title),
            given,
          );
          assert.deepEqual(events.sort(), [...Array(4).fill('end'), ...Array(4).fill('finish')]);
        });
      }
    }

    it("advances a page's time when only its layout changed", async () => {
      const folder = makeFolder({ 'content/a.md': '# A', 'content/b.txt': 'b' });
      const past = new Date('2020-01-01T00:00:00Z');
      for (const name of ['a.md', 'b.txt']) fs.utimesSync(path.join(folder, 'content', name), past, past);
      const output = (name) => path.join(folder, 'public', name);
      const build = (layout) => {
        writeFiles(folder, { 'layouts/default.html': layout });
        const source = gulp.src('content/*', { cwd: folder, encoding: false });
        return through(source, markdown(), template(), gulp.dest(output('')));
      };
      await build('one {{ content }}');
      const earlier = new Date(Date.now() - 5000);
      fs.utimesSync(output('a/index.html'), earlier, earlier);
      await build('two {{ content }}');
      assert.match(fs.readFileSync(output('a/index.html'), 'utf8'), /^two/);
      assert.ok(fs.statSync(output('a/index.html')).mtime > earlier);
      assert.deepEqual(fs.statSync(output('b.txt')).mtime, past);
    });
  });
}

describe('a stream', () => {
  it('keeps order and never stalls, whatever the pace of its hook and its consumer', async () => {
    for (let pace = 0; pace < 12; pace++) {
      const uneven = defineProcessor({
        name: 'uneven',
        async file(file) {
          for (let turns = (Number(file.stem) * 7) % (1 + (pace % 4)); turns > 0; turns--) await turn();
        },
      });
      const [names, arrived] = [numbered(150), []];
      await pipeline(Readable.from(names.map((name) => vinyl(name, 'x'))), uneven(), async (files) => {
        for await (const file of files) {
          if (arrived.push(file.stem) % (1 + pace * 3) > 0) continue;
          for (let turns = 0; turns < pace * 3; turns++) await turn();
        }
      });
      assert.deepEqual(arrived, names);
    }
  });

  it('passes on a file that has no path', async () => {
    const file = new Vinyl({ contents: Buffer.from('x') });
    assert.equal((await through([file], markdown(), template(), copy()))[0], file);
  });

  it('tells its hooks when it is destroyed', async () => {
    const reason = await new Promise((resolve) => {
      const stream = defineProcessor({
        name: 'waiting',
        file(_file, { signal }) {
          signal.addEventListener('abort', () => resolve(signal.reason));
          stream.destroy();
        },
      })();
      stream.write(vinyl('a.md', 'x'));
    });
    assert.equal(reason.name, 'AbortError');
  });

  it('does not take a replacement character that the author typed for damage', async () => {
    const folder = makeFolder({ 'content/a.txt': 'Shown as \uFFFD' });
    const files = await through(gulps[5].src('content/*', { cwd: folder }), replace('as', 'like'), copy());
    assert.equal(textOf(files, 'a.txt'), 'Shown like \uFFFD');
  });

  for (const [processor, name, text, line] of [
    [markdown, 'a.md', '---\ntitle: A\ntitle: B\n---\n', 3],
    [template, 'a.liquid', 'one\n{% nonsense %}\n', 2],
    [styles, 'a.scss', 'a {\n  color: $missing;\n}\n', 2],
    [minify, 'a.js', 'let a;\nlet = = 1;\n', 2],
    [exif, 'a.jpg', 'text', undefined],
  ]) {
    it(`reports a faulty ${name} as a PluginError with its place and no stack`, async () => {
      await assert.rejects(through([vinyl(name, text)], processor()), {
        plugin: processor.definition.name,
        fileName: path.join(cwd, 'content', name),
        lineNumber: line,
        showStack: false,
      });
    });
  }
});

describe('two files with one output', () => {
  const slugged = '---\nslug: kiln\n---\n';
  for (const [kind, files] of Object.entries({
    'a page and a folder index': { 'kiln.md': '', 'kiln/index.md': '' },
    'one slug': { 'a.md': slugged, 'b.md': slugged },
    'names that differ in case only': { 'Kiln.md': '', 'kiln.md': '' },
    'pages that wait for their links': { 'kiln.md': '[a](a.md)', 'kiln/index.md': '[a](../a.md)' },
    'a page and a plain file': { 'kiln/index.html': '', 'kiln.md': '' },
  })) {
    it(`are an error naming both: ${kind}`, async () => {
      const given = Object.entries(files).map(([name, text]) => vinyl(name, text));
      await assert.rejects(through(given, markdown()), (error) => {
        assert.equal(error.plugin, 'markdown');
        for (const name of Object.keys(files)) assert.ok(error.message.includes(`content/${name}`));
        return true;
      });
    });
  }

  it('are an error when a step made one of them', async () => {
    await assert.rejects(
      through([vinyl('a.md', ''), vinyl('sitemap.xml', '')], markdown({ site }), sitemap()),
      /content\/sitemap\.xml and the sitemap step both become "sitemap\.xml"/,
    );
  });

  it('may be stylesheets from two folders, which a later plugin can join', async () => {
    const files = ['one', 'two'].map((name) => {
      const base = path.join(cwd, name);
      return vinyl('', 'a{top:0}', { base, path: path.join(base, 'index.css') });
    });
    assert.equal((await through(files, minify())).length, 2);
  });
});

describe('a gulp plugin between two processors', () => {
  const pages = () => [vinyl('a.md', '---\ndate: 2031-03-01\n---\n[b](b.md)'), vinyl('b.md', '# B')];

  it('does not cut off the settings by cloning files', async () => {
    for (const deep of [true, false]) {
      const clone = new Transform({
        objectMode: true,
        transform: (file, _encoding, done) => done(null, file.clone({ deep })),
      });
      const files = await through(pages(), markdown({ site }), clone, feed());
      assert.match(textOf(files, 'feed.xml'), /<title>Field Notes<\/title>/);
    }
  });

  it('moves the URL of a page that it renames, and the links to it', async () => {
    const move = rename((parts) => ({ ...parts, dirname: `notes/${parts.dirname}` }));
    const files = await through(pages(), markdown({ site }), move, sitemap());
    assert.equal(files[1].page.url, '/notes/b/');
    assert.match(textOf(files, 'sitemap.xml'), /example\.org\/notes\/b\//);
    assert.match(textOf(files, 'notes/a/index.html'), /href="\/notes\/b\/"/);
  });

  it('gives front matter through file.data, before or after the page is made', async () => {
    const more = () =>
      data((file) => (String(file.contents).includes('B') ? { draft: true } : { title: 'New' }));
    for (const streams of [
      [more(), markdown()],
      [markdown(), more(), copy()],
    ]) {
      const files = await through(pages(), ...streams);
      assert.deepEqual(
        files.map((file) => file.page.title),
        ['New'],
      );
    }
  });
});
