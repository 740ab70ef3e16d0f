import assert from 'node:assert/strict';
import { exif } from '@millrace/exif';
import sharp from 'sharp';
import { LOCATION, picture, run, tagged, tagsOf } from './photos.js';

const jpeg = () => picture().jpeg().toBuffer();
const TAKEN = { DateTimeOriginal: '2019:12:31 23:30:00' };

async function creditOf(photo, options) {
  const tags = await tagsOf((await run('a.jpg', photo, options)).bytes);
  return [tags['IFD0:Artist'], tags['IFD0:Copyright']];
}

describe('exif: artist and copyright', () => {
  const KINDS = {
    'a.jpg': () => picture().jpeg(),
    'progressive.jpeg': () => picture().jpeg({ progressive: true }),
    'cmyk.jpg': () => picture().toColourspace('cmyk').jpeg(),
    'a.png': () => picture(4).png(),
    'lossy.webp': () => picture().webp(),
    'lossless-alpha.webp': () => picture(4).webp({ lossless: true }),
    'a.avif': () => picture(4).avif({ effort: 0 }),
    'a.tif': () => picture().tiff({ compression: 'lzw' }),
  };

  for (const [name, encode] of Object.entries(KINDS)) {
    it(`stamps a bare ${name} in any script, and leaves its pixels alone`, async () => {
      const before = await encode().toBuffer();
      const { bytes, warnings } = await run(name, before, { artist: 'Zoë 陶', copyright: '© {author} & Co' });
      const [old, tags] = [await tagsOf(before), await tagsOf(bytes)];
      assert.equal(tags['IFD0:Artist'], 'Zoë 陶');
      assert.equal(tags['IFD0:Copyright'], '© Zoë 陶 & Co');
      assert.equal(tags['ExifTool:Warning'], old['ExifTool:Warning']);
      assert.deepEqual(warnings, []);
      assert.deepEqual(await sharp(bytes).raw().toBuffer(), await sharp(before).raw().toBuffer());
    });

    for (const order of name === 'a.jpg' ? ['II', 'MM'] : [name.length % 2 ? 'II' : 'MM']) {
      it(`changes nothing else in ${name} with ${order} byte order, and nothing at all a second time`, async () => {
        const image = name === 'cmyk.jpg' ? encode() : encode().withIccProfile('p3');
        const camera = {
          ExifByteOrder: order,
          Make: 'Kiln',
          'Orientation#': 6,
          'XMP:Title': 'Pot',
          ...TAKEN,
        };
        const before = await tagged(image.toBuffer(), { ...camera, ...LOCATION });
        const { bytes } = await run(name, before);
        const expected = Object.entries(await tagsOf(before)).filter(
          ([key]) => !/GPS|^ExifTool|MediaData/.test(key),
        );
        const tags = Object.entries(await tagsOf(bytes)).filter(([key]) => !/^ExifTool|MediaData/.test(key));
        assert.deepEqual(Object.fromEntries(tags), {
          ...Object.fromEntries(expected),
          'IFD0:Artist': 'Sam Example',
          'IFD0:Copyright': '2019 Sam Example',
        });
        assert.deepEqual(await sharp(bytes).raw().toBuffer(), await sharp(before).raw().toBuffer());
        assert.deepEqual((await run(name, bytes)).bytes, bytes);
        assert.deepEqual((await run(name, bytes, { artist: 'Sam Example', overwrite: true })).bytes, bytes);
      });
    }
  }

  it('keeps the compressed image byte for byte', async () => {
    const bare = await jpeg();
    const { bytes } = await run('a.jpg', tagged(bare, LOCATION));
    assert.deepEqual(bytes.subarray(2 - bare.length), bare.subarray(2));
  });

  it('keeps a maker note readable, though it points into the block around it', async () => {
    // Panasonic's: a signature, then one entry, LensType, whose value follows at an offset from the TIFF header.
    const note = Buffer.from('Panasonic\0\0\0\0\x01\0\x51\0\x02\0\0\0\x0aHERE\0\0\0\0Kiln 50mm\0', 'latin1');
    const tags = { ExifByteOrder: 'MM', Make: 'Panasonic', UserComment: 'x'.repeat(note.length - 8) };
    const before = await tagged(jpeg(), { ...tags, ...LOCATION });
    const at = before.indexOf('ASCII\0\0\0x');
    note.writeUInt32BE(at + 30 - before.indexOf('MM\0*'), 22);
    note.copy(before, at);
    before.writeUInt16BE(0x927c, before.indexOf(Buffer.from([0x92, 0x86, 0, 7])));
    assert.equal((await tagsOf((await run('a.jpg', before)).bytes))['Panasonic:LensType'], 'Kiln 50mm');

    before.writeUInt16BE(0x6f, at + 14);
    assert.equal((await tagsOf(before))['Panasonic:Landmark'], 'Kiln 50mm');
    assert.ok(!(await run('a.jpg', before)).bytes.includes('Kiln 50mm'), 'a landmark is location');
  });

  it("takes the site's author, and the year on the camera's clock", async () => {
    const site = { author: 'Ada', timezone: 'America/Los_Angeles' };
    const photo = tagged(jpeg(), { ...TAKEN, OffsetTimeOriginal: '-11:00' });
    assert.deepEqual(await creditOf(photo, { site, copyright: '{author} - {year}' }), ['Ada', 'Ada - 2019']);
  });

  it("takes the build's year, in the site's zone, for a photo whose clock was never set", async () => {
    const epoch = process.env.SOURCE_DATE_EPOCH;
    process.env.SOURCE_DATE_EPOCH = String(Date.parse('2030-12-31T20:00Z') / 1000);
    try {
      const photo = tagged(jpeg(), { 'DateTimeOriginal#': '0000:00:00 00:00:00' });
      const site = { author: 'Ada', timezone: 'Pacific/Auckland' };
      assert.deepEqual(await creditOf(photo, { site }), ['Ada', '2031 Ada']);
    } finally {
      if (epoch === undefined) delete process.env.SOURCE_DATE_EPOCH;
      else process.env.SOURCE_DATE_EPOCH = epoch;
    }
  });

  it('counts spaces as missing', async () => {
    const photo = await tagged(jpeg(), { ...TAKEN, Artist: 'ZZZZZZZZ', Copyright: 'ZZZZZZZZ' });
    const blank = Buffer.from(photo.toString('latin1').replaceAll('ZZZZZZZZ', '        '), 'latin1');
    assert.deepEqual(await creditOf(blank), ['Sam Example', '2019 Sam Example']);
  });

  it("leaves another photographer's credit, wherever it is written", async () => {
    const credited = await tagged(jpeg(), { Artist: 'Guest', Copyright: 'Theirs' });
    assert.deepEqual((await run('a.jpg', credited)).bytes, credited);
    const inXmp = tagged(jpeg(), { 'XMP:Creator': 'Guest & Zoë', ...TAKEN });
    assert.deepEqual(await creditOf(inXmp), ['Guest & Zoë', '2019 Guest & Zoë']);
    const inIptc = tagged(jpeg(), { 'IPTC:By-line': 'Guest', 'IPTC:CopyrightNotice': 'Theirs' });
    assert.deepEqual(await creditOf(inIptc), ['Guest', 'Theirs']);
  });

  for (const name of ['a.jpg', 'a.png', 'a.tif']) {
    it(`overwrites EXIF, XMP and IPTC alike in ${name}`, async () => {
      const fields = ['IFD0:Artist', 'XMP-dc:Creator', 'IPTC:By-line'];
      const notices = ['IFD0:Copyright', 'XMP-dc:Rights', 'IPTC:CopyrightNotice'];
      const old = Object.fromEntries([...fields, ...notices].map((field) => [field, 'Former owner']));
      const photo = tagged(KINDS[name]().toBuffer(), { ...old, ...TAKEN, 'IPTC:Headline': 'Pots' });
      const options = { artist: 'Sam <b>', overwrite: true };
      const { bytes } = await run(name, photo, options);
      const tags = await tagsOf(bytes);
      for (const field of fields) assert.equal(tags[field], 'Sam <b>');
      for (const field of notices) assert.equal(tags[field], '2019 Sam <b>');
      assert.equal(tags['IPTC:Headline'], 'Pots');
      assert.ok(!bytes.includes('Former owner'));
      assert.deepEqual((await run(name, bytes, options)).bytes, bytes);
    });
  }

  it('writes nothing when no author is known, or when told not to', async () => {
    const bare = await jpeg();
    for (const options of [{}, { site: { author: 'Ada' }, artist: false, copyright: false }]) {
      const { bytes, warnings } = await run('a.jpg', bare, options);
      assert.deepEqual([bytes, warnings], [bare, []]);
    }
  });

  it('warns when the copyright names an author that it does not know', async () => {
    const { warnings } = await run('a.jpg', jpeg(), { copyright: 'By {author}' });
    assert.match(warnings[0].message, /no author is known/);
  });

  it('refuses a placeholder that it does not know', () => {
    assert.throws(() => exif({ copyright: '{name}' }), /\{author\} and \{year\}/);
  });

  it('gives up the thumbnail when a full EXIF segment has no other room', async () => {
    const thumbnail = Buffer.concat([await jpeg(), Buffer.alloc(63_000, 1)]);
    const photo = await tagged(jpeg(), { ThumbnailImage: thumbnail, 'Orientation#': 6 });
    const copyright = 'Terms. '.repeat(400).trim();
    const tags = await tagsOf((await run('a.jpg', photo, { copyright })).bytes);
    assert.deepEqual([tags['IFD0:Copyright'], tags['IFD0:Orientation']], [copyright, 6]);
    assert.equal(tags['IFD1:ThumbnailImage'], undefined);
    assert.doesNotMatch(tags['ExifTool:Warning'] ?? '', /multi-segment/);
  });
});
