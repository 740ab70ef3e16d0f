import assert from 'node:assert/strict';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { serve } from '@millrace/dev-server';
import { makeFolder, readFiles, writeFiles } from '@millrace/testing';

const files = {
  'www/index.html': '<html><body>Home</body></html>',
  'www/notes/index.html': 'Notes',
  'www/glaze #2 é/index.html': 'Glaze',
  'www/100%.txt': 'All',
  'www/about.html': 'About',
  'www/bare': '<p>Bare</p>',
  'www/node.js': '<!doctype html><p>A page</p>',
  'www/404.html': 'Lost',
  'www/CNAME': 'example.org',
  'www/a.css': 'p{}',
  'www/a.mjs': '',
  'www/a.avif': '',
  'www/a.tar.gz': '',
  'www/film.mp4': '0123456789',
  'www/.well-known/security.txt': 'Contact',
  'www/.git/config': 'secret',
  'www-old/m.txt': 'secret',
};

describe('serve', () => {
  let root;
  let server;
  const start = async (options) => {
    root = makeFolder(files);
    server = await serve({ folder: path.join(root, 'www'), port: 0, ...options });
  };
  afterEach(() => server.close());

  /** Sends the path exactly as given, which `fetch` would tidy. */
  const get = (rawPath, options) =>
    new Promise((resolve, reject) => {
      const request = http.request(server.url, { path: rawPath, ...options }, async (response) => {
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) });
      });
      request.on('error', reject).end();
    });

  it('serves on loopback, with the right types and no caching', async () => {
    await start();
    assert.match(server.url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    const types = {
      '/': 'text/html; charset=utf-8',
      '/bare': 'text/html; charset=utf-8',
      '/about': 'text/html; charset=utf-8',
      '/node.js': 'text/html; charset=utf-8',
      '/glaze%20%232%20%C3%A9/': 'text/html; charset=utf-8',
      '/100%25.txt': 'text/plain; charset=utf-8',
      '/CNAME': 'text/plain; charset=utf-8',
      '/.well-known/security.txt': 'text/plain; charset=utf-8',
      '/a.css?v=1': 'text/css; charset=utf-8',
      '/a.mjs': 'text/javascript; charset=utf-8',
      '/a.avif': 'image/avif',
      '/a.tar.gz': 'application/gzip',
    };
    for (const [url, type] of Object.entries(types)) {
      const { status, headers } = await get(url);
      assert.deepEqual(
        [url, status, headers['content-type'], headers['cache-control']],
        [url, 200, type, 'no-store'],
      );
    }
  });

  it('serves ranges', async () => {
    await start();
    const range = (bytes) => get('/film.mp4', { headers: { range: `bytes=${bytes}` } });
    const { status, headers, body } = await range('2-4');
    assert.deepEqual([status, headers['content-range'], body], [206, 'bytes 2-4/10', '234']);
    assert.deepEqual(
      [(await range('-2')).body, (await range('0-0')).body, (await range('50-')).status],
      ['89', '0', 416],
    );
  });

  it("keeps to the sub-path, redirects folders and shows the site's 404 page", async () => {
    await start({ basePath: '/shöp' });
    const base = '/sh%C3%B6p/';
    assert.ok(server.url.endsWith(base));
    const redirects = { '/': base, '/sh%c3%b6p': base, [`${base}notes?a=1`]: `${base}notes/?a=1` };
    for (const [from, to] of Object.entries(redirects)) assert.equal((await get(from)).headers.location, to);
    assert.equal((await get(`${base}notes/`)).body, 'Notes');
    for (const url of ['/notes/', `${base}nothing`, `${base}a.css/`]) {
      const { status, body } = await get(url);
      assert.deepEqual([status, body], [404, 'Lost']);
    }
  });

  it('refuses what is malformed, hidden or outside the folder, and lives on', async () => {
    await start();
    fs.symlinkSync('../www-old/m.txt', path.join(root, 'www/out.txt'));
    fs.symlinkSync('../www-old', path.join(root, 'www/out'));
    fs.symlinkSync('loop', path.join(root, 'www/loop'));
    fs.symlinkSync('a.css', path.join(root, 'www/in.css'));
    const outside = [
      '/..%2fwww-old/m.txt',
      '/../www-old/m.txt',
      '/%2e%2e/www-old/m.txt',
      '/out.txt',
      '/out/m.txt',
    ];
    for (const url of [...outside, '/%', '/a%00', '/loop', '/.git/config', `/${'a'.repeat(999)}`]) {
      const { status, body } = await get(url);
      assert.ok([400, 404].includes(status) && !body.includes('secret'), url);
    }
    assert.equal((await get('//notes')).headers.location, '/notes/');
    assert.equal((await get('/', { method: 'POST' })).status, 405);
    assert.equal((await get('/', { headers: { host: 'site.example' } })).status, 403);
    assert.equal((await get('/in.css', { headers: { host: 'localhost:1' } })).body, 'p{}');
  });

  it('adds the reload script to what it serves only, and only when asked', async () => {
    await start();
    assert.equal((await get('/')).body, files['www/index.html']);
    await server.close();
    await start({ liveReload: true });
    assert.match((await get('/')).body, /Home<script [^>]+><\/script><\/body>/);
    assert.equal((await get('/a.css')).body, 'p{}');
    assert.deepEqual(readFiles(root), files);
  });

  it('serves a folder that appears later, and another after update', async () => {
    await start();
    server.update({ folder: path.join(root, 'later'), basePath: '/new/' });
    assert.equal((await get('/new/')).status, 404);
    writeFiles(root, { 'later/index.html': 'Here' });
    assert.equal(await (await fetch(server.url)).text(), 'Here');
  });

  it('explains a busy port', async () => {
    await start();
    const port = Number(new URL(server.url).port);
    await assert.rejects(serve({ folder: root, port }), {
      name: 'SiteError',
      message: /already in use.*--port/,
    });
  });
});
