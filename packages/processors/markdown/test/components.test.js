import assert from 'node:assert/strict';
import { build, buildOne } from './build.js';

const tidy = (html) => html.replace(/\s*\n\s*/g, '');
const wordsOf = (warnings) => warnings.map(({ file, line, message }) => `${file}:${line} ${message}`);

async function htmlOf(text, options) {
  const { html, warnings } = await buildOne(text, options);
  assert.deepEqual(wordsOf(warnings), []);
  return tidy(html);
}

describe('built-in components', () => {
  for (const [text, expected] of [
    [
      '{{< figure src="a.jpg" alt="Kiln" link="b.jpg" width="30" title="One" attr="Me" attrlink="https://example.org/" >}}',
      '<figure><a href="/b.jpg"><img src="/a.jpg" alt="Kiln" width="30"></a><figcaption><strong>One</strong> <a href="https://example.org/">Me</a></figcaption></figure>',
    ],
    [
      '{{< figure src="a.jpg" caption="1. By [me](https://example.org/), `<b>` &copy;" >}}',
      '<figure><img src="/a.jpg" alt="1. By me, &lt;b&gt; ©"><figcaption>1. By <a href="https://example.org/">me</a>, <code>&lt;b&gt;</code> ©</figcaption></figure>',
    ],
    [
      ':::figure{src="a.jpg"}\nA *kiln*\n:::',
      '<figure><img src="/a.jpg" alt=""><figcaption><p>A <em>kiln</em></p></figcaption></figure>',
    ],
    [
      '{{< video src="a.mp4" poster="a.jpg" loop="true" controls="false" >}}',
      '<video src="/a.mp4" poster="/a.jpg" preload="metadata" loop playsinline></video>',
    ],
    ['{{< audio "a.mp3" >}}', '<audio src="/a.mp3" preload="metadata" controls></audio>'],
    [
      '{{< details summary="More" open=true >}}\nA *word*\n{{< /details >}}',
      '<details open><summary>More</summary><p>A <em>word</em></p></details>',
    ],
    ['a {{< comment >}}unsaid{{< /comment >}}b', '<p>a b</p>'],
    ['---\nKiln:\n  heat: 1 < 2\n---\nAt {{< param "kiln.heat" >}}.', '<p>At 1 &lt; 2.</p>'],
  ]) {
    it(`writes ${JSON.stringify(text)}, with either engine`, async () => {
      for (const engine of ['satteri', 'unified']) assert.equal(await htmlOf(text, { engine }), expected);
    });
  }

  for (const [call, address] of [
    ['youtube abc_1-2', 'https://www.youtube-nocookie.com/embed/abc_1-2'],
    ['youtube "https://youtu.be/abc?t=9"', 'https://www.youtube-nocookie.com/embed/abc?start=9'],
    ['youtube id="a/../b" end=5', 'https://www.youtube-nocookie.com/embed/a%2F..%2Fb?end=5'],
    ['vimeo 55073825', 'https://player.vimeo.com/video/55073825?dnt=1'],
    ['codepen user="me" id="abc"', 'https://codepen.io/me/embed/abc?default-tab=result'],
    ['gist me 789 "a.js"', 'https://gist.github.com/me/789#file-a-js'],
    ['x user="me" id="1453110110599868418"', 'https://x.com/me/status/1453110110599868418'],
    ['tweet 1453110110599868418', 'https://x.com/i/status/1453110110599868418'],
    ['instagram CxO', 'https://www.instagram.com/p/CxO/'],
  ]) {
    it(`gives ${call} its address`, async () => {
      assert.equal(/(?:src|href)="(.*?)"/.exec(await htmlOf(`{{< ${call} >}}`))[1], address);
    });
  }

  it('draws a QR code', async () => {
    assert.match(
      await htmlOf('{{< qr text="kiln" >}}'),
      /^<svg [^>]*aria-label="kiln"[^>]*viewBox="0 0 29 29"/,
    );
  });

  it('highlights as a fence does', async () => {
    assert.equal(
      await htmlOf(
        '{{< highlight js "linenos=table,hl_lines=2" >}}\nlet a;\na *= 2 * b;\n{{< /highlight >}}',
      ),
      await htmlOf('```js {linenos=table,hl_lines=2}\nlet a;\na *= 2 * b;\n```'),
    );
  });

  it('highlights on a page that has no other construct', async () => {
    assert.equal(
      await htmlOf('{{< highlight js >}}\nlet a;\n{{< /highlight >}}'),
      await htmlOf('```js\nlet a;\n```'),
    );
  });

  it("shows Docusaurus's code block, from a template or an imported file", async () => {
    const text = `import A from '!!raw-loader!@site/a.x';\n\n<CodeBlock language="x">{A}</CodeBlock>\n\n<CodeBlock language="x">\n{\`b <c>\nd\`}\n</CodeBlock>\n\nEnd`;
    const { html } = await buildOne(text, { dialect: 'docusaurus' }, { 'a.x': 'a *b*\n' });
    const block = (code) => `<pre><code class="language-x">${code}</code></pre>`;
    assert.equal(tidy(html), `${block('a *b*')}${block('b &lt;c&gt;d')}<p>End</p>`);
  });

  it("draws Material's icons, and names one that does not exist", async () => {
    const html = await htmlOf(
      ':material-check:{ .lg title="Yes" } :octicons-x-24: :fontawesome-brands-github:',
    );
    assert.match(
      html,
      /^<p><span class="icon twemoji lg" title="Yes" role="img" aria-label="Yes"><svg viewBox="0 0 24 24"/,
    );
    assert.equal(html.match(/<path /g).length, 3);
    assert.match(html, /CC BY 4\.0/);
    const { warnings } = await buildOne('A\n\n:material-no-such-thing:');
    assert.match(wordsOf(warnings).join(), /a\.md:3 There is no icon "material-no-such-thing"/);
  });

  it('keeps the title, link and box of a call that nothing answers, and still names it', async () => {
    for (const [text, expected] of [
      [
        '{{< card link="https://example.org/" title="A <b>" subtitle="C" >}}',
        /^<p><strong><a href="https:\/\/example.org\/">A &lt;b&gt;<\/a><\/strong> C<\/p>$/,
      ],
      [
        'Go {{< button href="https://example.org/" >}}on{{< /button >}}',
        /Go <a href="https:\/\/example.org\/">on<\/a>/,
      ],
      ['{{< button href="javascript:a" >}}on{{< /button >}}', /^on$/],
      [
        '{{< callout type="warning" >}}\nHot\n{{< /callout >}}',
        /markdown-alert-warning.*Warning<\/p><p>Hot<\/p><\/div>/,
      ],
    ]) {
      const { html, warnings } = await buildOne(text);
      assert.match(tidy(html), expected);
      assert.match(wordsOf(warnings).join(), /no component named/);
    }
  });

  it("keeps a badge out of its heading's words", async () => {
    const { html, page } = await buildOne('## Fire <Badge type="info" text="new" />', {
      dialect: 'vitepress',
    });
    assert.match(html, /Fire <span class="badge badge-info">new<\/span><\/h2>/);
    assert.equal(page.headings[0].text, 'Fire');
  });

  it('keeps every argument text', async () => {
    const names = 'src alt title caption attr attrlink link class id width poster text summary user type';
    const args = names.split(' ').map((name) => `${name}="1'><i x=1>*"`);
    for (const name of 'figure video audio youtube vimeo codepen gist x details badge qr'.split(' '))
      assert.doesNotMatch(await htmlOf(`{{< ${name} ${args.join(' ')} />}}`), /<i /, name);
  });

  it('says what a call lacks, and keeps its body', async () => {
    const { html, warnings } = await buildOne('Hi\n\n{{< youtube >}}\nMy talk\n{{< /youtube >}}');
    assert.match(html, /My talk/);
    assert.deepEqual(wordsOf(warnings), ['content/a.md:3 "youtube" is given no video.']);
  });
});

