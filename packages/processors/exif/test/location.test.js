import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import { readMetadata } from '@millrace/photo-metadata';
import sharp from 'sharp';
import {
  binaryOf,
  jpegSegment,
  LOCATION,
  picture,
  run,
  tagged,
  tagsOf,
  tracesIn,
  withSegment,
} from './photos.js';

const jpeg = () => picture().jpeg().toBuffer();
const coordinatesOf = (tags) => Object.keys(tags).filter((key) => /GPS|Latitude|Longitude/i.test(key));

async function assertCleaned(name, before, options) {
  assert.notDeepEqual(coordinatesOf(await tagsOf(before)).concat(tracesIn(before)), []);
  const result = await run(name, before, options);
  const tags = await tagsOf(result.bytes);
  assert.deepEqual(coordinatesOf(tags), []);
  assert.deepEqual(tracesIn(result.bytes), []);
  return { ...result, tags };
}

function box(type, ...parts) {
  const bytes = Buffer.concat([`\0\0\0\0${type}`, ...parts].map((part) => Buffer.from(part, 'latin1')));
  bytes.writeUInt32BE(bytes.length);
  return bytes;
}

function withPngText(png, keyword, text) {
  const body = Buffer.concat([Buffer.from(`zTXt${keyword}\0\0`), deflateSync(text)]);
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length - 4);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return Buffer.concat([png.subarray(0, -12), chunk, png.subarray(-12)]);
}

