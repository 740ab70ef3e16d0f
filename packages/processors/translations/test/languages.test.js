import assert from 'node:assert/strict';
import { makeFolder, writeFiles } from '@millrace/testing';
import { assertNextBuildIsClean, build, built, outputOf, wordsOf } from '@millrace/testing/site';

const SETTINGS = {
  'ssg.yaml': 'site: { title: Kiln, url: https://example.org/k/, languages: [en, fr, ar] }',
};
const ENGLISH = {
  'index.md': '# Home\n\n[Fire](guide/fire.md)',
  'guide/fire.md': '# Firing\n\n[Glaze](glaze.md)',
  'guide/glaze.md': '# Glazing\n\n[Fire](fire.md) ![](pot.svg)',
  'guide/pot.svg': '<svg/>',
  'hidden/index.md': '---\ndraft: true\n---\nSecret',
  'hidden/a.md': 'Secret',
  '2020-01-02-news.md': '---\ntags: [clay]\n---\n# News',
};
const FRENCH = {
  'guide/fire.md': '---\nslug: feu\n---\n# Cuisson\n\n[Émail](glaze.md) ![](pot.svg)',
  'guide/glaze.md': '---\ndraft: true\n---\nSecret',
  '2020-01-02-news.md': '---\ntags: [argile]\n---\n# Nouvelles',
};
const renamed = (files, rename) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [rename(path), text]));

const WAYS = {
  'a.fr.md': { ...ENGLISH, ...renamed(FRENCH, (path) => path.replace('.md', '.fr.md')) },
  'fr/a.md': { ...ENGLISH, ...renamed(FRENCH, (path) => `fr/${path}`) },
  'en/a.md and fr/a.md': {
    ...renamed(ENGLISH, (path) => `en/${path}`),
    ...renamed(FRENCH, (path) => `fr/${path}`),
  },
};

describe('a site in several languages', () => {
  for (const [way, content] of Object.entries(WAYS)) {
    it(`has each page, list and feed in each, with ${way}`, async () => {
      const dir = makeFolder({ ...SETTINGS, ...renamed(content, (path) => `content/${path}`) });
      assert.equal(wordsOf((await build({ dir })).warnings), '');
      const site = outputOf(dir);
      assert.deepEqual(
        Object.keys(site).filter((path) => site[path].includes('Secret')),
        [],
      );
      const fire = site['fr/guide/feu/index.html'];
      assert.match(
        fire,
        /<html lang="fr".*hreflang="en" href="https:\/\/example.org\/k\/guide\/fire\/".*Rechercher/s,
      );
      assert.match(fire, /href="\/k\/fr\/guide\/glaze\/">Émail<\/a> <img src="\/k\/guide\/pot.svg"/);
      assert.doesNotMatch(fire, /Firing|hreflang="ar" href="https/);
      assert.match(site['guide/fire/index.html'], /href="\/k\/fr\/guide\/feu\/" lang="fr"[^>]*>Français/);

      const glaze = site['fr/guide/glaze/index.html'];
      assert.match(
        glaze,
        /canonical" href="https:\/\/example.org\/k\/guide\/glaze\/".*class="untranslated".*<article[^>]* lang="en"/s,
      );
      assert.match(glaze, /href="\/k\/fr\/guide\/feu\/">Fire<\/a> <img src="\/k\/guide\/pot.svg"/);
      assert.match(site['fr/guide/index.html'], /href="\/k\/fr\/guide\/feu\/">Cuisson/);
      assert.match(site['ar/index.html'], /<html lang="ar" dir="rtl".*href="\/k\/ar\/guide\/fire\/">Fire/s);

      assert.match(site['fr/tags/argile/index.html'], /Nouvelles.*2 janvier 2020/s);
      assert.deepEqual(
        [
          /Nouvelles/.test(site['fr/feed.xml']),
          /Nouvelles/.test(site['feed.xml']),
          'tags/argile/index.html' in site,
        ],
        [true, false, false],
      );
      assert.match(
        site['sitemap.xml'],
        /guide\/fire\/<\/loc>[^\n]*hreflang="fr" href="https:\/\/example.org\/k\/fr\/guide\/feu\/"/,
      );
      assert.doesNotMatch(site['sitemap.xml'], /fr\/guide\/glaze/);

      const [translation] = Object.keys(content).filter((path) => /fr.*glaze|glaze.fr/.test(path));
      writeFiles(dir, { [`content/${translation}`]: '# Émaillage' });
      await assertNextBuildIsClean(dir);
      assert.doesNotMatch(outputOf(dir)['fr/guide/glaze/index.html'], /class="untranslated"/);
    }).timeout(30_000);
  }

  it('leaves alone a site that has the setting for its own layouts', async () => {
    const site = await built(
      makeFolder({
        'ssg.yaml':
          'site: { languages: [en, fr] }\npipelines: [{ input: content, steps: [markdown, template] }]',
        'layouts/default.liquid': '{{ site.languages | join }}',
        'content/a.md': 'A',
      }),
    );
    assert.deepEqual(site, { 'a/index.html': 'en fr' });
  });
});