describe('ref and relref', () => {
  const SITE = {
    '_index.md': 'Home',
    'about.md': '---\nslug: us\n---\nUs',
    'posts/_index.md': 'Posts',
    'posts/kiln/index.md': '## Heat',
    'notes/glaze.md': 'Glaze',
  };

  it('find a page beside this one, from the top, or by its name', async () => {
    const paths = {
      'kiln#heat': '/posts/kiln/#heat',
      'kiln/index.md': '/posts/kiln/',
      '/posts/kiln/': '/posts/kiln/',
      '../about.md': '/us/',
      '/about': '/us/',
      'notes/glaze.md': '/notes/glaze/',
      'glaze.md': '/notes/glaze/',
      '/posts': '/posts/',
      '_index.md': '/posts/',
      '/': '/',
      '#top': '#top',
    };
    const text = Object.keys(paths).map((path, n) => `[a]({{< ${n % 2 ? 'ref' : 'relref'} "${path}" >}})`);
    const { texts } = await build({ ...SITE, 'posts/a.md': text.join('\n') });
    const found = [...texts['posts/a/index.html'].matchAll(/href="(.*?)"/g)].map((match) => match[1]);
    assert.deepEqual(found, Object.values(paths));
  });

  it('give their line to the link, also before an anchor', async () => {
    const { pages } = await build({ ...SITE, 'a.md': 'Hi\n\n[a]({{< ref "kiln" >}}#heat)' });
    const [{ url, line }] = pages['a.md'].links;
    assert.deepEqual([url, line], ['/posts/kiln/#heat', 3]);
  });
});

