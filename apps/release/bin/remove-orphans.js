import fs from 'node:fs';
import path from 'node:path';

const entriesOf = (folder) => (fs.existsSync(folder) ? fs.readdirSync(folder, { withFileTypes: true }) : []);

function hasSource(name, sources) {
  const [, stem] = /^(.*?)\.(?:d\.[cm]?ts|[cm]?js)$/.exec(name) ?? [];
  const endings = stem === undefined ? [] : ['ts', 'tsx', 'mts', 'cts'];
  const names = [name, ...endings.map((ending) => `${stem}.${ending}`)];
  return names.some((source) => fs.existsSync(path.join(sources, source)));
}

function sweep(compiled, sources) {
  for (const entry of entriesOf(compiled)) {
    const [target, source] = [compiled, sources].map((folder) => path.join(folder, entry.name));
    if (entry.isDirectory() && fs.existsSync(source)) sweep(target, source);
    else if (!hasSource(entry.name, sources)) fs.rmSync(target, { recursive: true, force: true });
  }
}

/** Removes from each package's dist what its src no longer makes. Neither tsc nor turbo ever deletes. */
export function removeOrphans(repository) {
  for (const group of ['packages/libraries', 'packages/processors', 'packages/runtime', 'apps']) {
    for (const { name } of entriesOf(path.join(repository, group))) {
      const folder = path.join(repository, group, name);
      sweep(path.join(folder, 'dist'), path.join(folder, 'src'));
    }
  }
}
