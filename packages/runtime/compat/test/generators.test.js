import assert from 'node:assert/strict';
import { makeFolder, writeFiles } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import { plain } from '@millrace/testing/photos';
import { assertNextBuildIsClean, wordsOf } from '@millrace/testing/site';
import { assertSameEveryWay, built } from './sites.js';

const page = (keys, body = '') => `---\n${keys}\n---\n${body}`;

/** For each generator: a site, what its pages show, what must not be published, and the warnings. */
const SITES = {
  MkDocs: {
    files: {
      'base.yml': 'site_url: https://example.org/kiln/\nextra_css: [own.css]',
      'mkdocs.yml': `INHERIT: base.yml
site_name: Kiln
extra: { kiln: { heat: 1240 } }
nav: [index.md, { Firing: [{ Slowly: guide/fire.md }] }]
plugins: [macros, autorefs, { redirects: { redirect_maps: { old.md: guide/fire.md } } }]
markdown_extensions:
  - pymdownx.mark
  - pymdownx.snippets: { base_path: parts }
  - pymdownx.emoji: { emoji_index: !!python/name:material.extensions.emoji.twemoji }`,
      'parts/a.md': 'Cone six',
      'docs/own.css': 'a {}',
      'docs/index.md':
        '# Home\n\n{{ kiln.heat }} {{ config.site_name }} {{ other }} {% raw %}{{ kiln.heat }}{% endraw %}\n\n[a `b`][cafe_1] [c][kiln.Cone] d[0][e] `[f][cafe]`\n\n```py\na() # (1)!\n```\n\n1. Why',
      'docs/guide/fire.md': '## Café\n## Café\n\n!!! tip\n    ==Hot== x^2^\n\n--8<-- "a.md"\n\n{!a.md!}',
    },
    shows: {
      'guide/fire/index.html':
        /own.css.*Firing.*Slowly.*id="cafe_1".*<mark>Hot<\/mark> x\^2\^.*Cone six.*Cone six/s,
      'index.html':
        /1240 Kiln \{\{ other \}\} \{\{ kiln.heat \}\}<.*<a href="\/kiln\/guide\/fire\/#cafe_1">a <code>b<\/code><\/a> c d\[0\]\[e\] <code>\[f\].*data-number="1"><\/span>\n<\/code>.*<ol class="annotations">/s,
      'old/index.html': /url=\/kiln\/guide\/fire\//,
    },
    warns: /No heading has the id "kiln.Cone".*"macros" is not run/s,
    edit: { 'docs/guide/fire.md': '## Cone { #kiln.Cone }' },
  },
  'MkDocs with Jinja of its own': {
    files: {
      'mkdocs.yml': `site_name: Kiln
plugins:
  - macros:
      include_dir: parts
      j2_block_start_string: '[[%'
      j2_block_end_string: '%]]'
      j2_variable_start_string: '<<'
      j2_variable_end_string: '>>'`,
      'parts/cones.txt': 'six\nten',
      'docs/index.md':
        '# Home\n\n## Heat { #hot title="\\"a\\"" }\n\n<< site_name >> {{ site_name }}\n\n- a\n\n  ```\n  [[% include "cones.txt" %]]\n  ```',
    },
    shows: { 'index.html': /<h2 id="hot".*<p>Kiln \{\{ site_name \}\}<.*<code>six\nten\n</s },
    warns: /"macros" is not run/,
    edit: { 'parts/cones.txt': 'nine' },
  },
  mdBook: {
    files: {
      'book.toml': '[book]\ntitle = "Kiln"\n[output.html.redirect]\n"/old.html" = "fire.html"',
      'src/SUMMARY.md': '[Start](README.md)\n\n# Part\n\n- [Firing](fire.md)\n  - [Cones](cones.md)',
      'src/README.md': '# Start',
      'src/fire.md': '# Firing\n\n```rust\n{{#include ../a.rs}}\n```',
      'src/cones.md': '# Cones',
      'src/notes.md': 'Secret',
      'a.rs': '# use a;\nfire();',
    },
    shows: {
      'fire.html': /Part.*1\.1\..*Cones.*class="line hidden"/s,
      'old.html': /fire.html/,
      'index.html': /Start/,
    },
  },
  Jekyll: {
    files: {
      '_config.yml': `title: Kiln
url: https://example.org
baseurl: /b
permalink: /:categories/:year/:title/
paginate: 1
kramdown: { auto_id_prefix: to- }
plugins: [jekyll-github-metadata, jekyll-feed, jekyll-seo-tag, jekyll-sitemap, jekyll-redirect-from, jekyll-odd]
collections: { pots: { output: true }, staff: {} }
defaults: [{ scope: { type: posts }, values: { layout: post } }]
exclude: [notes.md]`,
      '_layouts/default.html':
        '<html><head>{% seo %}</head>{% include foot.html by="me" %}{{ content }}</html>',
      '_layouts/post.html': page(
        'layout: default',
        '{{ page.date | date_to_string }}|{{ page.previous.title }}|{{ content }}',
      ),
      '_includes/foot.html':
        '{{ include.by }} {{ site.data.kiln.cone | times: site.data.size }} {{ site.staff[0].name }}{{ site.data | sort | first | first }}',
      '_data/kiln.yml': 'cone: 6',
      '_staff/a.md': page('name: Sam', 'Secret'),
      '_pots/Jug.md': page(
        'litres: 2.50',
        '{% if page.litres > 2 %}Jug{% endif %} ![](/jug.png) {{ site.github.issues_url }} {% github_edit_link "Mend" %}',
      ),
      'jug.png': await plain(4, 2).png().toBuffer(),
      '.git/config': '[remote "origin"]\n\turl = https://me:Secret@github.com/clay/kiln.git',
      '_posts/2020-01-02-First.md': page(
        'redirect_from: /old\ncategory: Clay',
        'One $$x$$\n\nMore\n\n```js\nlet a\n```',
      ),
      '_posts/2021-03-04-two.md': page(
        'title: Two',
        '[1]({% post_url 2020-01-02-First %})\n\n<div>\n\n    <b>b</b>\n</div>\n## End',
      ),
      '_posts/2999-01-01-later.md': page('', 'Secret'),
      '_drafts/idea.md': page('', 'Secret'),
      'notes.md': page('', 'Secret'),
      'index.html': page(
        'layout: default',
        '{% for p in paginator.posts %}{{ p.excerpt }}{% endfor %}{{ paginator.next_page_path }}',
      ),
      'css/main.scss': page('', '@import "main"; a { color: $tone }'),
      '_sass/main.scss': '$tone: red;',
    },
    shows: {
      'clay/2020/First/index.html':
        /<title>First \| Kiln.*me 6 Samkiln02 Jan 2020\|\|.*<math.*<span class="k">let/s,
      '2021/two/index.html':
        /\|First\|.*href="\/b\/clay\/2020\/First\/".*<div>\s*(?:<p>)?<b>b<\/b>.*<h2 id="to-end">/s,
      'index.html': />1<\/a><\/p>\s*\/page2\//,
      'page2/index.html': /One <span[^\n]*<\/p>\s*<\/html>/,
      'pots/Jug/index.html':
        /Jug <img src="\/b\/jug.png" alt="">.*github.com\/clay\/kiln\/issues.*href="https:\/\/github.com\/clay\/kiln\/edit\/HEAD\/_pots\/Jug.md">Mend/,
      'old.html': /url=\/b\/clay\/2020\/First\//,
      'css/main.css': /color: red/,
      'feed.xml': /Two.*First/s,
      'sitemap.xml': /example.org\/b\/2021\/two\//,
    },
    warns: /"odd" is not run/,
    edit: { '_posts/2020-01-02-First.md': page('title: Renamed', 'New'), '_data/kiln.yml': 'cone: 10' },
  },
  'Jekyll with a theme from a gem': {
    files: {
      '_config.yml': 'title: Kiln\ntheme: minima',
      CNAME: 'kiln.example.org\n',
      'index.md': page('layout: home'),
      'about.md': page('layout: page\npermalink: /us/', '{{ site.title }} is us {% avatar potter size=20 %}'),
      '_posts/2020-01-02-a.md': page(
        'layout: post\ntitle: Ash',
        '{% highlight js %}\nlet a\n\nlet b\n{% endhighlight %}',
      ),
    },
    shows: {
      'index.html': /masthead.*href="\/2020\/01\/02\/a.html">Ash/s,
      'us/index.html': /Kiln is us <img[^>]*\/potter\?s=40" alt="potter" width="20"/,
      '2020/01/02/a.html': /token keyword/,
      'feed.xml': /https:\/\/kiln.example.org\/.*Ash/s,
    },
    warns: /in place of "minima"/,
  },
  Hugo: {
    files: {
      'hugo.toml': `baseURL = "https://example.org/"
title = "Kiln"
languageCode = "en-GB"
theme = "clay"
params.description = "Pots by <a href='/us.html'>us</a>"
[pagination]
pagerSize = 1
[permalinks]
posts = "/:year/:month/:slug/"
[[menu.main]]
name = "Posts"
pageRef = "/posts"
[languages.en]
weight = 1
[languages.fr]
weight = 2`,
      'layouts/partials/head.html': '{{ partial "x" . }}',
      'static/robots.txt': 'Mine',
      'themes/clay/static/robots.txt': 'Secret',
      'themes/clay/static/look.css': 'Secret',
      'themes/clay/static/logo.svg': '<svg/>',
      'content/About Us.md': page('url: /us.html\nmenu: main\ntitle: Us\naliases: [/old]'),
      'content/posts/_index.md': page('title: Posts\ncascade: { categories: [Work] }'),
      'content/posts/a/index.md':
        '+++\ntitle = "Salt & Ash"\ndate = 2020-01-31T23:00:00-05:00\ntags = ["C++"]\n+++\n![](pot.svg) [b]({{< ref "b" >}})',
      'content/posts/a/index.fr.md': page('title: Sel\ndate: 2020-01-31'),
      'content/posts/a/pot.svg': '<svg/>',
      'content/posts/a/part.md': 'Secret',
      'content/posts/b.md': page('slug: Two\ndate: 2021-02-03\nlayout: single', '{{< odd >}}'),
      'content/posts/c.md': page('date: 2021-02-03\nexpiryDate: 2022-01-01', 'Secret'),
      'content/posts/d/index.md': page('draft: true', 'Secret'),
      'content/posts/d/a.txt': 'Secret',
    },
    shows: {
      '2020/01/salt-ash/index.html':
        /hreflang="fr" href="https:\/\/example.org\/fr\/2020\/01\/sel\/".*src="\/2020\/01\/salt-ash\/pot.svg".*href="\/2021\/02\/two\/".*href="\/tags\/c\+\+\/"/s,
      'us.html': /class="menu".*"\/posts\/".*"\/us.html"/s,
      'old/index.html': /url=\/us.html/,
      'posts/page/2/index.html': /Salt &amp; Ash/,
      'posts/page/1/index.html': /url=\/posts\//,
      'categories/work/index.xml': /<rss.*Salt/s,
      'index.xml': /<rss.*<description>Pots by us</s,
      'logo.svg': /<svg/,
      'robots.txt': /^Mine$/,
      '404.html': /<html lang="en-GB"/,
      'fr/404.html': /<html lang="fr"/,
    },
    warns: /no component named "odd".*Go templates are not run/s,
    edit: { 'content/posts/_index.md': page('title: Posts\ncascade: { categories: [Play] }') },
  },
  'Hugo with no address': {
    files: { 'hugo.toml': 'baseURL = "/"', 'content/a.md': 'Ash' },
    shows: { 'a/index.html': /Ash/ },
    warns: /no feed or sitemap/,
  },
  Obsidian: {
    files: {
      '.obsidian/templates.json': '{ "folder": "Forms" }',
      '.trash/old.md': 'Secret',
      'README.md': '# Notes on clay',
      'Forms/Note.md': page('made: {{date}}', 'Secret'),
      'Kiln.md': page(
        'aliases: [Oven]\nfuel: "[[Wood]]"',
        '## Heat\nOne\ntwo #clay ==hot== %%Secret%%\n\n![](pot.svg)',
      ),
      'Stuff/Wood.md': '[[Oven]]\n\n![[Kiln#Heat]]',
      'Files/pot.svg': '<svg/>',
    },
    shows: {
      'Kiln/index.html':
        /<h1>Kiln.*<dt>fuel<\/dt><dd><a href="\/Stuff\/Wood\/">.*One<br>.*<mark>.*src="\/Files\/pot.svg".*Linked from<\/p>\n<a href="\/Stuff\/Wood\/">Wood/s,
      'Stuff/Wood/index.html': /href="\/Kiln\/">Oven.*class="embed".*One/s,
      'tags/clay/index.html': /Kiln/,
    },
    edit: { 'Stuff/Ash.md': '[[Kiln]]' },
  },
  VitePress: {
    files: {
      'docs/.vitepress/config.ts': `import { defineConfig } from 'vitepress'
import { extendConfig } from 'a-theme'
const item = (text: string) => ({ text, link: \`/guide/\${text.toLowerCase()}\` })
throw new Error('Never run')
export default extendConfig(defineConfig({ title: \`Kiln \${Date.now()}\`, rewrites: { 'en/:rest*': ':rest*' }, buildEnd() {},
  locales: { root: { label: 'English', lang: 'en' }, fa: { label: 'فارسی', lang: 'fa' } },
  themeConfig: { sidebar: [{ text: 'Guide', items: ['Fire'].map(item) }] } }))`,
      'docs/en/index.md': page(
        'layout: home\nhero: { name: Kiln, actions: [{ text: Go, link: /guide/fire }] }',
      ),
      'docs/en/guide/fire.md':
        '# 1 Fire <Badge text="new" />\n\n<script setup>\nSecret\n</script>\n\n[Home](../)',
      'docs/fa/index.md': '# خانه',
      'docs/fa/guide/fire.md': '# آتش',
      'docs/public/a.txt': 'Static',
      'docs/unused.txt': 'Secret',
    },
    shows: {
      'index.html': /<span>Kiln<\/span>.*href="\/guide\/fire.html">Go/s,
      'guide/fire.html': /href="\/fa\/guide\/fire.html" lang="fa".*Guide.*id="_1-fire"/s,
      'fa/guide/fire.html': /<html lang="fa" dir="rtl"/,
      'a.txt': /Static/,
    },
    warns: /^(?=.*not run: buildEnd)(?=.*a part of the title)/s,
  },
  Docusaurus: {
    files: {
      'docusaurus.config.js': `module.exports = { title: 'Kiln', url: 'https://example.org', presets: [['classic', {}]],
        themeConfig: { navbar: { items: [{ type: 'docSidebar', sidebarId: 'docs', label: 'Docs' }] } } }`,
      'docs/02-guide/_category_.json': '{ "label": "The guide", "link": { "type": "generated-index" } }',
      'docs/02-guide/1-fire.mdx': page(
        'id: firing',
        "import P from '../_p.md'\n\n# Fire\n\n<P />\n\n[Start](../start)",
      ),
      'docs/03-glazes/index.mdx': '# Glazes\n\nAll of them:\n\n<DocCardList />',
      'docs/03-glazes/ash.md': '# Ash',
      'docs/_p.md': 'Partial',
      'docs/intro.md': page('slug: /start\nsidebar_position: 1', '# Intro'),
      'blog/2020-01-02-hello.md': page('tags: [Salt Glaze]', '# Hello'),
      'src/pages/index.js': 'Secret',
      'static/a.txt': 'Static',
    },
    shows: {
      'docs/guide/firing/index.html': /Intro.*The guide.*Partial.*href="\/docs\/start">Start/s,
      'docs/category/the-guide/index.html': /href="\/docs\/guide\/firing\/"/,
      'docs/glazes/index.html':
        /All of them:<\/p>\s*<div class="grid cards">.*href="\/docs\/glazes\/ash\/"><strong>Ash/s,
      'blog/2020/01/02/hello/index.html': /Hello/,
      'blog/tags/salt-glaze/index.html': /Hello/,
      'blog/rss.xml': /Hello/,
      'index.html': /url=\/docs\/start\//,
      'a.txt': /Static/,
    },
    warns: /React is not built/,
  },
  'Docusaurus in two languages': {
    files: {
      'docusaurus.config.js': `module.exports = { title: 'Kiln', url: 'https://example.org',
        i18n: { defaultLocale: 'en', locales: ['en', 'fr', 'de'], localeConfigs: { fr: { label: 'Français' } } },
        presets: [['classic', { docs: { editUrl: 'https://git.example/edit' } }]],
        themeConfig: { navbar: { items: [{ type: 'docSidebar', sidebarId: 'docs', label: 'Docs' }] } } }`,
      'src/pages/index.md': '# Home',
      'docs/start.md': '# Start\n\n[Fire](/guide/fire.md)',
      'docs/guide/_category_.json': '{ "label": "The guide" }',
      'docs/guide/fire.md': '# Fire\n\n![Kiln](./kiln.svg) [Ash](./ash.md)',
      'docs/guide/ash.md': '# Ash\n\n![Kiln](./kiln.svg) [Fire](./fire.md)',
      'docs/guide/kiln.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'blog/2020-01-02-hello.md': '# Hello',
      'i18n/fr/docusaurus-plugin-content-docs/current/guide/fire.md':
        '# Feu\n\n![Four](./kiln.svg) [Cendre](./ash.md)',
      'i18n/fr/docusaurus-plugin-content-docs/current/gone.md': 'Secret',
      'i18n/fr/docusaurus-plugin-content-docs/current.json':
        '{ "sidebar.docs.category.The guide": { "message": "Le guide" } }',
      'i18n/fr/docusaurus-theme-classic/navbar.json': '{ "item.label.Docs": { "message": "Manuel" } }',
    },
    shows: {
      'docs/guide/fire/index.html': /lang="en".*href="\/fr\/docs\/guide\/fire\/"[^>]*>Français.*The guide/s,
      'fr/docs/guide/fire/index.html':
        /lang="fr".*Manuel.*Le guide.*src="[^"]*kiln.svg".*href="\/fr\/docs\/guide\/ash\/">Cendre.*edit\/i18n\/fr\//s,
      'fr/docs/guide/ash/index.html':
        /src="[^"]*kiln.svg".*href="\/fr\/docs\/guide\/fire\/">Fire.*edit\/docs\/guide\/ash.md/s,
      'fr/docs/start/index.html': /href="\/fr\/docs\/guide\/fire\/">Fire/,
      'fr/blog/rss.xml': /fr\/blog\/2020\/01\/02\/hello/,
    },
    warns: /no translated page/,
    edit: { 'i18n/fr/docusaurus-plugin-content-docs/current/guide/ash.md': '# Cendre' },
  },
};

