import assert from 'node:assert/strict';
import { crc32 } from 'node:zlib';
import { Catalog, recordOfFile, Snapshot } from '@millrace/core/host';
import resize from '@millrace/resize';
import {
  AUTHORSHIP,
  animatedPng,
  animation,
  colourAt,
  isNear,
  LOCATION,
  oriented,
  PLACE,
  plain,
  run,
  sharp,
  tagged,
  tagsOf,
  textured,
} from '@millrace/testing/photos';

async function shapesOf(outputs) {
  const shapes = {};
  for (const [name, contents] of Object.entries(outputs)) {
    const { width, height, format } = await sharp(contents).metadata();
    shapes[name] = `${format} ${width}x${height}`;
  }
  return shapes;
}

const jpeg = (width, height) => plain(width, height).jpeg().toBuffer();

describe('resize', () => {
  describe('sizes and formats', () => {
    it('fits within a width and a height, and never enlarges', async () => {
      const photos = { 'wide.jpg': await jpeg(600, 300), 'TALL.JPEG': await jpeg(300, 600) };
      photos['small.jpg'] = await jpeg(50, 40);
      const { outputs } = await run(photos, [resize({ width: 200, height: 150 })]);
      assert.deepEqual(await shapesOf(outputs), {
        'TALL.JPEG': 'jpeg 75x150',
        'small.jpg': 'jpeg 50x40',
        'wide.jpg': 'jpeg 200x100',
      });
    });

    it('is 1600 wide when given no size, and keeps a sliver one pixel high', async () => {
      const { outputs } = await run({ 'a.jpg': await jpeg(6400, 1) }, [resize()]);
      assert.deepEqual(await shapesOf(outputs), { 'a.jpg': 'jpeg 1600x1' });
    });

    it('makes each width in each format once, and gathers them into a picture', async () => {
      const step = resize({ widths: [40, 100, 900], formats: ['avif', 'webp', 'jpeg'], sizes: '50vw' });
      const { outputs, files } = await run({ 'a.jpg': await jpeg(100, 50), 'b.txt': 'text' }, [step]);
      const { 'b.txt': text, ...images } = outputs;
      assert.equal(String(text), 'text');
      assert.deepEqual(await shapesOf(images), {
        'a-40w.avif': 'heif 40x20',
        'a-40w.jpg': 'jpeg 40x20',
        'a-40w.webp': 'webp 40x20',
        'a.avif': 'heif 100x50',
        'a.jpg': 'jpeg 100x50',
        'a.webp': 'webp 100x50',
      });
      const catalog = new Catalog(new Snapshot(files.map((file) => recordOfFile(file, '', undefined))));
      const [{ url, width, height, srcset, sizes, sources }] = catalog.photosIn('content');
      assert.deepEqual([url, width, height, sizes], ['/a.jpg', 100, 50, '50vw']);
      assert.equal(srcset, '/a-40w.jpg 40w, /a.jpg 100w');
      assert.deepEqual(sources, [
        { type: 'image/avif', srcset: '/a-40w.avif 40w, /a.avif 100w' },
        { type: 'image/webp', srcset: '/a-40w.webp 40w, /a.webp 100w' },
      ]);
    });

    it('offers a WebP source before the JPEG made from it', async () => {
      const photos = { 'a.webp': await plain(100, 50).webp().toBuffer() };
      const { files } = await run(photos, [resize({ formats: ['jpeg', 'source'] })]);
      const catalog = new Catalog(new Snapshot(files.map((file) => recordOfFile(file, '', undefined))));
      const [{ url, sources }] = catalog.photosIn('content');
      assert.deepEqual([url, ...sources.map(({ type }) => type)], ['/a.webp', 'image/webp', 'image/jpeg']);
    });

    it('goes by what a file is, and gives no two outputs one name', async () => {
      const photos = { 'a.jpg': await plain(100, 50).png().toBuffer() };
      const { outputs } = await run(photos, [resize({ formats: ['source', 'jpeg'] })]);
      assert.deepEqual(await shapesOf(outputs), { 'a-jpeg.jpg': 'jpeg 100x50', 'a.jpg': 'png 100x50' });
    });

    it('does not re-encode a file that needs no change', async () => {
      const photos = {};
      for (const format of ['jpeg', 'png', 'webp', 'gif', 'avif']) {
        photos[`a.${format}`] = await textured(60, 40).toFormat(format).toBuffer();
      }
      const { outputs } = await run(photos, [resize({ width: 60, quality: 20 })]);
      assert.deepEqual(outputs, photos);
    });

    it('follows quality, given once or by format', async () => {
      const photos = { 'a.jpg': await textured(300, 200).jpeg().toBuffer() };
      const at = async (quality) => (await run(photos, [resize({ width: 200, quality })])).outputs['a.jpg'];
      assert.ok((await at(30)).length < (await at(90)).length / 2);
      assert.deepEqual(await at({ jpeg: 30, webp: 90 }), await at(30));
    });

    it('turns a TIFF into a JPEG that keeps its authorship and not its location', async () => {
      const tiff = await tagged(await plain(100, 50).tiff().toBuffer(), ...AUTHORSHIP, ...LOCATION);
      const { outputs } = await run({ 'a.tif': tiff }, [resize()]);
      assert.deepEqual(await shapesOf(outputs), { 'a.jpg': 'jpeg 100x50' });
      assert.equal((await tagsOf(outputs['a.jpg']))['EXIF:Copyright'], 'Kiln & Co');
      assert.ok(!outputs['a.jpg'].includes(PLACE));
    });

    it('publishes the original only when asked', async () => {
      const photo = await jpeg(100, 50);
      const { outputs, files } = await run({ 'a.jpg': photo }, [resize({ width: 50, original: true })]);
      assert.deepEqual(outputs['a-original.jpg'], photo);
      assert.deepEqual(
        files.map(({ image }) => `${image.role} ${image.width}`),
        ['main 50', 'original 100'],
      );
    });
  });

  describe('the picture', () => {
    for (const orientation of [1, 2, 3, 4, 5, 6, 7, 8]) {
      it(`comes out upright from orientation ${orientation}`, async () => {
        const photos = { 'a.jpg': await oriented(orientation) };
        const { outputs } = await run(photos, [resize({ widths: [200, 400] })]);
        assert.deepEqual(await shapesOf(outputs), { 'a-200w.jpg': 'jpeg 200x100', 'a.jpg': 'jpeg 400x200' });
        for (const contents of Object.values(outputs)) {
          assert.equal((await sharp(contents).metadata()).orientation ?? 1, 1);
          assert.ok(isNear(await colourAt(contents, 10, 10), [255, 0, 0]));
        }
      });
    }

    for (const profile of ['p3', 'cmyk']) {
      it(`looks the same from a ${profile} profile, in every format`, async () => {
        const source = plain(100, 50, '#c8643c').withIccProfile(profile);
        const photo = await (profile === 'cmyk' ? source.toColourspace('cmyk') : source).jpeg().toBuffer();
        const step = resize({ width: 50, formats: ['jpeg', 'png', 'webp', 'avif'] });
        const { outputs } = await run({ 'a.jpg': photo }, [step]);
        for (const [name, contents] of Object.entries(outputs)) {
          assert.ok(isNear(await colourAt(contents, 9, 9), await colourAt(photo, 9, 9), 4), name);
          const { icc } = await sharp(contents).metadata();
          assert.deepEqual(icc, profile === 'p3' ? (await sharp(photo).metadata()).icc : undefined, name);
        }
      });
    }

    it('reads grey and 16-bit pictures', async () => {
      const grey = (space, channels) =>
        plain(100, 50, '#808080', channels).toColourspace(space).png().toBuffer();
      const photos = {
        'a.png': await grey('b-w'),
        'b.png': await grey('grey16', 4),
        'c.png': await grey('rgb16'),
      };
      const { outputs } = await run(photos, [resize({ width: 50 })]);
      for (const name of Object.keys(photos)) {
        assert.ok(isNear(await colourAt(outputs[name], 9, 9), [128, 128, 128], 2), name);
      }
    });

    it('keeps transparency, or puts it on white for JPEG', async () => {
      const photo = await plain(100, 50, '#00000000', 4).png().toBuffer();
      const { outputs } = await run({ 'a.png': photo }, [resize({ width: 50, formats: ['source', 'jpg'] })]);
      assert.equal((await colourAt(outputs['a.png'], 9, 9))[3], 0);
      assert.deepEqual(await colourAt(outputs['a.jpg'], 9, 9), [255, 255, 255]);
    });

    it('passes an animated PNG whole, with a warning', async () => {
      const photos = { 'a.png': await animatedPng() };
      const { outputs, warnings } = await run(photos, [resize({ width: 100 })]);
      assert.deepEqual(outputs, photos);
      assert.match(warnings[0].message, /animated PNG/);
    });

    it('keeps an animation, and writes no format that would still it', async () => {
      const step = resize({ widths: [60, 150], formats: ['source', 'webp', 'avif', 'jpeg'] });
      const { outputs } = await run({ 'a.gif': await animation() }, [step]);
      assert.deepEqual(Object.keys(outputs), ['a-60w.gif', 'a-60w.webp', 'a.gif', 'a.webp']);
      for (const [name, contents] of Object.entries(outputs)) {
        const { height, pages, delay, loop } = await sharp(contents).metadata();
        assert.deepEqual(
          [height, pages, delay, loop],
          [name.includes('60w') ? 40 : 100, 3, [100, 200, 300], 4],
        );
      }
    });
  });

  it('keeps the colours of a picture that names Display P3 by number', async () => {
    const bare = await plain(80, 40, '#de2e1e').png().toBuffer();
    const chunk = Buffer.from('\0\0\0\x04cICP\x0c\x0d\0\x01....', 'latin1');
    chunk.writeUInt32BE(crc32(chunk.subarray(4, 12)), 12);
    const photo = Buffer.concat([bare.subarray(0, 33), chunk, bare.subarray(33)]);
    const { outputs } = await run({ 'a.png': photo }, [resize({ width: 40, formats: ['png'] })]);
    assert.ok(isNear(await colourAt(outputs['a.png'], 5, 5), [241, 0, 0]));
  });

  describe('metadata', () => {
    for (const format of ['jpeg', 'png', 'webp', 'avif']) {
      it(`from ${format}, authorship is in every output and location in none`, async () => {
        const photo = await tagged(
          await plain(80, 40).toFormat(format).toBuffer(),
          ...AUTHORSHIP,
          ...LOCATION,
        );
        const step = resize({ widths: [40, 80], formats: ['jpeg', 'png', 'webp', 'avif'], original: true });
        const { outputs } = await run({ [`a.${format}`]: photo }, [step]);
        assert.ok(Object.keys(outputs).length >= 8);
        for (const [name, contents] of Object.entries(outputs)) {
          const tags = await tagsOf(contents);
          const kept = [tags['EXIF:Artist'], tags['EXIF:Copyright'], tags['XMP:Title']];
          assert.deepEqual(
            kept,
            ['Zoë Example', 'Kiln & Co', name.includes('40w') ? undefined : 'Blue pot'],
            name,
          );
          assert.doesNotMatch(Object.keys(tags).join(), /GPS/, name);
          assert.ok(!contents.includes(PLACE), name);
        }
      });
    }

    it('removes the location from a photo that fits without touching its image data', async () => {
      const bare = await textured(80, 40).jpeg().toBuffer();
      const { outputs } = await run({ 'a.jpg': await tagged(bare, ...LOCATION) }, [resize()]);
      assert.ok(outputs['a.jpg'].includes(bare.subarray(bare.indexOf('ffda', 0, 'hex'))));
      assert.ok(!outputs['a.jpg'].includes(PLACE));
    });

    it('removes the location from a GIF', async () => {
      const photo = await tagged(await animation(), 'XMP:GPSLatitude=51.5 N', 'XMP:Rights=Kiln & Co');
      const { outputs } = await run({ 'a.gif': photo }, [resize({ widths: [100, 300] })]);
      for (const contents of Object.values(outputs)) {
        assert.ok(!contents.includes('GPSLatitude'));
        assert.equal((await tagsOf(contents))['XMP:Rights'], 'Kiln & Co');
      }
    });

    it('carries a credit that is only in IPTC into a format without IPTC', async () => {
      const photo = await tagged(await jpeg(80, 40), 'IPTC:CopyrightNotice=Kiln & Co');
      const { outputs } = await run({ 'a.jpg': photo }, [resize({ formats: ['webp'] })]);
      assert.equal((await tagsOf(outputs['a.webp']))['EXIF:Copyright'], 'Kiln & Co');
    });

    it('keeps the location when asked', async () => {
      const photo = await tagged(await jpeg(80, 40), ...LOCATION);
      const { outputs } = await run({ 'a.jpg': photo }, [resize({ width: 40, keepLocation: true })]);
      const tags = await tagsOf(outputs['a.jpg']);
      assert.deepEqual([tags['EXIF:GPSLatitude'], tags['XMP:GPSLatitude']], [51.5, 51.5]);
    });

    it('leaves no second orientation in XMP to turn the photo again', async () => {
      const photo = await tagged(await oriented(6), 'XMP-tiff:Orientation#=6');
      const { outputs } = await run({ 'a.jpg': photo }, [resize({ width: 100 })]);
      assert.equal((await tagsOf(outputs['a.jpg']))['XMP:Orientation'] ?? 1, 1);
    });
  });

  describe('bad input', () => {
    it('names a truncated JPEG, even one that would fit as it is', async () => {
      const whole = await textured(300, 200).jpeg().toBuffer();
      for (const width of [100, 300]) {
        const photos = { 'cut.jpg': whole.subarray(0, whole.length / 2) };
        await assert.rejects(run(photos, [resize({ width })]), /content\/cut\.jpg: .*truncated/);
      }
    });

    it('only warns of stray bytes, which viewers skip', async () => {
      const whole = await textured(300, 200).jpeg().toBuffer();
      const at = whole.indexOf('ffda', 0, 'hex');
      const photo = Buffer.concat([whole.subarray(0, at), Buffer.from('stray'), whole.subarray(at)]);
      const { outputs, warnings } = await run({ 'a.jpg': photo }, [resize({ width: 150 })]);
      assert.deepEqual(await shapesOf(outputs), { 'a.jpg': 'jpeg 150x100' });
      assert.match(warnings[0].message, /faults/);
    });

    it('names text, an empty file or an SVG called .jpg', async () => {
      for (const contents of [
        'hello',
        '',
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
      ]) {
        await assert.rejects(
          run({ 'a.jpg': contents }, [resize()]),
          /content\/a\.jpg: This is not a readable/,
        );
      }
    });

    it('refuses an image over the pixel limit from its header alone', async () => {
      const photo = await jpeg(16, 16);
      const size = photo.indexOf('ffc0', 0, 'hex') + 5;
      photo.writeUInt16BE(30_000, size);
      photo.writeUInt16BE(30_000, size + 2);
      await assert.rejects(run({ 'a.jpg': photo }, [resize()]), /a\.jpg: .*30000 × 30000.*"pixelLimit"/);
    });

    it('says when a format cannot hold a picture', async () => {
      const step = resize({ width: 20_000, formats: ['webp'] });
      await assert.rejects(run({ 'a.jpg': await jpeg(17_000, 8) }, [step]), /a\.jpg: WebP .*16383/);
    });

    it("names gulp's encoding option when src() has damaged the photo", async () => {
      const running = run({ 'a.jpg': await jpeg(80, 40) }, [resize()], { src: { encoding: 'utf8' } });
      await assert.rejects(running, /encoding: false/);
    });
  });
});
