import assert from 'node:assert/strict';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';
import { build } from '@millrace/testing/site';

const numbered = (count, entryOf) =>
  Object.fromEntries(Array.from({ length: count }, (_item, number) => entryOf(number)));

const posts = (count) => ({
  'ssg.yaml': 'pipelines: [{ input: content, steps: [markdown, template] }]',
  ...numbered(count, (n) => [
    `content/p${n}.md`,
    `---\ndate: ${n === 7 ? 'soon' : '2031-03-01'}\n---\n# ${n}\n\n[Next](p${n + 1}.md)`,
  ]),
});

/** Notes the thread that it ran on. */
const WHERE = `import { isMainThread } from 'node:worker_threads';
import { defineProcessor } from '@millrace/core';
export default defineProcessor({ name: 'where', include: ['*.txt'], costly: true, async file(file, { options }) {
  await new Promise((resolve) => setTimeout(resolve, 20));
  if (options.attach) file.data.describe = () => 'kept';
  file.contents = Buffer.from((options.label?.() ?? '') + (isMainThread ? 'main' : 'worker'));
} });`;

const texts = numbered(24, (n) => [`content/${n}.txt`, 'x']);
const distinctOutputs = (dir) => [...new Set(Object.values(readFiles(`${dir}/public`)))].sort();

describe('worker threads', () => {
  it('are not started for a ten-page site', async () => {
    assert.equal((await build({ dir: makeFolder(posts(10)), jobs: 8 })).threads, 0);
  });

  it('give the bytes and warnings of one thread, and results that later builds reuse', async () => {
    const [threaded, single] = [makeFolder(posts(1600)), makeFolder(posts(1600))];
    const [many, one] = [await build({ dir: threaded, jobs: 3 }), await build({ dir: single, jobs: 1 })];
    assert.deepEqual([many.threads > 0, one.threads], [true, 0]);
    assert.deepEqual(readFiles(`${threaded}/public`), readFiles(`${single}/public`));
    assert.deepEqual([many.warnings, many.warnings.length], [one.warnings, 1]);
    writeFiles(threaded, { 'content/p3.json': '{ "title": "From a sidecar" }' });
    const again = await build({ dir: threaded, jobs: 3 });
    assert.deepEqual([again.written, again.threads], [['p3/index.html'], 0]);
  });

  it("run a site's own step", async () => {
    const dir = makeFolder({
      ...texts,
      'where.ts': WHERE,
      'ssg.yaml': 'pipelines: [{ input: content, steps: [./where.ts] }]',
    });
    await build({ dir, jobs: 2 });
    assert.deepEqual(distinctOutputs(dir), ['main', 'worker']);
  });

  it("run the follow-up of a step's prelude", async () => {
    const dir = makeFolder({
      ...texts,
      'where.ts': WHERE,
      'outer.ts': `import { defineProcessor } from '@millrace/core';
import where from './where.ts';
export default defineProcessor({ name: 'outer', prelude: { name: 'first', file() {}, followUps: [where.definition] } });`,
      'ssg.yaml': 'pipelines: [{ input: content, steps: [./outer.ts] }]',
    });
    assert.deepEqual((await build({ dir, jobs: 2 })).errors, []);
    assert.deepEqual(distinctOutputs(dir), ['main', 'worker']);
  });

  it('render with the whole site, and record what they read of it', async () => {
    const dir = makeFolder({
      ...posts(60),
      'slow.ts': `import { defineProcessor } from '@millrace/core';
import { isMainThread } from 'node:worker_threads';
export default defineProcessor({ name: 'slow', include: ['*.html'], wholeSite: 'render', async file(file, context) {
  await new Promise((resolve) => setTimeout(resolve, 30));
  file.contents = Buffer.from((isMainThread ? 'main ' : 'worker ') + context.catalog.page('content/p3.md').title);
} });`,
      'ssg.yaml': 'pipelines: [{ input: content, steps: [markdown, ./slow.ts] }]',
    });
    await build({ dir, jobs: 3 });
    assert.deepEqual(distinctOutputs(dir), ['main 3', 'worker 3']);
    writeFiles(dir, { 'content/p4.md': '# Other' });
    assert.equal((await build({ dir, jobs: 1 })).steps.at(-1).ran, 1);
    writeFiles(dir, { 'content/p3.md': '# Three' });
    await build({ dir, jobs: 1 });
    assert.deepEqual(distinctOutputs(dir), ['main Three']);
  });

  it('leave a step with a function among its options to the main thread', async () => {
    const config = `export default { pipelines: [{ input: 'content', steps: [{ './where.ts': { label: () => 'on ' } }] }] };`;
    const dir = makeFolder({ ...texts, 'where.ts': WHERE, 'ssg.config.ts': config });
    assert.equal((await build({ dir, jobs: 2 })).threads, 0);
    assert.deepEqual(distinctOutputs(dir), ['on main']);
    writeFiles(dir, { 'ssg.config.ts': config.replace('on ', 'at ') });
    await build({ dir, jobs: 2 });
    assert.deepEqual(distinctOutputs(dir), ['at main']);
  });

  it('hand a file back when a step puts a function on it, which the next step still finds', async () => {
    const dir = makeFolder({
      ...texts,
      'where.ts': WHERE,
      'use.ts': `import { defineProcessor } from '@millrace/core';
export default defineProcessor({ name: 'use', file(file) { file.contents = Buffer.from(file.data.describe()); } });`,
      'ssg.yaml': 'pipelines: [{ input: content, steps: [{ ./where.ts: { attach: true } }, ./use.ts] }]',
    });
    for (const _twice of [1, 2]) assert.deepEqual((await build({ dir, jobs: 2 })).errors, []);
    assert.deepEqual(distinctOutputs(dir), ['kept']);
  });
});
