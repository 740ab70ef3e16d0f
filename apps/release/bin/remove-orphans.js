import fs from 'node:fs';
import path from 'node:path';

const LIST = '.turbo/compiled.json';

const namesIn = (folder, options) => (fs.existsSync(folder) ? fs.readdirSync(folder, options) : []);
const compiledIn = (folder) => namesIn(path.join(folder, 'dist'), { recursive: true });

/** Notes what a package's dist should hold. */
export function noteCompiled(folder) {
  fs.mkdirSync(path.dirname(path.join(folder, LIST)), { recursive: true });
  fs.writeFileSync(path.join(folder, LIST), JSON.stringify(compiledIn(folder)));
}

/** Removes from each package's dist what other builds have left: turbo restores files, but never deletes. */
export function removeOrphans(repository) {
  for (const group of ['packages/libraries', 'packages/processors', 'packages/runtime', 'apps']) {
    for (const name of namesIn(path.join(repository, group))) {
      const folder = path.join(repository, group, name);
      if (!fs.existsSync(path.join(folder, LIST))) continue;
      const wanted = new Set(JSON.parse(fs.readFileSync(path.join(folder, LIST), 'utf8')));
      for (const file of compiledIn(folder).filter((each) => !wanted.has(each)))
        fs.rmSync(path.join(folder, 'dist', file), { recursive: true, force: true });
    }
  }
}
