import assert from 'node:assert/strict';
import fs from 'node:fs';
import { makeFolder, touchCache, writeFiles } from '@millrace/testing';
import { onForeignDisk } from '@millrace/testing/foreign-disk';
import { itWith } from '@millrace/testing/machine';
import { plain } from '@millrace/testing/photos';
import { rounds, seeded } from '@millrace/testing/random';
import { build, outputOf, wordsOf } from '@millrace/testing/site';

const EDITS_IN_A_ROW = 6;
const photos = await Promise.all([60, 90].map((width) => plain(width, 40).jpeg().toBuffer()));
const rating = (stars) =>
  `<rdf:RDF><rdf:Description xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmp:Rating="${stars}"/></rdf:RDF>`;
const PAGES = [
  '# Ash\n\n[Fire](/guide/fire.md) $a^2$',
  '# Salt\n\n--8<-- "_parts/note.md"',
  '---\ndate: 2020-01-02\ntags: [clay]\n---\n{{< badge kind="hot" >}}',
  '---\nslug: moved\n---\n:::badge\n![](/guide/pot.jpg)\n:::',
  '---\ndraft: true\n---\nSecret',
  null,
];

/** For each file, its versions. The first is the one to start with, and null is for none. */
const SITES = {
  'includes, components and languages': {
    'ssg.yaml': ['[en, fr]', '[fr, en]', '[en]'].map(
      (all) => `site: { title: K, url: https://example.org/, llmsTxt: true, languages: ${all} }`,
    ),
    'index.md': ['# Home', '# Start'],
    'guide/fire.md': PAGES.slice(1),
    'guide/fire.fr.md': PAGES,
    'guide/glaze.md': PAGES.slice(2),
    'guide/pot.jpg': [...photos, null],
    '_parts/note.md': ['A note', '## Part\n\n!!! tip\n    Hot', null],
    'layouts/components/badge.liquid': ['<b>{{ kind }}{{ content }}</b>', '<i>{{ page.title }}</i>', null],
  },
  albums: {
    'ssg.yaml': [0, 3].map(
      (least) => `site: { title: K, url: https://example.org/, portfolio: { lowestRating: ${least} } }`,
    ),
    'guide/1.jpg': photos,
    'guide/2.jpg': [...photos, null],
    'guide/2.xmp': [null, rating(4), rating(-1)],
    'guide/index.md': [null, '---\ncover: 2.jpg\norder: -name\n---\nText', '---\ndraft: true\n---'],
    'guide/deep/3.jpg': [...photos, null],
    'other/4.jpg': photos,
    'other/4.jpg.xmp': [rating(5), null],
  },
};

async function follow(versions, next, buildIn) {
  const names = Object.keys(versions);
  const state = Object.fromEntries(names.map((name) => [name, versions[name][0]]));
  const dir = makeFolder(state);
  let folder = 'guide';
  for (let edit = 0; edit <= EDITS_IN_A_ROW; edit++) {
    const spelt = (name) => name.replace('guide', folder);
    const clean = makeFolder(Object.fromEntries(names.map((name) => [spelt(name), state[name]])));
    const [actual, expected] = [await buildIn(dir), await build({ dir: clean, plain: true })];
    const said = ({ errors, warnings }) => wordsOf([...errors, ...warnings]);
    assert.equal(said(actual), said(expected));
    if (expected.ok) assert.deepEqual(outputOf(dir), outputOf(clean));
    fs.rmSync(clean, { recursive: true });
    if (next(2)) touchCache(dir);
    const name = names[next(names.length + 1)];
    if (name) {
      state[name] = versions[name][next(versions[name].length)];
      writeFiles(dir, { [spelt(name)]: state[name] });
    } else {
      const from = folder;
      folder = from === 'guide' ? 'Guide' : 'guide';
      fs.renameSync(`${dir}/${from}`, `${dir}/${folder}`);
    }
  }
}

describe('a rebuild of a bare folder equals a clean build', () => {
  for (const [title, versions] of Object.entries(SITES)) {
    const trial = (seed, buildIn) =>
      async function () {
        this.timeout(rounds(120_000));
        for (let round = 0; round < rounds(1); round++)
          await follow(versions, seeded(2 * round + seed), buildIn);
      };
    it(
      `with ${title}`,
      trial(0, (dir) => build({ dir })),
    );

    let renames = 0;
    const disk = { isHeld: (file) => file.includes('/public/') && ++renames % 5 === 0 };
    itWith('Linux')(
      `with ${title}, where names ignore case and renames fail at times`,
      trial(1, (dir) => onForeignDisk(dir, disk, () => build({ dir, jobs: 1 }))),
    );
  }
});
