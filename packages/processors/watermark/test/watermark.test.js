import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { editExif, withMetadata } from '@millrace/photo-metadata';
import resize from '@millrace/resize';
import { makeFolder, runNode } from '@millrace/testing';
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
import watermark from '@millrace/watermark';

/** The box in which two pictures differ clearly, or undefined. */
async function changeBetween(before, after, page = 0) {
  const read = (contents) =>
    sharp(contents, { autoOrient: true, page }).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const [a, b] = [await read(before), await read(after)];
  let box;
  for (let at = 0; at < a.data.length; at++) {
    if (Math.abs(a.data[at] - b.data[at]) < 90) continue;
    const [x, y] = [Math.floor(at / 3) % a.info.width, Math.floor(at / 3 / a.info.width)];
    box ??= { left: x, top: y, right: x };
    box = { left: Math.min(box.left, x), top: box.top, right: Math.max(box.right, x), bottom: y };
  }
  return box && { ...box, width: box.right - box.left + 1, height: box.bottom - box.top + 1 };
}

const png = (background = 'navy', width = 600, height = 400) =>
  plain(width, height, background).png().toBuffer();

async function mark(photo, options, others) {
  const { outputs, warnings } = await run({ 'a.png': photo }, [watermark(options)], { others });
  return { marked: outputs['a.png'], warnings, box: await changeBetween(photo, outputs['a.png']) };
}