describe('exif: location', () => {
  let located;
  before(async () => {
    located = await tagged(jpeg(), { ...LOCATION, Make: 'Kiln' });
  });

  for (const format of ['jpeg', 'png', 'webp', 'tiff', 'avif']) {
    it(`leaves no byte of it in ${format}, even with no author to write`, async () => {
      const before = await tagged(picture()[format]().toBuffer(), { ...LOCATION, Make: 'Kiln' });
      assert.equal(tracesIn(before).length, 5);
      const { bytes, tags, warnings } = await assertCleaned(`a.${format}`, before, {});
      assert.deepEqual([tags['IFD0:Make'], warnings], ['Kiln', []]);
      assert.deepEqual(await sharp(bytes).raw().toBuffer(), await sharp(before).raw().toBuffer());
    });
  }

  it('keeps it when asked to', async () => {
    const { bytes } = await run('a.jpg', located, { artist: 'Sam', keepLocation: true });
    assert.deepEqual(tracesIn(bytes), tracesIn(located));
    assert.equal((await tagsOf(bytes))['GPS:GPSLatitudeRef'], 'N');
  });

  it("finds it in a drone's attributes and inside structures", async () => {
    const before = await tagged(jpeg(), {
      'XMP-drone-dji:GPSLongtitude': '2.294513',
      'XMP-drone-dji:FlightYawDegree': '12',
      'XMP-iptcExt:LocationCreated': '{City=Paris,GPSLatitude=48.858093}',
      api: 'Compact=Shorthand',
    });
    const { tags } = await assertCleaned('a.jpg', before);
    assert.equal(tags['XMP-drone-dji:FlightYawDegree'], 12);
    assert.equal(tags['XMP-iptcExt:LocationCreatedCity'], 'Paris');
  });

  it('finds it in extended XMP, and in a photo encoded there', async () => {
    const inner = Buffer.concat([located, Buffer.alloc(90_000, 7)]);
    const packet = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about="" xmlns:GImage="http://ns.google.com/photos/1.0/image/" xmlns:exif="http://ns.adobe.com/exif/1.0/" GImage:Data="${inner.toString('base64')}" exif:GPSLatitude="48,51.4856N"/></rdf:RDF></x:xmpmeta>`;
    const id = createHash('md5').update(packet).digest('hex').toUpperCase();
    const main = packet.replace(
      /xmlns:GImage.*N"/,
      `xmlns:xmpNote="http://ns.adobe.com/xmp/note/" xmpNote:HasExtendedXMP="${id}"`,
    );
    let before = withSegment(await jpeg(), jpegSegment(0xe1, 'http://ns.adobe.com/xap/1.0/\0', main));
    // The last cut falls inside the latitude's name.
    const cuts = [0, 62_000, packet.indexOf('Latitude="48'), packet.length];
    for (const index of [0, 1, 2]) {
      const place = Buffer.alloc(8);
      place.writeUInt32BE(packet.length);
      place.writeUInt32BE(cuts[index], 4);
      const part = packet.slice(cuts[index], cuts[index + 1]);
      before = withSegment(
        before,
        jpegSegment(0xe1, 'http://ns.adobe.com/xmp/extension/\0', id, place, part),
      );
    }
    const { tags } = await assertCleaned('a.jpg', before);
    const image = binaryOf(tags['XMP-GImage:ImageData']);
    assert.deepEqual([image.length, tracesIn(image)], [inner.length, []]);
    assert.equal((await tagsOf(image))['IFD0:Make'], 'Kiln');
    assert.notEqual(tags['XMP-xmpNote:HasExtendedXMP'], id);
  });

  it('finds it in thumbnails, and keeps them', async () => {
    const before = await tagged(jpeg(), { 'IFD1:ThumbnailImage': located });
    const { tags } = await assertCleaned('a.jpg', before);
    assert.equal((await sharp(binaryOf(tags['IFD1:ThumbnailImage'])).metadata()).width, 48);
  });

  it('finds it in a second image, which can still be found afterwards', async () => {
    const hex = `4d4d002a 00000008 0003 b0000007 00000004 30313030 b0010004 00000001 00000002
      b0020007 00000020 00000032 00000000`;
    const index = Buffer.concat([Buffer.from(hex.replace(/\s/g, ''), 'hex'), Buffer.alloc(32)]);
    const first = withSegment(await jpeg(), jpegSegment(0xe2, 'MPF\0', index));
    const start = first.indexOf('MPF\0') + 4;
    const entries = [0x20030000, first.length, 0, 0, 0, located.length, first.length - start];
    for (const [at, number] of entries.entries()) first.writeUInt32BE(number, start + 50 + at * 4);
    const { bytes, tags } = await assertCleaned('a.jpg', Buffer.concat([first, located]));
    assert.equal(tags['MPImage1:MPImageLength'], bytes.length - located.length);
    assert.equal(tags['MPImage2:MPImageStart'], bytes.length - located.length);
    assert.equal((await sharp(binaryOf(tags['MPImage2:MPImage2'])).metadata()).width, 48);
  });

  it("finds it in a motion photo's video, whose frames stay unless they log a route", async () => {
    const position = '+48.8581+002.2945/';
    const video = (...more) => [
      box('ftyp', 'mp42\0\0\0\0'),
      box('mdat', 'the frames'),
      box('moov', box('udta', box('\xa9xyz', '\0\x12\x15\xc7', position)), box('data', position), ...more),
    ];
    const { bytes } = await assertCleaned('a.jpg', Buffer.concat([await jpeg(), ...video()]));
    assert.ok(bytes.includes('the frames'));
    const logged = await assertCleaned('a.jpg', Buffer.concat([await jpeg(), ...video(box('camm'))]));
    assert.ok(!logged.bytes.includes('the frames'));
    assert.equal(logged.bytes.length, bytes.length + 8);
  });

  it('drops content credentials that quote it, and no others', async () => {
    const signed = async (claim) => withSegment(await jpeg(), jpegSegment(0xeb, 'JP\0\x01', claim));
    assert.deepEqual((await run('a.jpg', signed('exif:GPSLatitude 48,51.4856N'), {})).bytes, await jpeg());
    assert.ok((await run('a.jpg', signed('c2pa.created'))).bytes.includes('c2pa.created'));
  });

  it('finds it in the compressed text chunks that ImageMagick writes', async () => {
    const block = Buffer.concat([Buffer.from('Exif\0\0'), readMetadata(located).exif]);
    let png = await picture().png().toBuffer();
    png = withPngText(png, 'Raw profile type exif', `\nexif\n${block.length}\n${block.toString('hex')}\n`);
    png = withPngText(withPngText(png, 'exif:GPSLatitude', '48/1, 51/1'), 'Title', 'Pot');
    for (const options of [{}, { artist: 'Sam' }]) {
      const { tags, bytes } = await assertCleaned('a.png', png, options);
      assert.deepEqual([tags['IFD0:Make'], tags['PNG:Title']], ['Kiln', 'Pot']);
      assert.deepEqual(tracesIn(readMetadata(bytes).exif), []);
    }
  });

  it('removes it from an animated GIF, which stays animated, without a word', async () => {
    const frames = await Promise.all([picture().png().toBuffer(), picture().negate().png().toBuffer()]);
    const gif = await sharp(frames, { join: { animated: true } })
      .gif()
      .toBuffer();
    assert.deepEqual((await run('a.gif', gif)).bytes, gif);
    const { bytes, warnings } = await assertCleaned(
      'a.gif',
      await tagged(gif, { 'XMP:GPSLatitude': '48.858093' }),
    );
    assert.deepEqual([(await sharp(bytes).metadata()).pages, warnings], [2, []]);
  });

  for (const format of ['jpeg', 'png', 'tiff']) {
    it(`keeps place names in ${format} until told to remove them`, async () => {
      const names = { 'XMP:City': 'Paris', 'XMP:Location': 'Rue Cler', 'IPTC:City': 'Paris' };
      const before = await tagged(picture()[format]().toBuffer(), { ...names, 'IPTC:Headline': 'Pots' });
      assert.deepEqual((await run(`a.${format}`, before, {})).bytes, before);
      const tags = await tagsOf((await run(`a.${format}`, before, { removePlaceNames: true })).bytes);
      assert.doesNotMatch(JSON.stringify(tags), /Paris|Cler/);
      assert.equal(tags['IPTC:Headline'], 'Pots');
      assert.equal(tags['ExifTool:Warning'], (await tagsOf(before))['ExifTool:Warning']);
    });
  }

  it('leaves out EXIF that it cannot read, and says so', async () => {
    const before = Buffer.from(located);
    before.write('??', before.indexOf('Exif\0\0') + 6);
    const { warnings } = await assertCleaned('a.jpg', before, {});
    assert.match(warnings[0].message, /EXIF is damaged/);
  });

  it('says what it could not do to a file, and whether location is left', async () => {
    // A movie box makes it an animation.
    const avif = Buffer.concat([await tagged(picture().avif().toBuffer(), LOCATION), box('moov')]);
    const messageFor = async (...args) => (await run(...args)).warnings.map(({ message }) => message).join();
    assert.match(
      await messageFor('a.avif', avif),
      /cannot be written into this AVIF file\. No location is left/,
    );
    assert.match(
      await messageFor('a.avif', avif, { artist: 'Sam', keepLocation: true }),
      /still holds its location/,
    );
    const big = picture().tiff({ bigtiff: true }).toBuffer();
    assert.match(await messageFor('a.tif', big, {}), /BigTIFF.*location.*may still be there/);
    assert.match(await messageFor('a.mp4', 'video', { include: ['*'] }), /location.*is still there/);
  });
});
