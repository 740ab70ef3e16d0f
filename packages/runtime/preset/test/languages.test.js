import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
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

describe('a site with no language set', () => {
  for (const [text, tag] of [
    ['这个窑很热，我们明天开窑。', 'zh"'],
    ['この窯はとても熱いです。', 'ja"'],
    ['이 가마는 매우 뜨겁습니다.', 'ko"'],
    ['هذا الفرن ساخن للغاية', 'ar" dir="rtl"'],
    ['הכבשן חם מאוד', 'he" dir="rtl"'],
    ['The word for a kiln is 窑 in Chinese.', 'en"'],
  ]) {
    it(`gets lang="${tag} from its script`, async () => {
      const site = await built(
        makeFolder({ 'a.md': `${text}\n\n\`\`\`\nsome code in English words\n\`\`\`` }),
      );
      assert.ok(site['a/index.html'].includes(`<html lang="${tag}`));
    });
  }
});

describe('site.gitDates', () => {
  const git = (cwd, args, day = '2020-01-01') =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args], {
      cwd,
      stdio: 'pipe',
      env: { ...process.env, GIT_AUTHOR_DATE: `${day}T12:00:00Z` },
    });
  const commit = (dir, day) =>
    git(dir, ['add', '--', '*.md', 'ssg.yaml']) && git(dir, ['commit', '--allow-empty', '-m', day], day);
  const updatedIn = (dir, name) =>
    /Updated <time datetime="(.{10})/.exec(outputOf(dir)[`${name}/index.html`])?.[1];

  it('follows commits and renames, and warns in a shallow clone', async () => {
    const dir = makeFolder({
      'ssg.yaml': 'site: { gitDates: true }',
      'é a.md': 'One',
      'b.md': 'Two',
      'c.md': '---\nupdated: 2019-05-05\n---',
    });
    assert.match(wordsOf((await build({ dir })).warnings), /no dates from git/);
    git(dir, ['init']);
    commit(dir, '2020-01-01');
    git(dir, ['mv', 'é a.md', 'a.md']);
    writeFiles(dir, { 'b.md': 'Changed' });
    await build({ dir });
    commit(dir, '2021-02-02');
    assert.equal(wordsOf((await build({ dir })).warnings), '');
    assert.deepEqual(
      ['a', 'b', 'c'].map((name) => updatedIn(dir, name)),
      ['2020-01-01', '2021-02-02', '2019-05-05'],
    );
    assert.ok(!('.git-dates' in outputOf(dir)));

    const clone = join(makeFolder({}), 'clone');
    git(dir, ['clone', '--depth=1', `file://${dir}`, clone]);
    assert.match(wordsOf((await build({ dir: clone })).warnings), /shallow clone/);
    assert.equal(updatedIn(clone, 'a'), undefined);
  }).timeout(30_000);
});

describe('site.cards', () => {
  it('draws a card once, and warns of a title that no font covers', async () => {
    const dir = makeFolder({
      'ssg.yaml': 'site: { title: Kiln, url: https://example.org/, cards: true }',
      'a.md': '# Обжиг & <ash>',
      'b.md': '# Other',
      'c.md': '# \u{18b00}',
    });
    const { warnings } = await build({ dir });
    assert.match(wordsOf(warnings), /^c\.md.*No font at hand/);
    const site = outputOf(dir);
    assert.match(site['a/index.html'], /og:image" content="https:\/\/example.org\/cards\/a.png"/);
    assert.notEqual(site['cards/a.png'], site['cards/b.png']);
    assert.ok(!('cards/c.png' in site));
    writeFiles(dir, { 'b.md': '# Changed', 'c.md': '---\ncard: false\n---' });
    await build({ dir });
    writeFiles(dir, { 'b.md': '# Again' });
    assert.ok((await build({ dir })).steps.find(({ step }) => step === 'cards').ran <= 2);
  }).timeout(30_000);
});

describe('site.llmsTxt', () => {
  it('lists each public page as Markdown', async () => {
    const site = await built(
      makeFolder({
        'ssg.yaml': 'site: { title: Kiln, url: https://example.org/, llmsTxt: true }',
        '.obsidian/app.json': '{}',
        'guide/a.md': '# A [1]\n\nSee [[b]] %%Secret%%\n\n!!! tip\n    `x`\n\n```js\nlet a\n```',
        'b.md': '---\nnoindex: true\n---\nB',
        'c.md': '---\ndraft: true\n---\nSecret',
      }),
    );
    assert.equal(
      site['llms.txt'],
      '# Kiln\n\n## Guide\n\n- [A \\[1\\]](https://example.org/guide/a/index.md): See b\n',
    );
    assert.equal(
      site['guide/a/index.md'],
      '# A \\[1\\]\n\nSee [b](https://example.org/b/)\n\n**Tip**\n\n`x`\n\n```js\nlet a\n```\n',
    );
    assert.deepEqual(
      Object.keys(site).filter((path) => path.endsWith('.md')),
      ['guide/a/index.md'],
    );
  });
});
