import assert from 'node:assert/strict';
import {
  describePhoto,
  editExif,
  JPEG_EXIF_LIMIT,
  readExif,
  readMetadata,
  readXmpProperty,
  removeXmpLocation,
  setXmpProperty,
  withMetadata,
} from '@millrace/photo-metadata';
import sharp from 'sharp';
import { IPTC, packet, picture, SECRET, sample, XMP } from './samples.js';

const MARK = { namespace: 'https://example.org/ns/', prefix: 'ex', name: 'Mark' };

describe('photo-metadata: files', () => {
  for (const format of ['jpeg', 'png', 'webp']) {
    it(`adds blocks to ${format} where libvips finds them, and takes them out again`, async () => {
      const bare = await picture()[format]().toBuffer();
      const blocks = { exif: editExif(undefined, { orientation: 6 }), xmp: XMP, iptc: IPTC };
      const full = withMetadata(bare, blocks);
      if (format === 'webp') delete blocks.iptc;
      assert.deepEqual(readMetadata(full), { format, width: 8, height: 12, ...blocks });
      const { orientation, xmp } = await sharp(full).metadata();
      assert.deepEqual([orientation, xmp], [6, XMP]);
      assert.deepEqual(withMetadata(full, { exif: null, xmp: null, iptc: null }), bare);
    });

    it(`gives the same ${format} whichever block comes first`, async () => {
      const bare = await picture().withIccProfile('p3')[format]().toBuffer();
      const exif = editExif(undefined, { artist: 'Ada' });
      const both = withMetadata(bare, { exif, xmp: XMP });
      assert.deepEqual(withMetadata(withMetadata(bare, { exif }), { xmp: XMP }), both);
      assert.deepEqual(withMetadata(withMetadata(bare, { xmp: XMP }), { exif }), both);
      assert.deepEqual((await sharp(both).metadata()).icc, (await sharp(bare).metadata()).icc);
    });
  }

  it('adds, replaces and removes the blocks of an AVIF, whose pixels stay', async () => {
    const bare = await picture().ensureAlpha(0.5).avif().toBuffer();
    const exif = editExif(undefined, { artist: 'Ada Example' });
    const first = withMetadata(bare, { exif: editExif(undefined, { artist: 'Former' }), xmp: XMP });
    const second = withMetadata(first, { exif });
    const third = withMetadata(second, { exif: null });
    assert.deepEqual(readMetadata(second), { format: 'avif', width: 12, height: 8, exif, xmp: XMP });
    assert.ok((await sharp(second).metadata()).exif.includes('Ada Example') && !second.includes('Former'));
    assert.deepEqual([readMetadata(third).exif, (await sharp(third).metadata()).xmp], [undefined, XMP]);
    for (const file of [first, second, third]) {
      assert.deepEqual(await sharp(file).raw().toBuffer(), await sharp(bare).raw().toBuffer());
    }
  });

  it('stores blocks that are too large for one JPEG segment', async () => {
    const xmp = setXmpProperty(undefined, MARK, 'x'.repeat(150_000));
    const exif = editExif(undefined, { copyright: 'y'.repeat(70_000) });
    const read = readMetadata(withMetadata(await sample('jpeg'), { xmp, exif }));
    assert.deepEqual([read.xmp, read.exif], [xmp, exif]);
  });

  it("gives a TIFF file's description as a block that other formats can take", async () => {
    const tiff = editExif(await sample('tiff'), { artist: 'Ada' });
    const { exif } = readMetadata(tiff);
    assert.equal(readExif(exif).artist, 'Ada');
    assert.ok(exif.length < 100);
  });

  it('reads the size of a BMP stored from the top', () => {
    const bmp = Buffer.alloc(58);
    bmp.write('BM');
    for (const [at, number] of [
      [2, 58],
      [14, 40],
      [18, 3],
      [22, -2],
    ])
      bmp.writeInt32LE(number, at);
    assert.deepEqual(readMetadata(bmp), { format: 'bmp', width: 3, height: 2 });
  });

  it('takes text for no image', () => {
    for (const text of ['', 'BMW owners of the world, unite', 'II']) {
      assert.equal(readMetadata(Buffer.from(text)), undefined);
    }
  });
});