for (const [name, { files, shows, warns = /^$/, edit }] of Object.entries(SITES)) {
  describe(`a site of ${name}`, () => {
    it('builds as it is, with its addresses, and says what does not carry over', async () => {
      const dir = makeFolder(files);
      const result = await built(dir);
      for (const [path, pattern] of Object.entries(shows))
        assert.match(result.files[path] ?? `No ${path} in ${Object.keys(result.files)}`, pattern);
      assert.deepEqual(
        Object.keys(result.files).filter((path) => result.files[path].includes('Secret')),
        [],
      );
      assert.match(wordsOf(result.warnings), warns);
      assert.doesNotMatch(wordsOf(result.warnings), /is broken/);
      if (!edit) return;
      writeFiles(dir, edit);
      await assertNextBuildIsClean(dir);
    }).timeout(30_000);

    it('gives the same bytes with plain streams, and once imported', () =>
      assertSameEveryWay(makeFolder(files))).timeout(60_000);
  });
}

describe('what only looks like such a site', () => {
  it('is a bare folder', async () => {
    for (const sign of [
      { 'config.toml': 'base_url = "/"' },
      { 'config.json': '{}' },
      { '_config.yml': '', '_toc.yml': '' },
    ]) {
      const { files, movedFrom } = await built(makeFolder({ ...sign, 'content/a.md': 'A' }));
      assert.deepEqual([movedFrom, 'a/index.html' in files], [undefined, true]);
    }
  });
});

describe('ssg check --against', () => {
  it('fails for a lost address or heading id', async () => {
    const old = makeFolder({
      'a/index.html': '<main><h2 id="heat">Heat</h2><img src="pot_hu_0a1b2c3d4e.webp"></main>',
      'a/pot_hu_0a1b2c3d4e.webp': '',
    });
    const check = (files) => ssg(makeFolder(files), ['check', '--against', old]);
    const [kept, renamed, lost] = await Promise.all(
      [{ 'a.md': '# A\n## Heat' }, { 'a.md': '# A\n## Heat {#hot}' }, { 'b.md': 'B' }].map(check),
    );
    assert.deepEqual([kept.code, renamed.code, lost.code], [0, 1, 1]);
    assert.match(renamed.stderr + lost.stderr, /Lost heading ids.*#heat.*Lost address/s);
  }).timeout(30_000);
});
