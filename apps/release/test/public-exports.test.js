import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { repository } from '@millrace/testing';
import { readPublicPackages } from '../dist/workspace.js';
import { importEntry } from './sources.js';

const LIST = new URL('public-exports.json', import.meta.url);
/** Never rewritten: programs depend on these. */
const RELEASED = new URL('released-exports.json', import.meta.url);

/** The names that a declaration file exports, types among them. */
function declaredNames(file) {
  const text = fs.readFileSync(file, 'utf8');
  const all = (pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
  return [
    ...all(
      /^export (?:declare )?(?:abstract )?(?:interface|type|class|const|let|function|enum|namespace) (\w+)/gm,
    ),
    ...all(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(?:,|$))/g) ?? []),
    ...all(/^export (?:type )?\* from '(\.[^']+)\.[jt]s'/gm).flatMap((stem) =>
      declaredNames(path.resolve(path.dirname(file), `${stem}.d.ts`)),
    ),
    ...all(/^export \* from '(@[^']+)'/gm).flatMap((name) =>
      declaredNames(createRequire(file).resolve(name).replace(/\.js$/, '.d.ts')),
    ),
  ];
}

async function currentExports() {
  const found = {};
  for (const one of readPublicPackages(repository)) {
    for (const [subpath, { types }] of Object.entries(one.manifest.exports)) {
      if (!types) continue;
      const values = Object.keys(await importEntry(one, subpath));
      const onlyTypes = [...new Set(declaredNames(path.join(one.folder, types)))].filter(
        (name) => !values.includes(name),
      );
      found[path.posix.join(one.manifest.name, subpath)] = [
        ...values,
        ...onlyTypes.sort().map((name) => `type ${name}`),
      ];
    }
  }
  return found;
}

/** The names in `promised` that are gone. A value may stand in for a type, as a class does. */
function missingFrom(current, promised) {
  return Object.entries(promised).flatMap(([entry, names]) =>
    names
      .filter((name) => ![name, name.replace(/^type /, '')].some((each) => current[entry]?.includes(each)))
      .map((name) => `${entry}: ${name}`),
  );
}

describe('the public exports', () => {
  let current;
  before(async () => {
    current = await currentExports();
  });

  it('include each one of the release 695d433, under its package and entry', () => {
    assert.deepEqual(missingFrom(current, JSON.parse(fs.readFileSync(RELEASED, 'utf8'))), []);
  });

  it('are missed when they move to another entry, become a type, or go with their entry', () => {
    const promised = { a: ['moved', 'value', 'type Kept'], 'a/gone': ['type Lost'] };
    assert.deepEqual(missingFrom({ a: ['type value', 'type Kept'], b: ['moved'] }, promised), [
      'a: moved',
      'a: value',
      'a/gone: type Lost',
    ]);
  });

  it('are those promised in public-exports.json (UPDATE_EXPORTS=1 rewrites it)', () => {
    if (process.env.UPDATE_EXPORTS === '1') fs.writeFileSync(LIST, `${JSON.stringify(current, null, 2)}\n`);
    assert.deepEqual(current, JSON.parse(fs.readFileSync(LIST, 'utf8')));
  });
});
