import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { repository } from '@millrace/testing';
import semver from 'semver';
import { readPublicPackages } from '../dist/workspace.js';
import { codeIn, importEntry, packagesIn, publicTypesOf } from './sources.js';

const read = (...names) => fs.readFileSync(path.join(...names), 'utf8');
const root = JSON.parse(read(repository, 'package.json'));
const packages = readPublicPackages(repository);

/** Dependencies that no code of the package need name: the steps, the icons that Markdown may ask for, and what a site's own code may import. */
async function indirectUses(one) {
  if (one.manifest.name !== '@millrace/preset') return [];
  const { toolbox } = await importEntry(one);
  const steps = Object.values(toolbox.steps).map((step) => /^@[^/]+\/[^/#]+/.exec(step)[0]);
  const { peerDependencies } = packages.find(
    ({ manifest }) => manifest.name === '@millrace/markdown',
  ).manifest;
  const icons = Object.keys(peerDependencies).filter((name) => name.startsWith('@iconify-json/'));
  return [...steps, ...icons, '@millrace/script'];
}

for (const one of packages) {
  const { folder, manifest } = one;
  const declared = Object.keys({
    ...manifest.dependencies,
    ...manifest.optionalDependencies,
    ...manifest.peerDependencies,
  });
  const shipped = () => [
    ...codeIn(folder, ['dist']).filter(({ file }) => !file.endsWith('.d.ts')),
    ...publicTypesOf(one),
  ];

  describe(`the manifest of ${manifest.name}`, () => {
    it('has what a registry and its readers need', () => {
      assert.equal(manifest.name, `@millrace/${path.basename(folder)}`);
      assert.match(manifest.version, /^\d+\.\d+\.\d+$/);
      assert.ok(manifest.description);
      assert.equal(manifest.license, 'MIT');
      assert.deepEqual(manifest.engines, root.engines);
      assert.deepEqual(manifest.publishConfig, { access: 'public' });
      assert.match(read(folder, 'README.md'), new RegExp(`^# ${manifest.name}\n`));
    });

    it('ships its entry points with their types, and each folder that it needs at run time', () => {
      for (const [subpath, target] of Object.entries(manifest.exports)) {
        if (typeof target === 'string') continue;
        assert.deepEqual(Object.keys(target), ['types', 'default'], subpath);
        for (const file of Object.values(target)) assert.ok(fs.existsSync(path.join(folder, file)), file);
      }
      const unlisted = fs
        .readdirSync(folder, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && !/^(\..*|src|test|node_modules)$/.test(entry.name))
        .map((entry) => entry.name)
        .filter((name) => !manifest.files.some((listed) => listed.split('/')[0] === name));
      assert.deepEqual(unlisted, []);
    });

    it('has the gulpplugin keyword only if it exports a processor', async () => {
      const isProcessor = Object.values(await importEntry(one)).some((value) => value?.definition);
      assert.equal(manifest.keywords.includes('gulpplugin'), isProcessor);
    });

    it('declares every package that its code and its types import', async () => {
      const isDeclared = (used, file) =>
        [manifest.name, ...declared].includes(used) ||
        (file.endsWith('.d.ts') && declared.includes(`@types/${used}`));
      const undeclared = shipped().flatMap(({ file, text }) =>
        packagesIn(text)
          .filter((used) => !isDeclared(used, file))
          .map((used) => `${path.relative(folder, file)}: ${used}`),
      );
      assert.deepEqual(undeclared, []);
      assert.deepEqual(
        (await indirectUses(one)).filter((name) => !declared.includes(name)),
        [],
      );
    });

    it('declares no package that it does not use', async () => {
      const code = shipped();
      const indirect = await indirectUses(one);
      const isNamed = (name, ending) =>
        code.some(({ file, text }) => file.endsWith(ending) && new RegExp(`['"\`]${name}['"\`/]`).test(text));
      const isUsed = (name) =>
        name.startsWith('@types/')
          ? name === '@types/node' || isNamed(name.slice('@types/'.length), '.d.ts')
          : indirect.includes(name) || isNamed(name, '');
      assert.deepEqual(
        declared.filter((name) => !isUsed(name)),
        [],
      );
    });

    it('lets the ranges of our own packages follow their versions', () => {
      const ranges = { ...manifest.peerDependencies, ...manifest.dependencies };
      const fixed = declared.filter(
        (name) => name.startsWith('@millrace/') && ranges[name] !== 'workspace:^',
      );
      assert.deepEqual(fixed, []);
    });
  });
}

describe('the workspace', () => {
  it('gives npm no range that it cannot read when it installs from git', () => {
    for (const folder of ['.', 'packages/libraries/testing']) {
      assert.doesNotMatch(read(repository, folder, 'package.json'), /"(workspace|link|catalog):/, folder);
    }
  });

  it('installs only packages that run on the oldest supported Node', () => {
    const oldest = semver.minVersion(root.engines.node);
    const entries = read(repository, 'pnpm-lock.yaml').split('\n\n');
    const ranges = entries.flatMap((entry) => {
      const [, range] = /^ {4}engines: \{.*?node: '?([^,'}]+)/m.exec(entry) ?? [];
      return range ? [[entry.trim().split('\n')[0], range]] : [];
    });
    assert.ok(ranges.length > 100);
    assert.deepEqual(
      ranges.filter(([, range]) => !semver.satisfies(oldest, range)),
      [],
    );
  });

  it('ties its lockfile to no registry', () => {
    assert.doesNotMatch(read(repository, 'pnpm-lock.yaml'), /\btarball: /);
  });
});
