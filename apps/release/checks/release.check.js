import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { makeFolder, repository, writeFiles } from '@millrace/testing';
import { readPublicPackages } from '../dist/workspace.js';
import { attempt, freePort, installed, outsideEnv, run, snapshot } from './tools.js';

/** The last line of verdaccio that runs on Node 20. It is large, so only this check installs it. */
const VERDACCIO = 'verdaccio@6.2.9';

/** A registry on loopback with no uplinks, so that nothing sent to it goes further. */
async function startRegistry() {
  const folder = await installed(VERDACCIO);
  const config = {
    storage: './storage',
    uplinks: {},
    packages: { '@millrace/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  writeFiles(folder, { 'config.yaml': JSON.stringify(config) });
  const address = `127.0.0.1:${await freePort()}`;
  const server = fork(
    'node_modules/verdaccio/bin/verdaccio',
    ['--config', 'config.yaml', '--listen', address],
    {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    },
  );
  const [message] = await Promise.race([once(server, 'message'), once(server, 'exit')]);
  assert.ok(message?.verdaccio_started, 'verdaccio did not start');
  return { server, address };
}

describe('pnpm release', () => {
  const strayRequests = [];
  // Stands where npm's settings point, to show that a release goes only where it is told to.
  const decoy = http.createServer((request, response) => {
    strayRequests.push(`${request.method} ${request.url}`);
    response.writeHead(404).end();
  });
  let server, url, clone, env;

  const release = (...args) =>
    attempt(
      clone,
      process.execPath,
      [path.join(repository, 'apps/release/dist/main.js'), 'release', ...args],
      env,
    );
  async function released(...args) {
    const { code, printed } = await release(...args, '--registry', url);
    assert.equal(code, 0, printed);
    return printed;
  }
  async function published(name) {
    const response = await fetch(`${url}/@millrace%2f${name}`);
    return (await response.json()).versions ?? {};
  }
  const versionOf = (name) =>
    readPublicPackages(clone).find(({ folder }) => path.basename(folder) === name).manifest.version;
  const git = (...args) => run(clone, 'git', args);

  before(async () => {
    const registry = await startRegistry();
    server = registry.server;
    url = `http://${registry.address}`;
    await once(decoy.listen(0, '127.0.0.1'), 'listening');

    clone = await snapshot();
    await run(clone, 'pnpm', ['install', '--frozen-lockfile']);
    for (const { folder } of readPublicPackages(repository)) {
      const dist = path.join(folder, 'dist');
      fs.cpSync(dist, path.join(clone, path.relative(repository, dist)), { recursive: true });
    }

    // None of the user's npm settings or logins reach the trial: every address that it knows is on loopback.
    const elsewhere = `http://127.0.0.1:${decoy.address().port}`;
    const settings = makeFolder({
      user: `registry=${elsewhere}\n@millrace:registry=${elsewhere}\n//${registry.address}/:_authToken=trial\nupdate-notifier=false\n`,
      global: '',
    });
    env = {
      ...Object.fromEntries(
        Object.entries(outsideEnv).filter(([name]) => !/^npm_|_proxy$|token/i.test(name)),
      ),
      npm_config_userconfig: path.join(settings, 'user'),
      npm_config_globalconfig: path.join(settings, 'global'),
      npm_config_cache: path.join(settings, 'cache'),
    };
  });
  afterEach(() => assert.deepEqual(strayRequests, []));
  after(() => {
    server?.kill();
    decoy.close();
  });

  it('refuses to run until a registry is named', async () => {
    const { code, printed } = await release('patch');
    assert.equal(code, 1);
    assert.match(printed, /Name the registry/);
  });

  it('refuses a work tree with changes', async () => {
    writeFiles(clone, { 'note.txt': '' });
    const { code, printed } = await release('patch', 'copy', '--registry', url);
    writeFiles(clone, { 'note.txt': null });
    assert.equal(code, 1);
    assert.match(printed, /Commit them first/);
  });

  it('changes nothing in a dry run, or when the registry does not answer', async () => {
    const head = await git('rev-parse', 'HEAD');
    assert.match(await released('patch', 'copy', '--dry-run'), /Would publish.*core@.*copy@/);
    const { printed } = await release('patch', 'copy', '--registry', `http://127.0.0.1:${await freePort()}`);
    assert.match(printed, /Cannot ask/);
    assert.deepEqual(await published('copy'), {});
    assert.equal(await git('rev-parse', 'HEAD'), head);
    assert.equal(await git('status', '--porcelain'), '');
  });

  it('versions, publishes and tags one package, with the dependencies that the registry lacks', async () => {
    const [contract, core, markdown, pages, text] = ['contract', 'core', 'markdown', 'pages', 'text'].map(
      versionOf,
    );
    await released('patch', 'markdown');
    const raised = versionOf('markdown');
    assert.notEqual(raised, markdown);
    const versions = Object.entries({ contract, core, markdown: raised, pages, text });
    for (const [name, version] of versions) assert.deepEqual(Object.keys(await published(name)), [version]);
    assert.deepEqual(await published('copy'), {});
    assert.equal(
      await git('tag'),
      versions.map(([name, version]) => `@millrace/${name}@${version}\n`).join(''),
    );
    assert.equal(await git('status', '--porcelain'), '');
  });

  it('publishes nothing twice', async () => {
    assert.match(await released('current', 'markdown'), /has all of these versions/);
  });

  it("publishes all packages, with dependants' ranges following, and they install and run", async () => {
    await released('major');
    for (const { folder, manifest } of readPublicPackages(clone)) {
      const { dependencies = {} } = (await published(path.basename(folder)))[manifest.version];
      for (const [name, range] of Object.entries(dependencies)) {
        if (name.startsWith('@millrace/')) assert.equal(range, `^${versionOf(name.split('/')[1])}`);
      }
    }
    const folder = await installed('@millrace/cli', `--@millrace:registry=${url}`);
    const printed = await run(folder, path.join(folder, 'node_modules/.bin/ssg'), ['version']);
    assert.equal(printed, `${versionOf('cli')}\n`);
  });
});
