import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate as turn } from 'node:timers/promises';
import { createStep } from '@millrace/core/host';
import { markdown } from '@millrace/markdown';
import { makeFolder } from '@millrace/testing';
import data from 'gulp-data';
import { packages, processors } from './support/processors.js';
import { content, gulps } from './support/sites.js';
import { cwd, nameOf, numbered, slowConsumer, through, vinyl } from './support/streams.js';

const require = createRequire(import.meta.url);
const folder = makeFolder({
  ...content,
  'templates/base.html': '$content',
  'templates/post.html': '$content',
});
const sources = Object.keys(content);

const read = (version, options, names = sources) =>
  gulps[version].src(names, { cwd: folder, base: path.join(folder, 'content'), ...options });

/** Reads streamed contents as they arrive, as `dest` does. */
async function bytesOf(...streams) {
  const bytes = {};
  for (const stream of streams) stream.on('warning', () => {});
  await pipeline(...streams, new PassThrough({ objectMode: true }), async (files) => {
    for await (const file of files) {
      bytes[nameOf(file)] = file.isStream()
        ? await buffer(file.contents.pipe(new PassThrough()))
        : file.contents;
    }
  });
  return bytes;
}

/** A name that the step works on, where it has any. */
function nameFor({ matches, traits }) {
  if (traits.only) return undefined;
  const names = ['kiln.md', 'a.css', 'a.jpg', 'a.html', 'a.txt'];
  return names.find((name) => matches(name, { source: `content/${name}`, relative: name }));
}

describe('the workspace', () => {
  it('has processors to test', () => {
    const names = processors.map(({ name }) => name);
    for (const name of ['markdown', 'template', 'exif', 'watermark', 'merge'])
      assert.ok(names.includes(name));
  });

  for (const { manifest, folder: home, exports, processors: own } of packages) {
    if (own.length === 0) continue;
    it(`${manifest.name} is a gulp plugin to import and to require`, () => {
      const required = require(path.join(home, manifest.exports['.'].default));
      assert.ok(manifest.keywords.includes('gulpplugin'));
      for (const [name, processor] of own) assert.equal(required[name], processor);
      const [, namesake] = own.find(([name]) => manifest.name === `@millrace/${name}`) ?? [];
      if (namesake) assert.deepEqual([exports.default, required.default], [namesake, namesake]);
    });
  }
});

for (const { name, processor, options, open } of processors) {
  const step = createStep(processor.definition, options);
  const matched = nameFor(step);
  const isPluginError = (error) => error.constructor.name === 'PluginError' && error.plugin === step.name;

  describe(`${name} as a gulp plugin`, () => {
    it('passes null files and directories on, as they are', async () => {
      const files = ['a.md', 'a.jpg', 'a.css', 'a.html'].map((each) => vinyl(each, null));
      files.push(vinyl('folder.md', null, { stat: { isDirectory: () => true } }));
      const output = await through(files, open());
      for (const [index, file] of files.entries()) {
        assert.equal(output[index], file);
        assert.deepEqual([file.contents, file.history.length], [null, 1]);
      }
    });

    it('ends when it is given nothing', async () => {
      for (const file of await through([], open())) assert.ok(file.origin.madeBy);
    });

    it('gives the same bytes for buffers and for streams, from gulp 5 and gulp 4', async () => {
      const run = (version, more) => bytesOf(read(version, { encoding: false, ...more }), markdown(), open());
      const expected = await run(5);
      assert.ok(Object.keys(expected).length >= sources.length);
      assert.deepEqual(await run(5, { buffer: false }), expected);
      assert.deepEqual(await run(4, { buffer: false }), expected);
    });

    it('keeps the order of many files before a slow consumer', async () => {
      const names = numbered(120).reverse();
      const files = names.map((each) => vinyl(`${each}.md`, `# ${each}`, { mark: each }));
      const output = await through(files, markdown(), open());
      assert.deepEqual(
        output.flatMap((file) => file.mark ?? []),
        names,
      );
    });

    if (!step.traits.wholeSite && !processor.definition.end) {
      it('stops reading while nothing reads from it', async () => {
        let given = 0;
        const source = Readable.from(
          (function* () {
            for (; given < 400; given++) yield vinyl(`${given}.bin`, 'x');
          })(),
        );
        const stream = source.pipe(open());
        for (let turns = 0; turns < 50; turns++) await turn();
        assert.ok(given > 0 && given < 100, `read ${given} files`);
        const output = [];
        await pipeline(stream, slowConsumer(output));
        assert.equal(output.length, 400);
      });
    }

    it('keeps what gulp-data put in file.data', async () => {
      const output = await through(read(5, { encoding: false }), data({ glaze: 'ash' }), markdown(), open());
      const kept = output.filter((file) => !file.origin.madeBy);
      assert.ok(kept.length >= sources.length - 1);
      for (const file of kept) assert.equal(file.data.glaze, 'ash', nameOf(file));
    });

    if (matched && (processor.definition.file || processor.definition.end)) {
      it('fails with a PluginError that names a file which cannot be read', async () => {
        const contents = new Readable({ read: () => contents.destroy(new Error('The disk is gone.')) });
        await assert.rejects(through([vinyl(matched, contents)], open()), (error) => {
          assert.ok(isPluginError(error), error.stack);
          assert.equal(error.fileName, path.join(cwd, 'content', matched));
          assert.match(error.message, /The disk is gone/);
          return true;
        });
      });
    }

    it("names the option when gulp 5's src() has damaged a photo", async () => {
      await assert.rejects(through(read(5, {}, ['content/pot.jpg']), open()), (error) => {
        assert.ok(isPluginError(error), error.stack);
        assert.match(error.message, /^content\/pot\.jpg: .*\{ encoding: false \}/);
        return true;
      });
    });

    it('refuses what is not a file', async () => {
      await assert.rejects(
        through(['text'], open()),
        (error) => isPluginError(error) && /vinyl/.test(error.message),
      );
    });

    it('refuses wrong options by name, at once', () => {
      const naming = (key) => (error) => isPluginError(error) && error.message.includes(key);
      assert.throws(() => open({ include: 3 }), naming('"include"'));
      if (processor.definition.options) assert.throws(() => open({ glazing: true }), naming('"glazing"'));
    });
  });
}
