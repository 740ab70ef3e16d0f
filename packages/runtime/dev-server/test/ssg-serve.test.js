import assert from 'node:assert/strict';
import { makeFolder, ssg, writeFiles } from '@millrace/testing';
import { start, stopAll } from '@millrace/testing/running';

const SITE = {
  'ssg.yaml':
    'site: { url: "https://example.org/shop/" }\npipelines: [{ input: content, steps: [markdown] }]',
  'content/about.md': '[Home](/about/)',
  'content/404.md': 'Nothing here',
};

describe('ssg serve', () => {
  afterEach(stopAll);

  it('serves the output as it is, under the sub-path, and outlives bad requests', async () => {
    const site = makeFolder({ ...SITE, 'public-old/m.txt': 'Private' });
    await ssg(site);
    writeFiles(site, { 'content/about.md': 'Not built' });
    const server = await start(site, ['serve']);
    assert.match(server.url, /^http:\/\/127\.0\.0\.1:\d+\/shop\/$/);
    for (const bad of ['/..%2fpublic-old/m.txt', '/%']) assert.equal((await server.get(bad)).status, 400);
    assert.equal((await (await server.get('about')).text()).trim(), '<p><a href="/shop/about/">Home</a></p>');
    const missing = await server.get('gone/');
    assert.equal(missing.status, 404);
    assert.match(await missing.text(), /Nothing here/);
    assert.equal(await server.stop('SIGINT'), 0);
  });

  it('follows a build with --serve', async () => {
    const server = await start(makeFolder(SITE), ['build', '--serve']);
    assert.match(server.printed, /Built public.*Serving public at/s);
    await server.serves('about/', /Home/);
  });

  it('serves a built site that has no sources', async () => {
    const folder = makeFolder({ 'www/index.html': 'Built elsewhere' });
    await (await start(folder, ['serve', 'www'])).serves('', /^Built elsewhere$/);
    await (await start(folder, ['serve', '-o', 'www'])).serves('', /^Built elsewhere$/);
  });

  it('says what to do when nothing has been built', async () => {
    const { code, stderr } = await ssg(makeFolder(SITE), ['serve', '--port', '0']);
    assert.equal(code, 1);
    assert.match(stderr, /no site in "public" yet.*ssg build/);
  });
});
