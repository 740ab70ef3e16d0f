import assert from 'node:assert/strict';
import {
  describePhoto,
  editExif,
  isWritable,
  mayKeepLocation,
  readExif,
  readMetadata,
  readXmpProperty,
  removeLocation,
  removeXmpLocation,
  setXmpProperty,
  withCredit,
  withMetadata,
} from '@millrace/photo-metadata';
import fc from 'fast-check';
import { picture, SECRET, sample, XMP } from './samples.js';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 2031), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const CREDIT = { artist: 'Zoë Example', copyright: '2031 Zoë Example' };

/** The bytes with a few of them changed, mostly to values that make edge cases of sizes, and at times cut short. */
function mutations(bytes) {
  const place = fc.noBias(fc.nat(bytes.length - 1));
  const change = fc.tuple(place, fc.oneof(fc.constantFrom(0, 1, 8, 0xff), fc.nat(255)));
  const length = fc.oneof({ weight: 9, arbitrary: fc.constant(bytes.length) }, place);
  return fc.tuple(fc.array(change, { maxLength: 6 }), length).map(([changes, end]) => {
    const copy = Buffer.from(bytes);
    for (const [at, value] of changes) copy[at] = value;
    return copy.subarray(0, end);
  });
}

function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (error.name !== 'SiteError') throw error;
    return undefined;
  }
}

describe('photo-metadata: damaged input', () => {
  for (const format of ['jpeg', 'png', 'webp', 'tiff', 'avif', 'gif']) {
    it(`refuses a mutated ${format} as a user's mistake, or edits it soundly`, async () => {
      let edited = 0;
      const holds = (bytes) => {
        const copy = Buffer.from(bytes);
        const before = unlessRefused(() => readMetadata(bytes));
        const clean = before && unlessRefused(() => removeLocation(bytes, { placeNames: true }));
        if (!clean) return;
        edited++;
        describePhoto(before);
        mayKeepLocation(bytes);
        assert.deepEqual(bytes, copy);
        assert.equal(readExif(readMetadata(clean).exif).hasLocation, undefined);
        assert.deepEqual(removeLocation(clean, { placeNames: true }), clean);
        if (!isWritable(clean)) return;
        const stamped = withCredit(clean, CREDIT);
        const { artist, copyright } = readExif(readMetadata(stamped).exif);
        assert.deepEqual({ artist, copyright }, CREDIT);
        assert.deepEqual(withCredit(stamped, CREDIT), stamped);
        if (format === 'tiff' || format === 'avif') return;
        const none = { exif: null, xmp: null, iptc: null };
        assert.deepEqual(withMetadata(stamped, none), withMetadata(clean, none));
      };
      fc.assert(fc.property(mutations(await sample(format)), holds), RUNS);
      assert.ok(edited > RUNS.numRuns / 4);
    });
  }

  it('stamps any mutated EXIF block, and unlinks its location', async () => {
    const holds = (exif) => {
      const changes = { ...CREDIT, removeLocation: true, removeThumbnail: true, orientation: 3, width: 9 };
      const { artist, copyright, orientation, hasLocation } = readExif(editExif(exif, changes));
      assert.deepEqual({ artist, copyright, orientation }, { ...CREDIT, orientation: 3 });
      assert.equal(hasLocation, undefined);
    };
    fc.assert(fc.property(mutations(readMetadata(await sample('jpeg')).exif), holds), RUNS);
  });

  it('keeps all else through any series of edits', async () => {
    const { exif } = readMetadata(await sample('jpeg'));
    const bare = await picture().jpeg().toBuffer();
    const name = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => text.trim() === text);
    const edit = fc.record(
      {
        artist: name,
        copyright: name,
        orientation: fc.integer({ min: 1, max: 8 }),
        removeLocation: fc.constant(true),
      },
      { requiredKeys: [] },
    );
    const holds = (edits) => {
      const result = edits.reduce((block, changes) => editExif(block, changes), exif);
      const { removeLocation: isRemoved, ...expected } = Object.assign(readExif(exif), ...edits);
      if (isRemoved) delete expected.hasLocation;
      assert.deepEqual(readExif(readMetadata(withMetadata(bare, { exif: result })).exif), expected);
      assert.equal(result.includes(SECRET), !isRemoved);
    };
    fc.assert(fc.property(fc.array(edit, { maxLength: 6 }), holds), RUNS);
  });

  it('blanks any mutated XMP without changing its length, and can still mark it', () => {
    const mark = { namespace: 'https://example.org/ns/', prefix: 'ex', name: 'Mark' };
    const holds = (xmp) => {
      assert.equal(removeXmpLocation(xmp).length, xmp.length);
      assert.equal(readXmpProperty(setXmpProperty(xmp, mark, 'yes'), mark), 'yes');
    };
    fc.assert(fc.property(mutations(XMP), holds), RUNS);
  });
});
