import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { readData } from '@millrace/data';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';

describe('loaders', () => {
  let [server, api, requests, respond] = [];
  const read = (cwd, options) => readData('data', { cwd, site: { api }, ...options });
  const fetching = (path, extra = '') => `${extra}
    export default async ({ site, signal }: { site: any; signal: AbortSignal }) =>
      (await fetch(site.api + '${path}', { signal })).json();`;

  beforeEach(async () => {
    requests = 0;
    respond = (_request, response) => response.end(String(requests));
    server = http.createServer((request, response) => {
      requests++;
      respond(request, response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    api = `http://127.0.0.1:${server.address().port}`;
  });

  afterEach(() => {
    server.closeAllConnections();
    server.close();
    delete process.env.KILN_KEY;
  });

  it('export a value, or a function of the site, the environment and the static data', async () => {
    process.env.KILN_KEY = 'k1';
    const cwd = makeFolder({
      'data/sizes.yaml': '[3, 1, 2]',
      'data/_double.ts': 'export const double = (n: number): number => n * 2;',
      'data/value.js': 'export default { a: 1 };',
      'data/shop/all.ts': `import { double } from '../_double';
        export default ({ site, env, data }) => [site.language, env.KILN_KEY, data.sizes.sort().map(double)];`,
    });
    assert.deepEqual(await read(cwd), {
      shop: { all: ['en', 'k1', [2, 4, 6]] },
      sizes: [3, 1, 2],
      value: { a: 1 },
    });
  });

  it('run at the same time, and keep their order', async () => {
    const waiting = {};
    respond = (request, response) => {
      waiting[request.url] = response;
      if (requests === 2) for (const path of ['/b', '/a']) waiting[path].end(JSON.stringify(path));
    };
    const data = await read(makeFolder({ 'data/a.ts': fetching('/a'), 'data/b.ts': fetching('/b') }));
    assert.deepEqual(Object.entries(data), [
      ['a', '/a'],
      ['b', '/b'],
    ]);
  });

  it('fail by name when time is up, whether or not they heed the signal', async () => {
    respond = () => {};
    const cwd = makeFolder({
      'data/a.ts': fetching('/', "export const timeout = '50ms';"),
      'data/b.ts': 'export const timeout = 20; export default () => new Promise(() => {});',
    });
    await assert.rejects(
      read(cwd),
      /data\/a.ts: The loader did not finish within 0.05 s.*\ndata\/b.ts: .*0.02 s/,
    );
  });

  it('run afresh in each build, top level included', async () => {
    const cwd = makeFolder({ 'data/a.ts': `export default await (await fetch('${api}')).json();` });
    assert.deepEqual([await read(cwd), await read(cwd)], [{ a: 1 }, { a: 2 }]);
  });

  it('have a time limit at their top level too', async () => {
    const cwd = makeFolder({ 'data/a.ts': 'export default await new Promise(() => {});' });
    await assert.rejects(read(cwd, { timeout: '100ms' }), /data\/a.ts: The loader did not finish/);
  });

  it('hang up when the build is abandoned', async () => {
    const controller = new AbortController();
    let closed;
    respond = (_request, response) => {
      closed = once(response, 'close');
      controller.abort();
    };
    const cwd = makeFolder({ 'data/a.ts': fetching('/') });
    await assert.rejects(read(cwd, { signal: controller.signal }), { name: 'AbortError' });
    await closed;
  });

  it('say why a request failed', async () => {
    respond = (request) => request.socket.destroy();
    await assert.rejects(
      read(makeFolder({ 'data/a.ts': fetching('/') })),
      /The loader data\/a.ts failed: fetch failed \(.+\)/,
    );
  });

  it('name the helper and the line at which they threw', async () => {
    const cwd = makeFolder({
      'data/_api.ts': 'type A = 1;\nexport function get() {\n  throw new Error("No key.");\n}',
      'data/a.ts': "import { get } from './_api.ts';\nexport default () => get();",
    });
    await assert.rejects(read(cwd), /data\/_api.ts:3:\d+: The loader data\/a.ts failed: No key\./);
  });

  const faults = {
    'export const a = 1;': /no default export/,
    'export default () => {};': /returned nothing/,
    '\nexport default {;': /data\/a.ts:2:/,
    'export default { list: [{ run() {} }] };': /a function at "list.0.run"/,
    'export default [Promise.resolve(1)];': /Promise at "0". Await it/,
    'const a = {}; a.self = a; export default a;': /contains itself/,
    'export const cache = 3600; export default 1;': /"3600" is not a length of time with a unit/,
    'export const timeout = "soon"; export default 1;': /"soon" is not a length of time/,
  };
  for (const [code, message] of Object.entries(faults)) {
    it(`are refused for ${code.trim()}`, () =>
      assert.rejects(read(makeFolder({ 'data/a.ts': code })), message));
  }

  describe('with a cache time', () => {
    const cached = `import { path } from './_path.ts';
      export const cache = '1h';
      export default async ({ site, env, data }) =>
        [await (await fetch(site.api + path)).json(), env.KILN_KEY, data.town];`;
    const project = () =>
      makeFolder({
        'data/a.ts': cached,
        'data/_path.ts': 'export const path = "/";',
        'data/town.yaml': 'Leeds',
      });

    it('give the same plain data, cached or fresh', async () => {
      const cwd = makeFolder({
        'data/a.ts': `export const cache = '1 day';
          class Row { id = 7n; gone = undefined; }
          export default async ({ site }) => [await (await fetch(site.api)).json(),
            new Date(0), new Row(), new URL('https://example.org'), NaN, undefined];`,
      });
      const expected = { a: [1, new Date(0), { id: 7 }, 'https://example.org/', Number.NaN, null] };
      assert.deepEqual([await read(cwd), await read(cwd)], [expected, expected]);
    });

    it('run again only when their code, or something that they read, has changed', async () => {
      const cwd = project();
      const after = async (files) => (await read(writeFiles(cwd, files))).a;
      assert.deepEqual(await after({}), [1, null, 'Leeds']);
      assert.deepEqual(await after({ 'data/other.yaml': '1' }), [1, null, 'Leeds']);
      assert.deepEqual(await after({ 'data/town.yaml': 'York' }), [2, null, 'York']);
      assert.deepEqual(await after({ 'data/_path.ts': 'export const path = "/b";' }), [3, null, 'York']);
      process.env.KILN_KEY = 'k2';
      assert.deepEqual(await after({}), [4, 'k2', 'York']);
    });

    it('notice a change in process.env, and keep no variable in the cache', async () => {
      const code = "export const cache = '1h'; export default () => process.env.KILN_KEY.length;";
      const cwd = makeFolder({ 'data/a.ts': code });
      for (const key of ['hidden', 'hidden-too']) {
        process.env.KILN_KEY = key;
        assert.deepEqual(await read(cwd), { a: key.length });
      }
      assert.doesNotMatch(Object.values(readFiles(`${cwd}/.ssg`)).join(), /hidden/);
    });

    it('run again once it has passed', async () => {
      const cwd = project();
      const { now } = Date;
      const counts = [];
      try {
        for (const minutes of [0, 59, 61]) {
          Date.now = () => now() + minutes * 60_000;
          counts.push((await read(cwd)).a[0]);
        }
      } finally {
        Date.now = now;
      }
      assert.deepEqual(counts, [1, 1, 2]);
    });

    it('ignore a damaged entry', async () => {
      const cwd = project();
      await read(cwd);
      const [[name, bytes]] = Object.entries(readFiles(`${cwd}/.ssg/data`, null));
      bytes.write('Luton', bytes.lastIndexOf('Leeds'));
      fs.writeFileSync(`${cwd}/.ssg/data/${name}`, bytes);
      assert.deepEqual((await read(cwd)).a, [2, null, 'Leeds']);
    });

    it('still load, with a warning, when the cache cannot be written', async () => {
      const warnings = [];
      const data = await read(writeFiles(project(), { '.ssg': '' }), {
        onWarning: (each) => warnings.push(each),
      });
      assert.equal(data.a[0], 1);
      assert.match(warnings[0].message, /could not be cached/);
    });
  });
});