describe('photo-metadata: EXIF', () => {
  it('reads what a layout would show, from whichever block has it', async () => {
    const { hasLocation, camera, caption, date, exposure, artist } = describePhoto(
      readMetadata(await sample('jpeg')),
    );
    assert.deepEqual(
      [hasLocation, camera, caption, date, exposure, artist],
      [true, 'Kiln One', 'A blue pot', '2031-03-01T10:00:00', { fNumber: 2.8 }, 'Guest'],
    );
    const xmp = packet('e:DateTimeOriginal="2031-03-01T10:00+02:00"');
    assert.equal(describePhoto({ xmp }).date, '2031-03-01T10:00:00+02:00');
  });

  it('reads a name in Latin-1', () => {
    const exif = editExif(undefined, { artist: 'Zo? Example' });
    exif[exif.indexOf('?')] = 0xeb;
    assert.equal(readExif(exif).artist, 'Zoë Example');
  });

  it('moves no value, and leaves its input alone', async () => {
    const { exif } = readMetadata(await sample('jpeg'));
    const copy = Buffer.from(exif);
    const edited = editExif(exif, { artist: 'Ada Example', removeLocation: true, width: 70_000 });
    for (const text of ['A blue pot', '2031:03:01']) assert.equal(edited.indexOf(text), exif.indexOf(text));
    assert.ok(!edited.includes(SECRET));
    assert.ok(edited.includes(Buffer.from('02a004000100000070110100', 'hex')), 'the width became a long');
    assert.deepEqual(exif, copy);
  });

  it('uses padding when a block is at its limit, and refuses what cannot fit', async () => {
    const padded = Buffer.concat([readMetadata(await sample('jpeg')).exif], JPEG_EXIF_LIMIT);
    const edited = editExif(padded, { artist: 'Ada Example', maxSize: JPEG_EXIF_LIMIT });
    assert.deepEqual(readExif(edited), { ...readExif(padded), artist: 'Ada Example' });
    assert.ok(edited.length <= JPEG_EXIF_LIMIT);
    assert.throws(() => editExif(padded, { artist: 'Ada', maxSize: 100 }), { name: 'SiteError' });
  });
});

describe('photo-metadata: XMP', () => {
  it('sets a property once, and reads it back as typed', () => {
    const value = '© <Zoë> & "$&"';
    const xmp = setXmpProperty(setXmpProperty(XMP, MARK, 'former'), MARK, value);
    assert.equal(readXmpProperty(xmp, MARK), value);
    assert.ok(!xmp.includes('former') && xmp.includes('48,51.48N'));
    assert.deepEqual(setXmpProperty(xmp, MARK, value), xmp);
  });

  it('goes by namespace, not by prefix', () => {
    assert.equal(readXmpProperty(packet(`xmlns:z='${MARK.namespace}' z:Mark='yes'`), MARK), 'yes');
    assert.equal(readXmpProperty(packet('xmlns:ex="urn:other" ex:Mark="yes"'), MARK), undefined);
  });

  it('blanks coordinates in any spelling and encoding, and nothing else', () => {
    const text = String(
      packet(
        `e:GPSLatitude = '48.85' e:Flash="a > b"`,
        '<e:GPSAltitude rdf:value="48.85"/><e:GPS><e:GPSLongitude>48.85</e:GPSLongitude></e:GPS ><e:Title>GPS é</e:Title>',
      ),
    );
    for (const encoding of ['utf8', 'utf16le']) {
      const cleaned = removeXmpLocation(Buffer.from(text, encoding)).toString(encoding);
      assert.equal(cleaned.length, text.length);
      assert.match(cleaned, /1\.0\/" +e:Flash="a > b"> +<e:Title>GPS é<\/e:Title><\/rdf:Description>/);
    }
  });

  it('blanks coordinates in a packet that was cut short', () => {
    const cut = XMP.subarray(0, XMP.indexOf('.67E'));
    assert.doesNotMatch(String(removeXmpLocation(cut)), /48,51|2,17/);
  });
});
