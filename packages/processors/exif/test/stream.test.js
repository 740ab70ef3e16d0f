import assert from 'node:assert/strict';
import { attachPixels, defineProcessor, pixelsOf } from '@millrace/core';
import * as exported from '@millrace/exif';
import { readMetadata, withMetadata } from '@millrace/photo-metadata';
import { makeFolder, throughStreams } from '@millrace/testing';
import { LOCATION, picture, run, tagged } from './photos.js';

const { exif } = exported;
const jpeg = () => picture().jpeg().toBuffer();
const step = (file) => defineProcessor({ name: 'earlier', include: ['*'], file })();

describe('exif: in a stream', () => {
  it('exports the processor alone', () => {
    assert.deepEqual(Object.keys(exported).sort(), ['default', 'exif']);
  });

  it('describes the photo to layouts', async () => {
    const photo = tagged(jpeg(), {
      Make: 'NIKON CORPORATION',
      Model: 'NIKON D70',
      LensModel: '50mm f/1.8',
      DateTimeOriginal: '2031:03:01 10:00:00',
      ExposureTime: '1/250',
      FNumber: 2.8,
      ISO: 200,
      ImageDescription: 'OLYMPUS DIGITAL CAMERA',
      'XMP:Description': 'Salt & "ash"',
      'Orientation#': 6,
    });
    const { file } = await run('A.JPG', photo, { site: { author: 'Ada', timezone: 'Europe/Paris' } });
    assert.deepEqual(file.data, {
      camera: 'NIKON D70',
      lens: '50mm f/1.8',
      exposure: { time: 0.004, fNumber: 2.8, iso: 200 },
      date: new Date('2031-03-01T09:00Z'),
      caption: 'Salt & "ash"',
      artist: 'Ada',
      copyright: '2031 Ada',
      width: 32,
      height: 48,
    });
    assert.deepEqual(file.image, { width: 32, height: 48, type: 'image/jpeg' });
  });

  for (const format of ['jpeg', 'png', 'webp', 'tiff', 'avif', 'gif']) {
    it(`gives the size of a turned ${format} as it is displayed`, async () => {
      const photo = picture().withMetadata({ orientation: 8 })[format]().toBuffer();
      const [width, height] = format === 'gif' ? [48, 32] : [32, 48];
      assert.deepEqual((await run(`a.${format}`, photo)).file.image, {
        width,
        height,
        type: `image/${format}`,
      });
    });

    it(`names a truncated ${format}`, async () => {
      const whole = await picture()[format]().toBuffer();
      const cut = whole.subarray(0, Math.floor(whole.length * 0.8));
      await assert.rejects(run(`cut.${format}`, cut), new RegExp(`content/cut\\.${format}: .*truncated`));
    });
  }

  it('lets what an earlier step said stand', async () => {
    const image = { width: 48, height: 32, type: 'image/jpeg', role: 'variant' };
    const earlier = step((file) => void Object.assign(file, { image, data: { caption: 'Mine' } }));
    const { file } = await run('a.jpg', tagged(jpeg(), { ImageDescription: 'Theirs' }), {}, [earlier]);
    assert.deepEqual([file.data.caption, file.image], ['Mine', image]);
  });

  it('treats a stand-in for pending pixels as it would the real file, and hands the pixels on', async () => {
    const real = await tagged(jpeg(), {
      ...LOCATION,
      Model: 'Kiln',
      DateTimeOriginal: '2031:03:01 10:00:00',
    });
    const standIn = withMetadata(await picture().resize(1, 1).jpeg().toBuffer(), readMetadata(real));
    const encoding = { format: 'jpeg', options: {} };
    const pixels = {
      data: Buffer.alloc(48 * 32),
      width: 48,
      height: 32,
      channels: 1,
      encoding,
      pending: true,
    };
    const earlier = step((file) => attachPixels(file.contents, pixels));
    const [fast, plain] = [await run('a.jpg', standIn, undefined, [earlier]), await run('a.jpg', real)];
    assert.equal(pixelsOf(fast.file.contents), pixels);
    assert.deepEqual([fast.file.data, fast.file.image], [plain.file.data, plain.file.image]);
    assert.deepEqual({ ...readMetadata(fast.bytes), width: 48, height: 32 }, readMetadata(plain.bytes));
  });

  it('names a file that is no image, and the cause', async () => {
    await assert.rejects(run('a.jpg', 'Some notes'), /content\/a\.jpg: .*not an image/);
    await assert.rejects(run('a.png', ''), /content\/a\.png: .*empty/);
    await assert.rejects(run('a.jpg', 'version https://git-lfs.github.com/spec/v1\n'), /git lfs pull/);
  });

  it('goes by what a photo is, not by its name', async () => {
    const { file } = await run('a.jpg', picture().png().toBuffer());
    assert.deepEqual([file.image.type, file.data.artist], ['image/png', 'Sam Example']);
  });

  it('passes other files along', async () => {
    assert.equal(String((await run('notes.txt', 'Some notes')).bytes), 'Some notes');
  });

  it("names the option when gulp's decoding has damaged a photo", async () => {
    const folder = makeFolder({ 'content/a.jpg': await jpeg() });
    await assert.rejects(throughStreams(folder, [exif()], { encoding: 'utf8' }), /a\.jpg.*encoding: false/);
  });
});
