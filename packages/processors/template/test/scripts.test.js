import assert from 'node:assert/strict';
import { build, faultOf, placeOf, render } from './site.js';

const tsx = (source, page, options) => render(source, page, { name: 'default.tsx', ...options });

describe('TSX layouts', () => {
  it('escape text and attributes, but not content', async () => {
    const layout = `import type { LayoutProps } from '@millrace/template';
export default ({ title, content }: LayoutProps) => <html><p title={title}>{title}</p>{content}</html>;`;
    assert.equal(
      await tsx(layout, '---\ntitle: <b>"&\n---\n*Hi*'),
      '<!doctype html>\n<html><p title="&lt;b&gt;&quot;&amp;">&lt;b&gt;&quot;&amp;</p><p><em>Hi</em></p>\n</html>',
    );
  });

  it('write attributes, void elements and scripts as HTML wants them', async () => {
    const layout = `export default () => <><input {...{ checked: true }} key="k" disabled={false} aria-busy={false} className={['a', false, 'b']} style={{ marginTop: 0 }} />
      {0}{null}{false}<script>{'a < "</script>"'}</script></>;`;
    assert.equal(
      await tsx(layout),
      '<input checked aria-busy="false" class="a b" style="margin-top:0">0<script>a < "<\\/script>"</script>',
    );
  });

  it('import components, which may be asynchronous, with no node_modules', async () => {
    const files = {
      'layouts/parts/card.tsx': `import names from '../names.json';
export async function Card({ children }) { await new Promise((done) => setTimeout(done)); return <b>{names[0]}{children}</b>; }`,
      'layouts/names.json': '["<x>"]',
    };
    const layout = `import { Card } from './parts/card';
export default async ({ url, formatDate, page }) => <div>{[1, 2].map((n) => <Card>{n}</Card>)}{url('x')} {formatDate(page.date)}</div>;`;
    assert.equal(
      await tsx(layout, '---\ndate: 2031-03-01\n---', { files }),
      '<div><b>&lt;x&gt;1</b><b>&lt;x&gt;2</b>/x March 1, 2031</div>',
    );
  });

  it('escape in plain JavaScript through the html tag', async () => {
    const layout = `import { html, raw } from '@millrace/template';
export default ({ title }) => html\`<h1>\${title}</h1>\${raw('<hr>')}\`;`;
    assert.equal(await render(layout, '---\ntitle: <\n---', { name: 'default.js' }), '<h1>&lt;</h1><hr>');
  });

  it('cannot change what the next page sees', async () => {
    const { texts } = await build(
      {
        'layouts/default.tsx': `export default ({ pages, page, data }) =>
  [pages.reverse().map((p) => p.title), page.siblings.slice(-1)[0].title, [...page.siblings].length, data.list.pop()];`,
        'content/a.md': '',
        'content/b.md': '',
        'content/c.md': '',
      },
      { data: { list: [1, 2] } },
    );
    assert.deepEqual(Object.values(texts), ['cbac22', 'cbac22', 'cbab22']);
  });

  const faults = {
    'a syntax error': ['\n\nexport default () => <p></b>;', /closing "b" tag/],
    'a missing import': ["\n\nimport x from './nope';\nexport default () => x;", /Could not resolve/],
    'a thrown error': ['\nexport default ({ page }) =>\n  <p>{page.no.such}</p>;', /reading 'such'/],
    'an object as a child': ['\nexport default ({ site }) =>\n  <p>{site}</p>;', /object cannot be shown/],
    'endless recursion': ['\nexport default () => <A />;\nconst A = () => <A />;', /call stack/],
    'a fault on loading': ["\n\nthrow new Error('No clay');", /No clay/],
    'a missing outer layout': [
      "\n\nexport const layout = 'x';\nexport default () => '';",
      /no layout named "x"/,
    ],
  };
  for (const [name, [source, expected]] of Object.entries(faults)) {
    it(`name the line and the page for ${name}`, async () => {
      const fault = await faultOf(tsx(source));
      assert.equal(placeOf(fault), 'layouts/default.tsx:3');
      assert.match(fault.message, expected);
      assert.match(fault.message, /content\/a\.md/);
    });
  }
});
