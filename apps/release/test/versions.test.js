import assert from 'node:assert/strict';
import { planVersions } from '../dist/versions.js';
import { select, withDependencies } from '../dist/workspace.js';

function workspace(version) {
  const needs = (...names) => Object.fromEntries(names.map((name) => [`@millrace/${name}`, 'workspace:^']));
  return Object.entries({
    cli: { dependencies: needs('markdown'), peerDependencies: needs('queue') },
    core: {},
    feed: { dependencies: needs('core'), devDependencies: needs('markdown') },
    markdown: { dependencies: needs('core') },
    queue: {},
  }).map(([name, fields]) => ({ folder: name, manifest: { name: `@millrace/${name}`, version, ...fields } }));
}

function plan(version, bump, ...names) {
  const packages = workspace(version);
  const planned = planVersions(packages, select(packages, names), bump);
  return Object.fromEntries([...planned].map(([{ folder }, next]) => [folder, next]));
}

describe('the versions of a release', () => {
  it('leave dependants alone while their range still holds', () => {
    assert.deepEqual(plan('0.1.9', 'patch', 'core'), { core: '0.1.10' });
    assert.deepEqual(plan('1.2.3', 'minor', '@millrace/core'), { core: '1.3.0' });
  });

  it('carry a breaking change to dependants, and to theirs', () => {
    assert.deepEqual(plan('0.1.4', 'minor', 'core'), {
      core: '0.2.0',
      feed: '0.2.0',
      markdown: '0.2.0',
      cli: '0.2.0',
    });
  });

  it('follow peers, but not what only tests need', () => {
    assert.deepEqual(plan('1.2.3', 'major', 'queue'), { queue: '2.0.0', cli: '2.0.0' });
    assert.deepEqual(plan('0.1.0', 'major', 'markdown'), { markdown: '1.0.0', cli: '0.2.0' });
  });

  it('raise every package alike when none is named', () => {
    assert.deepEqual(Object.values(plan('0.1.0', 'major')), Array(5).fill('1.0.0'));
  });

  it('are published with dependencies first, and without optional peers', () => {
    const packages = workspace('0.1.0');
    const order = withDependencies(packages, select(packages, ['cli'])).map(({ folder }) => folder);
    assert.deepEqual(order, ['core', 'markdown', 'cli']);
  });

  it('are refused for an unknown package', () => {
    assert.throws(() => plan('0.1.0', 'patch', 'markup'), /no public package "markup".*markdown/);
  });
});
