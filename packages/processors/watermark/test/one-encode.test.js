import assert from 'node:assert/strict';
import { pixelsOf } from '@millrace/core';
import { createStep, createVinyl, Disk, runFileHook, Trace, toSiteSettings } from '@millrace/core/host';
import exif from '@millrace/exif';
import resize from '@millrace/resize';
import { makeFolder } from '@millrace/testing';
import { AUTHORSHIP, animation, LOCATION, run, sharp, tagged, textured } from '@millrace/testing/photos';
import watermark from '@millrace/watermark';

const site = { author: 'Sam Example' };

/** Runs steps as the engine does, telling resize that its pixels will be redrawn. */
async function runAsEngine(photos, recipes) {
  const root = makeFolder();
  const host = {
    root,
    input: 'content',
    output: '',
    site: toSiteSettings(site),
    data: {},
    drafts: false,
    clock: new Date(),
    disk: new Disk(root),
    willBeRedrawn: () => true,
  };
  let files = Object.entries(photos).map(([relative, contents]) => {
    const origin = { source: `content/${relative}`, relative };
    return createVinyl({
      cwd: root,
      base: `${root}/content`,
      path: `${root}/${origin.source}`,
      contents,
      origin,
      data: {},
    });
  });
  const pending = new Set();
  for (const [processor, options] of recipes) {
    const step = createStep(processor.definition, options);
    files = (await Promise.all(files.map((file) => runFileHook(step, file, host, new Trace())))).flat();
    for (const file of files) if (pixelsOf(file.contents)?.pending) pending.add(file.extname);
  }
  return { files, pending };
}

const describeAll = (files) =>
  Object.fromEntries(
    files.map(({ relative, contents, data, image }) => [relative, { contents, data, image }]),
  );

describe('resize, exif and watermark together', () => {
  let photos;
  before(async () => {
    const turned = await textured(160, 240)
      .withMetadata({ orientation: 6 })
      .withIccProfile('p3')
      .jpeg()
      .toBuffer();
    photos = {
      'tagged.jpg': await tagged(turned, ...AUTHORSHIP, ...LOCATION, 'IPTC:By-line=Sam'),
      'clear.png': await textured(240, 160).ensureAlpha(0.5).png().toBuffer(),
      'uncredited.jpg': await tagged(await textured(130, 80).jpeg().toBuffer(), 'Model=Box', 'XMP:Title=Pot'),
      'moving.webp': await animation('webp'),
    };
  });

  it('cost one lossy encode', async () => {
    const source = await textured(640, 480).jpeg({ quality: 95 }).toBuffer();
    const steps = [resize({ width: 320, quality: 70 }), exif({ site }), watermark()];
    const { outputs } = await run({ 'a.jpg': source }, steps);
    const direct = await sharp(source).resize(320).jpeg({ quality: 70 }).toBuffer();
    const band = (contents, top) =>
      sharp(contents).extract({ left: 0, top, width: 320, height: 120 }).raw().toBuffer();
    assert.ok((await band(outputs['a.jpg'], 0)).equals(await band(direct, 0)));
    assert.ok(!(await band(outputs['a.jpg'], 120)).equals(await band(direct, 120)));
  });

  it('mark every format with the copyright that exif has just set', async () => {
    const source = { 'a.png': await textured(240, 160).png().toBuffer() };
    const first = () => [resize({ width: 200, formats: ['jpeg', 'png', 'webp', 'avif'] }), exif({ site })];
    const unmarked = (await run(source, first())).outputs;
    const marked = (await run(source, [...first(), watermark()])).outputs;
    const decoded = (contents) => sharp(contents).raw().toBuffer();
    for (const name of ['a.jpg', 'a.png', 'a.webp', 'a.avif']) {
      assert.ok(!(await decoded(marked[name])).equals(await decoded(unmarked[name])), name);
    }
  });

  const sizes = { widths: [60, 120], formats: ['jpeg', 'png', 'webp', 'avif'], original: true };
  const chains = {
    'with exif': [
      [resize, sizes],
      [exif, {}],
      [watermark, {}],
    ],
    'without exif': [
      [resize, sizes],
      [watermark, { quality: 50 }],
    ],
    'when only watermark removes the location': [
      [resize, { ...sizes, keepLocation: true }],
      [watermark, {}],
    ],
  };
  for (const [name, recipes] of Object.entries(chains)) {
    it(`give the same files whether or not resize skips its encode, ${name}`, async () => {
      const streams = recipes.map(([processor, options]) => processor({ ...options, site }));
      const expected = describeAll((await run(photos, streams)).files);
      sharp.concurrency(4);
      const { files, pending } = await runAsEngine(photos, recipes);
      for (const ending of ['.jpg', '.png', '.webp', '.avif']) assert.ok(pending.has(ending));
      const actual = describeAll(files);
      assert.deepEqual(Object.keys(actual).sort(), Object.keys(expected).sort());
      for (const [path, { contents, data, image }] of Object.entries(actual)) {
        assert.ok(contents.equals(expected[path].contents), path);
        assert.deepEqual([data, image], [expected[path].data, expected[path].image]);
        assert.equal(pixelsOf(contents), undefined);
      }
    });
  }
});
