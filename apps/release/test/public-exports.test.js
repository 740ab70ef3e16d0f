import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { repository } from '@millrace/testing';
import { readPublicPackages } from '../dist/workspace.js';
import { importEntry } from './sources.js';

const LIST = new URL('public-exports.json', import.meta.url);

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

describe('the public exports', () => {
  it('are those promised in public-exports.json (UPDATE_EXPORTS=1 rewrites it)', async () => {
    const current = await currentExports();
    if (process.env.UPDATE_EXPORTS === '1') fs.writeFileSync(LIST, `${JSON.stringify(current, null, 2)}\n`);
    assert.deepEqual(current, JSON.parse(fs.readFileSync(LIST, 'utf8')));
  });
});
