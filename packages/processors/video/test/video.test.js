import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { makeFolder, readFiles, throughStreams } from '@millrace/testing';
import { describeWith } from '@millrace/testing/machine';
import { tagged, tagsOf } from '@millrace/testing/photos';
import { mutated, rounds, seeded } from '@millrace/testing/random';
import { build, pipelineOf, wordsOf } from '@millrace/testing/site';
import { video } from '../dist/index.js';

const POSITION = '+59.9123+010.7456/';
const words = (...numbers) =>
  Buffer.from(numbers.map((n) => n.toString(16).padStart(8, '0')).join(''), 'hex');
function box(type, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
  return Buffer.concat([words(body.length + 8), Buffer.from(type, 'latin1'), body]);
}

/** An action camera's file: a position in its tags, and one in a track of data among the frames. */
function movie(...more) {
  const tables = [
    box('stsd', words(0, 1), box('gpmd')),
    box('stsz', words(0, POSITION.length, 1)),
    box('stsc', words(0, 1, 1, 1, 1)),
    box('stco', words(0, 1, 26)),
  ];
  const track = box(
    'trak',
    box('mdia', box('hdlr', words(0, 0), 'meta'), box('minf', box('stbl', ...tables))),
  );
  return Buffer.concat([
    box('ftyp', 'isom'),
    box('mdat', 'FRAMES', POSITION, 'FRAMES'),
    box(
      'moov',
      box('mvhd', words(0, 0)),
      track,
      box('udta', box('\xa9xyz', POSITION), box('\xa9nam', 'Kiln')),
    ),
    ...more,
  ]);
}

async function publish(files, steps = '{ video: { poster: false } }') {
  const content = Object.entries(files).map(([name, bytes]) => [`content/${name}`, bytes]);
  const dir = makeFolder({ 'ssg.yaml': pipelineOf(steps), ...Object.fromEntries(content) });
  const result = await build({ dir });
  return { ...result, dir, site: result.ok ? readFiles(join(dir, 'public'), null) : {} };
}

describe('video', () => {
  it('blanks positions in tags and tracks and moves nothing, under ssg and in a stream alike', async () => {
    const { site, dir } = await publish({ 'a.mp4': movie() });
    assert.match(site['a.mp4'].toString('latin1'), /mdatFRAMES[^+]{18}FRAMES[^+]*Kiln$/);
    assert.equal(site['a.mp4'].length, movie().length);
    assert.deepEqual(fs.readFileSync(join(dir, 'content/a.mp4')), movie());
    const { files } = await throughStreams(dir, [video({ poster: false })]);
    assert.deepEqual(files[0].contents, site['a.mp4']);
  });

  it('withholds a video whose track cannot be taken out, unless the location is to stay', async () => {
    const files = { 'a.mp4': movie(box('moof')) };
    const { site, warnings } = await publish(files, 'video, copy');
    assert.deepEqual(site, {});
    assert.match(wordsOf(warnings), /a\.mp4.*timed track.*keepLocation/);
    assert.deepEqual((await publish(files, '{ video: { keepLocation: true } }')).site, files);
  });

  it('leaves a plain copy exact, with a note and no warning', async () => {
    const { site, warnings, notes } = await publish({ 'a.mp4': movie() }, 'copy');
    assert.deepEqual([site['a.mp4'], warnings], [movie(), []]);
    assert.match(notes.join(), /where they were taken: content\/a.mp4/);
  });

  it('names a truncated video', async () => {
    const { errors } = await publish({ 'a.mp4': movie().subarray(0, 70) });
    assert.match(wordsOf(errors), /a\.mp4.*truncated/);
  });

  it('neither crashes on a mutated video nor publishes the position in its tags', async () => {
    const next = seeded(1);
    const tagsOnly = Buffer.concat([
      box('ftyp', 'isom'),
      box('moov', box('trak', box('udta', box('loci', POSITION))), box('udta', box('\xa9xyz', POSITION))),
      box('mdat', 'FRAMES'),
    ]);
    const files = Array.from({ length: rounds(400) }, (_, at) => [
      `${at % 2 ? 'tags' : 'track'}${at}.mp4`,
      mutated(at % 2 ? tagsOnly : movie(), next),
    ]);
    const step = '{ video: { poster: false, skipDamaged: true } }';
    const { site, errors } = await publish(Object.fromEntries(files), step);
    assert.deepEqual(errors, []);
    assert.ok(Object.keys(site).length > files.length / 10);
    const leaks = Object.keys(site).filter(
      (name) => name.startsWith('tags') && site[name].includes(POSITION),
    );
    assert.deepEqual(leaks, []);
  }).timeout(rounds(30_000));
});

describeWith('ffmpeg')('a video that plays', () => {
  const ffmpeg = (cwd, line) => execFileSync('ffmpeg', ['-v', 'error', ...line.split(' ')], { cwd });

  it('keeps its frames, loses its location and gets a poster', async () => {
    const made = makeFolder();
    const source = '-f lavfi -i testsrc=d=0.4:s=96x64 -c:v mpeg4';
    ffmpeg(made, `${source} -metadata location=${POSITION} a.mp4`);
    const key = `com.apple.quicktime.location.ISO6709=${POSITION}`;
    ffmpeg(made, `${source} -movflags use_metadata_tags -metadata ${key} b.mov`);
    const files = readFiles(made, null);
    files['a.mp4'] = await tagged(files['a.mp4'], 'XMP:GPSLatitude=59.9 N');
    const { site, dir } = await publish(files, 'video');
    assert.deepEqual(Object.keys(site).sort(), ['a-mp4-poster.jpg', 'a.mp4', 'b-mov-poster.jpg', 'b.mov']);
    for (const name of Object.keys(files)) {
      assert.match(Object.keys(await tagsOf(files[name])).join(), /GPS/);
      assert.doesNotMatch(Object.keys(await tagsOf(site[name])).join(), /GPS|Location/);
      const [before, after] = ['content', 'public'].map((side) =>
        ffmpeg(dir, `-i ${side}/${name} -f framemd5 -`),
      );
      assert.deepEqual(after, before);
    }
  }).timeout(60_000);
});
