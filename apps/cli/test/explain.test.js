import assert from 'node:assert/strict';
import { makeFolder, writeFiles } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';

describe('ssg explain and --json', () => {
  let dir;
  let report;

  before(async () => {
    dir = makeFolder({
      'ssg.yaml':
        'site: { url: "https://example.org/notes/" }\npipelines: [{ input: content, steps: [markdown, template, feed, copy] }]',
      'content/kiln.md': '---\ndate: 2031-03-01\n---\n# Kiln',
      'content/glaze.md': '---\ndate: soon\n---\n# Glaze',
      'content/old.md': '# Old',
      'content/sheet.txt': 'sheet',
      'layouts/default.html': "{% render 'footer' %}{{ content }}",
      'layouts/partials/footer.html': '{{ pages.first.title }}',
    });
    await ssg(dir);
    writeFiles(dir, {
      'layouts/partials/footer.html': '{{ pages.first.title }}!',
      'content/old.md': null,
      'public/sheet.txt': 'x',
    });
    report = JSON.parse((await ssg(dir, ['build', '--json'])).stdout);
  });

  it('reports written, unchanged and removed files, warnings and time per step', () => {
    assert.deepEqual(report.written, ['glaze/index.html', 'kiln/index.html', 'sheet.txt']);
    assert.deepEqual([report.unchanged, report.removed], [['feed.xml'], ['old/index.html']]);
    assert.deepEqual(
      report.warnings.map(({ file, line }) => [file, line]),
      [
        ['content/glaze.md', 2],
        ['public/sheet.txt', undefined],
      ],
    );
    const { ms, ...template } = report.steps.find(({ step }) => step === 'template');
    assert.deepEqual(template, { pipeline: 'content', step: 'template', ran: 2, cached: 0 });
    assert.ok(ms > 0);
  });

  it("shows an output's source, steps, what it read and why it was last rebuilt", async () => {
    const { stdout } = await ssg(dir, ['explain', 'public/glaze/index.html']);
    assert.match(stdout, /from content\/glaze\.md\n {2}markdown \(content\)\n.*because it had no result/);
    assert.match(stdout, /template \(content\)\n.*because the list of all pages changed/);
    assert.match(stdout, /read layouts\/default\.html\n/);
    assert.match(stdout, /read page\.title of content\/kiln\.md\n/);
  });

  it('takes a source, a path below the output or a URL as well', async () => {
    for (const name of ['content/kiln.md', 'kiln/index.html', '/kiln/', 'https://example.org/notes/kiln/']) {
      const [{ output }] = JSON.parse((await ssg(dir, ['explain', name, '--json'])).stdout);
      assert.equal(output, 'public/kiln/index.html');
    }
  });

  it('explains made, copied and restored files', async () => {
    assert.match(
      (await ssg(dir, ['explain', 'feed.xml'])).stdout,
      /made by a step[\s\S]*read body of content\/kiln\.md/,
    );
    assert.match(
      (await ssg(dir, ['explain', 'sheet.txt'])).stdout,
      /edited or deleted\n {2}copy \(content\)/,
    );
  });

  it('names the file whose edit caused a rebuild', async () => {
    writeFiles(dir, { 'layouts/partials/footer.html': '<hr>' });
    await ssg(dir);
    assert.match(
      (await ssg(dir, ['explain', '/kiln/'])).stdout,
      /because layouts\/partials\/footer\.html changed/,
    );
  });

  it('suggests a file for one that it does not know', async () => {
    const { code, stderr } = await ssg(dir, ['explain', 'feed.xm']);
    assert.deepEqual([code, /Did you mean "feed\.xml"/.test(stderr)], [1, true]);
  });
});
