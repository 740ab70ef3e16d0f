import assert from 'node:assert/strict';
import { built, pipelineOf, project, stepOf } from '@millrace/testing/site';

const page = Array.from({ length: 12 }, (_, n) => `## Part ${n}\n`).join('\n');

/** The page's headings as its layout and as another page see them, after a step has done this. */
async function headingsAfter(change) {
  const list = (of) => `{{ ${of}.headings | map: 'text' | join: ',' }}`;
  const output = await built(
    project({
      'ssg.yaml': pipelineOf('markdown, ./mine.mjs, template'),
      'mine.mjs': stepOf(`takes: false, file({ page }) { ${change} }`),
      'layouts/default.liquid': `${list('page')}|${list('pages.first')}`,
      'content/a.md': page,
    }),
  );
  const [own, seen] = output['a/index.html'].split('|');
  assert.equal(seen, own);
  return own;
}

describe('a long list on a file, which the cache decodes only when asked', () => {
  const all = Array.from({ length: 12 }, (_, n) => `Part ${n}`);
  const cases = {
    'page.title = "Other"': all,
    'page.headings[1].text = "New"': all.with(1, 'New'),
    'page.headings.reverse()': all.toReversed(),
    'page.headings = [{ text: "One" }]': ['One'],
    'delete page.headings; page.headings = [{ text: "One" }]': ['One'],
    'Object.assign(page, structuredClone(page))': all,
  };
  for (const [change, expected] of Object.entries(cases))
    it(`is right after ${change}`, async () => assert.equal(await headingsAfter(change), expected.join()));
});