describe('watermark', () => {
  describe('what is marked', () => {
    it('draws the sign and the copyright, and the sign only once', async () => {
      const { marked } = await mark(await png(), { text: '© Kiln & Co' });
      for (const notice of ['Kiln & Co', '© Kiln & Co', 'Copyright (c) Kiln & Co']) {
        const result = await mark(await tagged(await png(), `EXIF:Copyright=${notice}`));
        assert.ok(result.box);
        assert.equal(await changeBetween(marked, result.marked), undefined, notice);
      }
    });

    it('leaves alone a photo with no copyright or one of spaces', async () => {
      const blank = await plain(600, 400)
        .withExif({ IFD0: { Copyright: '    ' } })
        .jpeg()
        .toBuffer();
      const photos = { 'a.png': await png(), 'b.jpg': blank };
      const { outputs, files } = await run(photos, [watermark()]);
      assert.deepEqual(outputs, photos);
      assert.deepEqual(files[0].image, { width: 600, height: 400, type: 'image/png', role: 'main' });
    });

    it('leaves an icon alone', async () => {
      const icon = await png('navy', 16, 16);
      const { marked, warnings } = await mark(icon, { text: 'Kiln' });
      assert.deepEqual([marked, warnings], [icon, []]);
    });

    it('leaves an animated PNG whole, with a warning', async () => {
      const photo = await animatedPng();
      const { marked, warnings } = await mark(photo, { text: 'Kiln' });
      assert.deepEqual(marked, photo);
      assert.match(warnings[0].message, /animated PNG/);
    });

    it('leaves the original from resize alone', async () => {
      const photo = await png();
      const steps = [resize({ width: 300, original: true }), watermark({ text: 'Kiln' })];
      assert.deepEqual((await run({ 'a.png': photo }, steps)).outputs['a-original.png'], photo);
    });

    for (const format of ['jpeg', 'png', 'webp', 'avif', 'gif', 'tiff']) {
      it(`marks a ${format} once, however often it is run`, async () => {
        const name = `a.${format}`;
        const photo = await plain(200, 120, 'navy').toFormat(format).toBuffer();
        const once = (await run({ [name]: photo }, [watermark({ text: 'Kiln' })])).outputs;
        assert.ok(await changeBetween(photo, once[name]));
        assert.deepEqual((await run(once, [watermark({ text: 'Other' })])).outputs, once);
        const smaller = (await run(once, [resize({ width: 150 })])).outputs;
        assert.deepEqual((await run(smaller, [watermark({ text: 'Other' })])).outputs, smaller);
      });
    }
  });

  describe('the mark', () => {
    for (const orientation of [1, 2, 3, 4, 5, 6, 7, 8]) {
      it(`is at the displayed bottom right from orientation ${orientation}`, async () => {
        const photo = await oriented(orientation);
        const { outputs } = await run({ 'a.jpg': photo }, [watermark({ text: 'Kiln' })]);
        const { left, top } = await changeBetween(photo, outputs['a.jpg']);
        assert.ok(left > 350 && top > 170);
        assert.equal((await sharp(outputs['a.jpg']).metadata()).orientation ?? 1, 1);
        assert.ok(isNear(await colourAt(outputs['a.jpg'], 10, 10), [255, 0, 0]));
      });
    }

    it('stands out on white, grey and black', async () => {
      for (const ground of ['white', '#999', '#777', 'black']) {
        const { box } = await mark(await png(ground, 1200, 800), { text: '© Kiln & Co' });
        assert.ok(box.width > 100 && box.height > 14, ground);
      }
    });

    it('follows position, margin, size, colour and opacity', async () => {
      const options = { text: 'I', position: 'top-left', margin: 0.1, size: 0.5, color: 'red', opacity: 0.5 };
      const { marked, box } = await mark(await png('black'), options);
      assert.ok(box.left >= 40 && box.left < 65 && box.top >= 40 && box.top < 60 && box.height > 120);
      assert.deepEqual(await colourAt(marked, box.left + 5, box.top + 50), [128, 0, 0]);
    });

    it('takes a size in pixels per whole step of the shorter side', async () => {
      const heightWith = async (size) =>
        (await mark(await png('navy', 600, 480), { text: 'I', size })).box.height;
      assert.equal(await heightWith({ pixels: 12, per: 100 }), await heightWith(0.1));
    });

    it('wraps and shrinks long text to stay within the margins', async () => {
      for (const text of ['All rights reserved. '.repeat(9), 'W'.repeat(40)]) {
        const { box } = await mark(await png(), { text, size: 0.06 });
        assert.ok(box.left >= 9 && box.right <= 591 && box.bottom <= 391 && box.width > 400);
      }
    });

    it('draws accented Latin, Greek, Cyrillic and markup without a warning', async () => {
      for (const text of ['Zoe\u0308 Łukasz Nguyễn', 'Ελένη Ώρα', 'Женя Ґанок', '</svg>&amp;"']) {
        const { box, warnings } = await mark(await png(), { text });
        assert.ok(box.width > 40, text);
        assert.deepEqual(warnings, []);
      }
    });

    it('is the same on a machine with no fonts', async () => {
      const photo = await png();
      const folder = makeFolder({ 'content/a.png': photo, 'fonts.conf': '<fontconfig/>' });
      const script = `
        import { throughStreams } from '@millrace/testing';
        import watermark from '@millrace/watermark';
        const { files } = await throughStreams(process.argv[1], [watermark({ text: '© Kiln & Co' })]);
        console.log(files[0].contents.toString('base64'));`;
      const { stdout, stderr } = await runNode(['--input-type=module', '--eval', script, folder], {
        cwd: import.meta.dirname,
        env: { FONTCONFIG_FILE: path.join(folder, 'fonts.conf') },
      });
      const { marked, box } = await mark(photo, { text: '© Kiln & Co' });
      assert.ok(box.width > 50);
      assert.deepEqual([stdout.trim(), stderr], [marked.toString('base64'), '']);
    });

    it('warns of letters that the font lacks', async () => {
      const { warnings, box } = await mark(await png(), { text: 'Kiln 陶器' });
      assert.ok(box);
      assert.match(warnings[0].message, /"陶", "器"/);
      assert.equal(warnings[0].file, 'content/a.png');
    });

    it('uses a font of the project', async () => {
      const black = createRequire(import.meta.url).resolve(
        'source-sans/WOFF2/TTF/SourceSans3-Black.ttf.woff2',
      );
      const options = { text: 'I', size: 0.5 };
      const own = await mark(
        await png(),
        { ...options, font: 'a.woff2' },
        { 'a.woff2': fs.readFileSync(black) },
      );
      assert.ok(own.box.width > (await mark(await png(), options)).box.width * 1.4);
    });

    it('draws a PNG or SVG logo at its size', async () => {
      const svg =
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><path d="M0 0h4v2H0" fill="red"/></svg>';
      for (const contents of [svg, await png('red', 40, 20)]) {
        const { box } = await mark(await png(), { logo: 'art/logo', size: 0.25 }, { 'art/logo': contents });
        assert.deepEqual(box, { left: 490, top: 340, right: 589, bottom: 389, width: 100, height: 50 });
      }
    });

    it('is on every frame of an animation', async () => {
      const photo = await animation();
      const { outputs } = await run({ 'a.gif': photo }, [watermark({ text: 'Kiln' })]);
      const { delay, loop } = await sharp(outputs['a.gif']).metadata();
      assert.deepEqual([delay, loop], [[100, 200, 300], 4]);
      for (const page of [0, 1, 2]) assert.ok((await changeBetween(photo, outputs['a.gif'], page)).top > 170);
    });

    it('leaves the rest of a lossless picture exactly as it was', async () => {
      const photo = await textured(300, 200).webp({ lossless: true }).toBuffer();
      const { outputs } = await run({ 'a.webp': photo }, [watermark({ text: 'Kiln' })]);
      const top = (contents) =>
        sharp(contents).extract({ left: 0, top: 0, width: 300, height: 150 }).raw().toBuffer();
      assert.deepEqual(await top(outputs['a.webp']), await top(photo));
    });
  });

  describe('metadata', () => {
    for (const format of ['jpeg', 'png', 'webp', 'avif', 'tiff']) {
      it(`a ${format} keeps authorship and profile and loses its location, marked or not`, async () => {
        const bare = await plain(200, 120).withIccProfile('p3').toFormat(format).toBuffer();
        const photo = await tagged(bare, ...AUTHORSHIP, ...LOCATION);
        for (const minSize of [100, 1000]) {
          const { outputs } = await run({ [`a.${format}`]: photo }, [watermark({ minSize })]);
          const [contents] = Object.values(outputs);
          assert.equal((await changeBetween(photo, contents)) !== undefined, minSize === 100);
          const tags = await tagsOf(contents);
          assert.deepEqual([tags['EXIF:Artist'], tags['EXIF:Copyright']], ['Zoë Example', 'Kiln & Co']);
          assert.deepEqual((await sharp(contents).metadata()).icc, (await sharp(photo).metadata()).icc);
          assert.ok(isNear(await colourAt(contents, 9, 9), await colourAt(photo, 9, 9), 4));
          assert.doesNotMatch(Object.keys(tags).join(), /GPS/);
          assert.ok(!contents.includes(PLACE));
        }
      });
    }

    it('keeps no preview that only the camera maker could find', async () => {
      const preview = await textured(40, 30).jpeg().toBuffer();
      const exif = Buffer.concat([editExif(undefined, { copyright: 'Kiln' }), preview]);
      const photo = withMetadata(await plain(600, 400).jpeg().toBuffer(), { exif });
      const { outputs } = await run({ 'a.jpg': photo }, [watermark()]);
      assert.ok(!outputs['a.jpg'].includes(preview.subarray(-100)));
      assert.equal((await tagsOf(outputs['a.jpg']))['EXIF:Copyright'], 'Kiln');
    });

    it('keeps no thumbnail of the unmarked picture', async () => {
      const thumbnail = await textured(40, 30).jpeg().toBuffer();
      const file = path.join(makeFolder({ 'thumbnail.jpg': thumbnail }), 'thumbnail.jpg');
      const places = ['ThumbnailImage', 'XMP-xmp:ThumbnailImage', 'PhotoshopThumbnail'];
      const photo = await tagged(
        await plain(600, 400).jpeg().toBuffer(),
        ...places.map((tag) => `${tag}<=${file}`),
      );
      assert.ok(photo.includes(thumbnail));
      const { outputs } = await run({ 'a.jpg': photo }, [watermark({ text: 'Kiln' })]);
      assert.ok(!outputs['a.jpg'].includes(thumbnail.subarray(-100)));
      assert.doesNotMatch(Object.keys(await tagsOf(outputs['a.jpg'])).join(), /Thumbnail/);
    });
  });

  describe('bad input', () => {
    it('names a truncated JPEG whether or not it would be marked', async () => {
      const whole = await textured(300, 200).jpeg().toBuffer();
      for (const options of [{}, { text: 'Kiln' }]) {
        const photos = { 'cut.jpg': whole.subarray(0, whole.length / 2) };
        await assert.rejects(run(photos, [watermark(options)]), /content\/cut\.jpg: .*truncated/);
      }
    });

    it('names a logo or font that is missing or unreadable', async () => {
      const photo = await png();
      await assert.rejects(mark(photo, { logo: 'a.svg' }), /a\.svg: This logo does not exist/);
      await assert.rejects(
        mark(photo, { logo: 'a.svg' }, { 'a.svg': 'no' }),
        /a\.svg: .*not a readable image/,
      );
      await assert.rejects(
        mark(photo, { text: 'K', font: 'a.ttf' }),
        /a\.ttf: This font file does not exist/,
      );
      await assert.rejects(
        mark(photo, { text: 'K', font: 'a.ttf' }, { 'a.ttf': 'no' }),
        /not a readable font/,
      );
    });

    it('refuses a wrong colour, and text with a logo', () => {
      assert.throws(() => watermark({ color: 'red"/><x' }), /"color"/);
      assert.throws(() => watermark({ text: 'K', logo: 'a.png' }), /not both/);
    });

    it("names gulp's encoding option when src() has damaged the photo", async () => {
      const running = run({ 'a.png': await png() }, [watermark()], { src: { encoding: 'utf8' } });
      await assert.rejects(running, /encoding: false/);
    });
  });
});
