import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { collections } from '@millrace/collections';
import { defineProcessor } from '@millrace/core';
import { markdown } from '@millrace/markdown';
import { search } from '@millrace/search';
import { makeFolder, throughStreams } from '@millrace/testing';

const layout = defineProcessor({
  name: 'layout',
  file(file, context) {
    if (!file.page || file.page.redirect) return;
    file.body = file.contents;
    file.contents = Buffer.from(`<!doctype html><html lang="en"><meta charset="utf-8"><body><p>Masthead</p>
      <form role="search" data-search hidden><input type="search" aria-label="Search"></form>
      <script defer src="${context.urlOf('pagefind/search.js')}"></script>
      <main data-pagefind-body>${file.contents} ${file.page.list ? 'Listed.' : ''}</main></body></html>`);
  },
});

/** Builds `content/` under the sub-path `/shop/`. */
export function buildSite(content, options = {}) {
  const files = Object.fromEntries(Object.entries(content).map(([name, text]) => [`content/${name}`, text]));
  const site = { url: 'https://example.org/shop/' };
  const steps = [markdown({ site }), collections(), layout(), search({ index: 'millrace', ...options })];
  return throughStreams(makeFolder(files), steps);
}

/** Runs the published scripts in Node. Gives a function from a query to its results, and the bytes that it fetched. */
export async function finderOf(output) {
  fs.writeFileSync(path.join(output, 'package.json'), '{ "type": "module" }');
  const finder = await import(pathToFileURL(path.join(output, 'pagefind/millrace/finder.js')));
  finder.options({ baseUrl: '/' });
  return async function find(query, most = 8) {
    const { fetch } = globalThis;
    find.bytes = 0;
    globalThis.fetch = async (url) => {
      if (!fs.existsSync(url)) return new Response('', { status: 404 });
      const bytes = fs.readFileSync(url);
      find.bytes += bytes.length;
      return new Response(bytes);
    };
    try {
      const { results } = await finder.search(query);
      return await Promise.all(results.slice(0, most).map((result) => result.data()));
    } finally {
      globalThis.fetch = fetch;
    }
  };
}

export const filler = (words) => Array.from({ length: words }, (_, n) => `filler${n % 97}`).join(' ');

export const PAGES = {
  'kiln.md': `# The kiln\n\nBricks.\n\n## Loading\n\nShelves go in first.\n\n## Cooling\n\nLeave the damper shut overnight.\n\n## 窑 & <b>fire</b>\n\nCones.`,
  'notes.md': '# Notes\n\nThe kiln is cooling, so I am running errands. The kiln can wait. Happy days.',
  'cafe.md': '# Lunch\n\nCrème brûlée in Łódź, on a Straße. Tiếng Việt. Ёлка.',
  'code.md':
    '# Code\n\n```js\nconst a = useSelector(max_width, XMLHttpRequest);\n```\n\nSince 1.26.2, by e-mail.',
  'fr.md': "---\nlang: fr\n---\n# Terre\n\nL'argile est aimée des chevaux.",
  'de.md': '---\nlang: de_DE\n---\n# Ofen\n\nZwei Häuser.',
  'ru.md': '---\nlang: ru\n---\n# Печь\n\nМного книгами.',
  'zh.md': '# 笔记\n\n我们使用分布式**事**务，并用Redis缓\n存。𠮷野家。',
  'zh-apart.md': '# 其他\n\n事情很多，任务也多。',
  'ja.md': '# メモ\n\n東京都でラーメンを食べました。ｶﾞﾗｽ。',
  'ko.md': '# 메모\n\n학교에서 도자기를 만들었습니다.',
  'th.md': '# บันทึก\n\nวันนี้อากาศดีมากที่กรุงเทพมหานคร',
  'hi.md': '# नोट\n\nमिट्टी के बर्तन।',
  'salt é.md': '---\ntitle: Salt & <b>"ash"\n---\nSoda `<img src=x> &amp; &lt;` firing.',
};

/** A query, the one page that it finds, and what is marked there. */
export const FINDS = [
  { query: 'damp', url: '/kiln/#cooling', marked: 'damper' },
  { query: 'SHELVES first', url: '/kiln/#loading', marked: 'Shelves first' },
  { query: 'creme brulee', url: '/cafe/', marked: 'Crème brûlée' },
  { query: 'lodz strasse', url: '/cafe/', marked: 'Łódź Straße' },
  { query: 'tieng елка', url: '/cafe/', marked: 'Tiếng Ёлка' },
  { query: 'bru\u0302le\u0301e', url: '/cafe/', marked: 'brûlée' },
  { query: 'runs errand', url: '/notes/', marked: 'running errands' },
  { query: 'runni', url: '/notes/', marked: 'running' },
  { query: 'happiness', url: '/notes/', marked: 'Happy' },
  { query: 'cheval aimer argile', url: '/fr/', marked: "L'argile aimée chevaux" },
  { query: 'haus', url: '/de/', marked: 'Häuser' },
  { query: 'häusern', url: '/de/', marked: 'Häuser' },
  { query: 'книга', url: '/ru/', marked: 'книгами' },
  { query: 'selector', url: '/code/', marked: 'useSelector' },
  { query: 'useselector', url: '/code/', marked: 'useSelector' },
  { query: 'width', url: '/code/', marked: 'max_width' },
  { query: 'max_wi', url: '/code/', marked: 'max_width' },
  { query: 'HttpRequest', url: '/code/', marked: 'XMLHttpRequest' },
  { query: '1.26 email', url: '/code/', marked: '1.26.2 e-mail' },
  { query: '事务', url: '/zh/', marked: '事务' },
  { query: '分布式事务', url: '/zh/', marked: '分布式事务' },
  { query: '事务缓存', url: '/zh/', marked: '事务 缓存' },
  { query: '存 redis', url: '/zh/', marked: 'Redis 存' },
  { query: '𠮷野', url: '/zh/', marked: '𠮷野' },
  { query: '京都', url: '/ja/', marked: '京都' },
  { query: 'ﾗｰﾒﾝ', url: '/ja/', marked: 'ラーメン' },
  { query: 'ガラス', url: '/ja/', marked: 'ｶﾞﾗｽ' },
  { query: '도자기', url: '/ko/', marked: '도자기' },
  { query: '학교를', url: '/ko/', marked: '학교' },
  { query: 'อากาศ', url: '/th/', marked: 'อากาศ' },
  { query: 'ดี', url: '/th/', marked: 'ดี' },
  { query: 'बर्तन', url: '/hi/', marked: 'बर्तन' },
];