describe('an unknown component', () => {
  it('keeps its body, and gets one warning for the whole site', async () => {
    const { texts, warnings } = await build({
      'a.md': '---\ntitle: A\n---\n\n{{< pull-quote >}}\nA *word*\n{{< /pull-quote >}}',
      'b.md': '{{< pull-quote />}}\n\n{{< other >}}',
    });
    assert.equal(tidy(texts['a/index.html']), '<p>A <em>word</em></p>');
    assert.deepEqual(wordsOf(warnings), [
      'content/a.md:5 There is no component named "pull-quote" (2 calls, the first here), so only its content is shown.',
      'content/b.md:3 There is no component named "other" (1 call), so only its content is shown.',
    ]);
    assert.equal(warnings[0].remedy, 'Write it in layouts/components/pull-quote.liquid.');
  });

  it('is code or a formula where its name says so', async () => {
    const { texts, warnings } = await build({
      'a.md':
        '{{< code-sample lang="x" >}}\n# *a*\n{{< /code-sample >}}\n\n{{< katex >}}\na_1 < b_2\n{{< /katex >}}',
    });
    assert.equal(
      tidy(texts['a/index.html']),
      '<pre><code class="language-x"># *a*</code></pre><div class="math math-display">$$a_1 &lt; b_2$$</div>',
    );
    assert.deepEqual(warnings, []);
  });

  it('shows the picture, film or sound that it names', async () => {
    const { texts, warnings } = await build({
      'a.md': [
        '{{< img src="pot.jpg" alt="A jug" caption="Salt *glaze*" max-width="3px" >}}',
        'A {{< small "dot.svg" >}} here.',
        '{{< clip url="kiln.mp4#t=2" >}}',
        '{{< talk file="talk.mp3" >}}',
        '{{< card href="/b/" title="Next" image="ornament.png" >}}',
        '{{< img src="javascript:a//.png" >}}',
      ].join('\n\n'),
    });
    const html = texts['a/index.html'];
    assert.match(html, /<figure><img src="\/pot.jpg" alt="A jug"><figcaption>Salt <em>glaze<\/em>/);
    assert.match(html, /<p>A <img src="\/dot.svg" alt=""> here/);
    assert.match(html, /<video src="\/kiln.mp4#t=2".*<audio src="\/talk.mp3".*<a href="\/b\/">Next/s);
    assert.doesNotMatch(html, /ornament|javascript/);
    assert.equal(warnings.length, 5);
  });
});
