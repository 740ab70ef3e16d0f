import assert from 'node:assert/strict';
import { escapeHtml, htmlToText } from '@millrace/core';
import { diagrams } from '@millrace/diagrams';
import { makeFolder, throughStreams } from '@millrace/testing';
import { assertNextBuildIsClean, build, pipelineOf, project, wordsOf } from '@millrace/testing/site';

const fence = (text) => `<pre><code class="language-mermaid">${escapeHtml(text)}\n</code></pre>`;

async function drawn(html) {
  const { texts, warnings } = await throughStreams(makeFolder({ 'content/a.html': html }), [diagrams()]);
  const words = texts['a.html'].match(/<text.*?<\/text>/g)?.map(htmlToText) ?? [];
  return { html: texts['a.html'], words, warnings: warnings.map(({ message }) => message).join('\n') };
}

const KINDS = {
  'graph TD; A["Clay (wet)"]-->|fire|B{Hot?} & 窯\nsubgraph Shed\nB\nend': [
    'Clay (wet)',
    'fire',
    'Hot?',
    '窯',
    'Shed',
  ],
  'sequenceDiagram\nactor P as Potter\nloop Daily\nP->>+Kiln: Load\nKiln-->>-P: Pots\nend\nNote over P: Waits':
    ['Potter', 'Kiln', 'Load', 'Pots', 'Waits'],
  'stateDiagram-v2\n[*] --> Wet\nWet --> Fired : heat\nstate Fired {\n[*] --> Bisque\n}': [
    'Wet',
    'heat',
    'Fired',
    'Bisque',
  ],
  'classDiagram\nPot <|-- Jug : is\nclass Pot~T~ {\n+int size\n}': ['Pot<T>', 'Jug', 'is'],
  'erDiagram\nKILN ||--o{ POT : fires': ['KILN', 'POT', 'fires'],
  'pie\n"Jugs" : 1\n"Cups" : 3': ['Jugs: 25%', 'Cups: 75%'],
  'xychart-beta\nx-axis [May, June]\nbar [1, 2]': ['May', 'June'],
};

describe('diagrams', () => {
  for (const [text, expected] of Object.entries(KINDS)) {
    it(`draws every label of a ${text.split(/\s/)[0]}`, async () => {
      const { html, words, warnings } = await drawn(fence(text));
      assert.equal(warnings, '');
      assert.match(html, /^<figure class="diagram".*<svg [^>]*role="img" aria-label="[^"]/);
      for (const word of expected) assert.ok(words.includes(word), `${word} is not in ${words}`);
      assert.doesNotMatch(html, /<style|NaN|undefined|https:/);
    });
  }

  it("reads the elements of Mermaid's script, and gives each drawing its own ids", async () => {
    const { html } = await drawn(
      '<div class="mermaid">graph LR\nA-->B</div><pre class="mermaid">graph LR\nA-->B</pre>',
    );
    const ids = html.match(/ id="[^"]*"/g);
    assert.deepEqual([ids.length, new Set(ids).size], [2, 2]);
  });

  it('keeps labels and styles from becoming code', async () => {
    const text =
      'graph LR\nA["<script>go()</script> & <img src=x>"]\nstyle A fill:url(x),stroke:red" onload="go()';
    const { html, words } = await drawn(fence(text));
    assert.doesNotMatch(html, /<script|<img|onload|url\(x/);
    assert.match(words.join(' '), /<script>go\(\)<\/script>/);
  });

  const many = Array.from({ length: 201 }, (_, index) => `n${index}`).join('\n');
  for (const [what, text, reason] of [
    ['of another kind', 'gantt\nFiring :a, 2031-01-01, 3d', /"gantt" is not a kind that can be drawn/],
    ['with a faulty line', 'graph TD\nA --> ', /"A -->" is not understood/],
    ['with no end', 'sequenceDiagram\nloop\nA->>B: x', /has no "end"/],
    ['that is too large', `graph TD\n${many}`, /over 200 boxes/],
    ['that is empty', '', /it is empty/],
  ]) {
    it(`leaves a diagram ${what} as typed, and says so`, async () => {
      const { html, warnings } = await drawn(fence(text));
      assert.equal(html, fence(text));
      assert.match(warnings, reason);
    });
  }

  it('names what it leaves out, at the line of the source', async () => {
    const dir = project({
      'ssg.yaml': pipelineOf('markdown, { diagrams: { everyPage: true } }'),
      'content/a.md': '# A\n\n<pre class="mermaid">graph LR\nA-->B\nclick A go\n</pre>\n',
    });
    assert.match(
      wordsOf((await build({ dir })).warnings),
      /^content\/a\.md:5 .*without what happens on a click/,
    );
    await assertNextBuildIsClean(dir);
  });
});
