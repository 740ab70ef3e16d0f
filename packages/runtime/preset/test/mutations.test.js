import assert from 'node:assert/strict';
import { makeFolder } from '@millrace/testing';
import { HEIC, LOCATION, plain, tagged } from '@millrace/testing/photos';
import { mutated, rounds, seeded } from '@millrace/testing/random';
import { build } from '@millrace/testing/site';

const PAGE = [
  '---\ntitle: A\n---\n!!! note "A"\n    === "B"\n        ```js title="a" {1-2}\n        a\n        ```',
  '::: code-group\n```sh [a]\nb\n```\n:::\n\n/// tab | A\n> [!faq]- B\n> - $a_1$ ==b== H~2~O ^[c] :tada:\n///',
  '{{< figure src="a.png" >}}\n\n--8<-- "b.md:1:2"\n\n![[b#c]]\n\n{{#include b.md:x}}\n\nTerm\n: Text {#a .b}',
  '$$\n\\frac{a}{b}\n$$\n\n*[A]: B\n\n<Tabs><TabItem label={"a"}>\n\nb\n\n</TabItem></Tabs>\n\n<div markdown="1">*a*</div>',
  '```mermaid\ngraph LR\nA[a] -->|b| C{c}\n```',
].join('\n\n');

/** The first file of each is the one to damage. */
const CONFIGURED = [
  {
    'mkdocs.yml':
      'site_name: !ENV [A, b]\nnav:\n- A: index.md\n- B: [index.md]\ntheme: {name: material, palette: [{primary: red}]}\nplugins:\n- redirects: {redirect_maps: {a.md: index.md}}\nmarkdown_extensions: [{toc: {permalink: true}}]',
    'docs/index.md': 'A',
  },
  {
    'src/SUMMARY.md': '# A\n[A](a.md)\n\n# Part\n- [B](b.md)\n  - [C]()\n---',
    'book.toml': '[book]\ntitle = "A"',
    'src/a.md': 'A',
    'src/b.md': 'B',
  },
  {
    '_config.yml':
      'permalink: /:year/:title/\npaginate: 1\ncollections: {a: {output: true}}\ndefaults: [{scope: {path: ""}, values: {a: b}}]\nexclude: [a]',
    '_posts/2020-01-02-a.md': '---\n---\nA',
  },
  {
    'hugo.toml':
      'baseURL = "https://example.org/"\n[permalinks]\nposts = "/:year/:slug/"\n[taxonomies]\ntag = "tags"\n[[menu.main]]\nname = "A"\nurl = "/a/"',
    'content/posts/a.md': '---\ntags: [a]\n---\nA',
  },
  {
    '.vitepress/config.ts':
      "const a = (b) => [{ text: 'a' + b, link: '/a' }]; export default defineConfig({ base: '/k/', themeConfig: { nav: a(1), sidebar: { '/': [...a(2)] } } })",
    'a.md': 'A',
  },
];

async function assertNoCrash(files) {
  const { errors } = await build({ dir: makeFolder(files) });
  assert.deepEqual(
    errors.filter(({ stack }) => stack),
    [],
    String(Object.values(files)[0]).slice(0, 400),
  );
}

describe('damaged input gets a message or is built, and crashes nothing', function () {
  this.timeout(rounds(120_000));
  const copies = (count, name, bytes, next) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, at) => [name.replace('*', at), mutated(bytes, next)]),
    );

  it('in Markdown', async () => {
    const next = seeded(1);
    const vault = { '.obsidian/app.json': '{}' };
    for (let round = 0; round < rounds(2); round++)
      await assertNoCrash({
        ...copies(50, round % 2 ? '*.md' : '*.mdx', PAGE, next),
        'b.md': '# c',
        ...(round % 4 === 1 && vault),
      });
  });

  it("in other generators' settings", async () => {
    const next = seeded(2);
    for (let round = 0; round < rounds(10); round++) {
      const files = CONFIGURED[round % CONFIGURED.length];
      const [[name, text]] = Object.entries(files);
      await assertNoCrash({ ...files, [name]: mutated(text, next) });
    }
  });

  it('in what cameras write', async () => {
    const next = seeded(3);
    const tiff = await tagged(await plain(8, 8).tiff().toBuffer(), ...LOCATION);
    const kinds = {
      heic: await tagged(HEIC, ...LOCATION),
      tif: tiff,
      nef: Buffer.concat([tiff, await plain(400, 300).jpeg().toBuffer()]),
    };
    for (let round = 0; round < rounds(1); round++)
      await assertNoCrash(
        Object.assign(
          {},
          ...Object.entries(kinds).map(([ending, bytes]) =>
            copies(12, `a/${ending}*.${ending}`, bytes, next),
          ),
        ),
      );
  });
});
