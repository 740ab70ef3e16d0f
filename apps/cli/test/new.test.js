import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, readFiles, repository, runNode, writeFiles } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import Ajv from 'ajv';
import { load } from 'js-yaml';

/** A copy of the command's package, in a workspace whose `turbo` is the given script. */
function copyOfWorkspace(turbo = '') {
  const workspace = makeFolder({ 'node_modules/turbo/bin/turbo': turbo });
  const [from, to] = [repository, workspace].map((root) => path.join(root, 'apps/cli'));
  const filter = (file) => !['public', '.ssg'].includes(path.basename(file));
  for (const name of ['bin', 'dist', 'starter', 'package.json'])
    fs.cpSync(path.join(from, name), path.join(to, name), { recursive: true, filter });
  fs.symlinkSync(path.join(from, 'node_modules'), path.join(to, 'node_modules'), 'junction');
  return { workspace, cli: to };
}

describe('ssg new', () => {
  let site;
  let result;
  before(async () => {
    const folder = makeFolder();
    result = await ssg(folder, ['new', 'sites/my site']);
    site = path.join(folder, 'sites/my site');
  });

  it('writes the starter and says what to do next', () => {
    assert.deepEqual([result.code, result.stderr], [0, '']);
    assert.match(result.stdout, /cd 'sites\/my site'\n {2}ssg watch/);
    assert.deepEqual(fs.readdirSync(site).sort(), [
      ...['.gitignore', 'content', 'data', 'layouts', 'millrace-env.d.ts', 'photos', 'projects'],
      ...['ssg.schema.json', 'ssg.yaml', 'steps', 'styles', 'tsconfig.json'],
    ]);
    assert.match(readFiles(site)['.gitignore'], /public\/\n.*\.ssg\//);
  });

  it('gives an editor types that need no node_modules and name no folder of this machine', async () => {
    const tsc = path.join(repository, 'node_modules/typescript/bin/tsc');
    const { code, stdout } = await runNode([tsc, '--listFiles'], { cwd: site });
    assert.equal(code, 0, stdout);
    assert.match(stdout, /layouts\/project\.tsx/);
    for (const [name, text] of Object.entries(readFiles(site)))
      assert.ok(!text.includes(site) && !text.includes(repository), name);
  });

  describe('writes a JSON Schema that', () => {
    let accepts;
    let yaml;
    before(() => {
      const files = readFiles(site);
      const validate = new Ajv().compile(JSON.parse(files['ssg.schema.json']));
      accepts = (text) => validate(load(text));
      yaml = files['ssg.yaml'];
    });
    const withSteps = (steps) => `pipelines: [{ input: a, steps: [${steps}] }]`;

    it("accepts the starter's pipeline file, which names it", () => {
      assert.ok(accepts(yaml));
      assert.match(yaml, /^# yaml-language-server: \$schema=\.\/ssg\.schema\.json\n/);
    });

    it('rejects a misspelt option or key, and a value of the wrong kind', () => {
      assert.ok(!accepts(yaml.replace('paginate:', 'pagniate:')));
      assert.ok(!accepts(yaml.replace('finish:', 'finnish:')));
      assert.ok(!accepts(yaml.replace('year: integer', 'year: intger')));
      assert.ok(!accepts(withSteps('{ watermark: { position: middle } }')));
      assert.ok(!accepts(withSteps('{ markdown: {}, copy: {} }')));
    });

    it('accepts modules, plugins, empty options and patterns on any step', () => {
      const steps = './a.ts, { gulp-svgmin: { multipass: true } }, { exif: null }, { copy: { exclude: a } }';
      assert.ok(accepts(withSteps(steps)));
    });
  });

  it('keeps the files that a folder has already', async () => {
    const own = { '.gitignore': 'mine\n', 'content/about.md': '# Me\n', 'tsconfig.json': '{}' };
    const folder = makeFolder(own);
    const { code, stdout } = await ssg(folder, ['new']);
    const files = readFiles(folder);
    assert.equal(code, 0);
    assert.match(stdout, /Kept your own content\/about\.md, \.gitignore, tsconfig\.json/);
    assert.deepEqual({ ...files, ...own }, files);
    assert.ok(files['ssg.yaml']);
  });

  it('adds only the files for an editor to a site, and then has nothing to add', async () => {
    const folder = makeFolder({ 'ssg.yml': 'pipelines: [{ input: ., steps: [markdown, template] }]' });
    assert.equal((await ssg(folder, ['new'])).code, 0);
    const files = readFiles(folder);
    assert.deepEqual(Object.keys(files), [
      'millrace-env.d.ts',
      'ssg.schema.json',
      'ssg.yml',
      'tsconfig.json',
    ]);
    const { code, stderr } = await ssg(folder, ['new']);
    assert.equal(code, 2);
    assert.match(stderr, /There is a site here already/);
    assert.deepEqual(readFiles(folder), files);
  });

  it('writes nothing when a file stands where a folder must go', async () => {
    const folder = makeFolder({ photos: 'a list' });
    for (const dir of ['.', 'photos', 'photos/site']) {
      const { code, stderr } = await ssg(folder, ['new', dir]);
      assert.equal(code, 2);
      assert.match(stderr, /^photos: error: The new site needs a folder here/);
    }
    assert.deepEqual(fs.readdirSync(folder), ['photos']);
  });

  it('does not copy what building the starter left behind', async () => {
    const { cli } = copyOfWorkspace();
    writeFiles(path.join(cli, 'starter'), { 'public/index.html': 'old', '.ssg/ledger': 'old' });
    const folder = makeFolder();
    await runNode([path.join(cli, 'bin/ssg.js'), 'new'], { cwd: folder });
    assert.deepEqual(readFiles(folder), readFiles(site));
  });
});

describe('pnpm ssg, in the repository', () => {
  const run = ({ workspace, cli }, args, typedIn = workspace) =>
    runNode([path.join(cli, 'bin/workspace-ssg.js'), ...args], {
      cwd: workspace,
      env: { INIT_CWD: typedIn },
    });
  let copy;
  before(() => {
    copy = copyOfWorkspace('console.log("compiling"); console.error("still compiling");');
  });

  it('compiles in silence, and builds the example site when no other is named', async () => {
    const { code, stdout, stderr } = await run(copy, ['build', '--json']);
    assert.deepEqual([code, stderr], [0, '']);
    assert.equal(JSON.parse(stdout).output, path.join(copy.cli, 'starter/public'));
    assert.match((await run(copy, ['explain', 'about/index.html'])).stdout, /about\.md/);
  });

  it('finds a named site from where the command was typed', async () => {
    const folder = makeFolder({ 'a/ssg.yaml': 'pipelines: [{ input: ., steps: [copy] }]', 'a/b.txt': 'b' });
    for (const args of [['a'], ['build', '-c', 'a/ssg.yaml'], ['--', 'build', '-i', 'a']]) {
      const { stdout } = await run(copy, [...args, '--json'], folder);
      assert.equal(JSON.parse(stdout).output, path.join(folder, 'a/public'));
    }
  });

  it('passes on the exit code, and starts no site in the repository itself', async () => {
    assert.equal((await run(copy, ['build', '--nonsense'])).code, 2);
    assert.equal((await run(copy, ['new'])).code, 2);
    assert.ok(!fs.existsSync(path.join(copy.workspace, 'ssg.yaml')));
  });

  it("shows the compiler's words when it fails", async () => {
    const { code, stdout, stderr } = await run(
      copyOfWorkspace('console.log("TS2322"); process.exit(2);'),
      [],
    );
    assert.deepEqual([code, stdout], [1, '']);
    assert.match(stderr, /TS2322/);
  });

  it('ends the compiler, and then itself, on a signal', async () => {
    const waiting = copyOfWorkspace('process.kill(process.ppid, "SIGTERM"); setInterval(() => {}, 1000);');
    assert.equal((await run(waiting, [])).signal, 'SIGTERM');
  });
});
