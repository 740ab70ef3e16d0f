import path from 'node:path';
import { readPublicPackages, SCOPE } from '../dist/workspace.js';
import { codeIn, nameIn, specifiersIn } from './sources.js';

const MAY_IMPORT = {
  apps: ['runtime', 'libraries'],
  runtime: ['runtime', 'libraries'],
  processors: ['libraries'],
  libraries: ['libraries'],
};

/** These put processors together, so they alone may know them. */
const COMPOSERS = ['preset', 'compat'];

const FROZEN_ENTRY = /^@millrace\/core\/(?:host|internal)$/;

/** Where a processor's name may stand all the same: by the start of a path, the names or `*`. */
const MAY_NAME = {
  // Released, and replaced by the preset.
  'packages/processors/theme/src/infer-pipelines.ts': '*',
  // Layouts are type-checked against the module that they import.
  'packages/processors/schema/src/check/': ['@millrace/template'],
  // The remedy for a theme step whose layouts are not used.
  'packages/processors/template/src/render-page.ts': ['@millrace/theme'],
  // Remedies that say which step to add.
  'packages/processors/copy/src/location-note.ts': ['exif'],
  'packages/processors/exif/src/left-out.ts': ['resize'],
  // The same word for something else: a format, a block in a photo, a kind in Valibot, a key of the pipeline file.
  'packages/libraries/pages/src/endings.ts': ['markdown'],
  'packages/processors/': ['markdown', 'video'],
  'packages/libraries/pages/': ['video', 'translations'],
  'packages/processors/llms-txt/': ['math'],
  'packages/processors/collections/src/index.ts': ['template'],
  'packages/processors/markdown/': ['math', 'diagrams'],
  'packages/processors/copy/src/unlinked.ts': ['styles'],
  'packages/processors/theme/src/site-files.ts': ['links'],
  'packages/processors/theme/src/theme-files.ts': ['search'],
  'packages/libraries/photo-metadata/': ['exif'],
  'packages/libraries/contract/src/validate.ts': ['schema'],
  'packages/runtime/project/': ['schema'],
};

const mayName = (file, word) =>
  Object.entries(MAY_NAME).some(
    ([start, words]) => file.startsWith(start) && (words === '*' || words.includes(word)),
  );

const layerOf = ({ folder }) => path.basename(path.dirname(folder));

function mayImport(one, other) {
  const [from, to] = [one, other].map(({ folder }) => path.basename(folder));
  if (one === other) return true;
  if (layerOf(other) === 'processors') return COMPOSERS.includes(from);
  if (from === 'engine' && ['pages', ...COMPOSERS].includes(to)) return false;
  return MAY_IMPORT[layerOf(one)].includes(layerOf(other));
}

/** What goes against the layers in the published packages. `steps` gives the module of each built-in step. */
export function findWrongArrows(repository, steps) {
  const packages = readPublicPackages(repository);
  const ownerOf = (specifier) =>
    packages.find(({ manifest }) => manifest.name === /^@[^/]+\/[^/#]+/.exec(specifier)?.[0]);
  const found = new Set();
  for (const one of packages) {
    const isWrong = (specifier) => {
      const other = ownerOf(specifier);
      return (
        specifier.startsWith(SCOPE) && (!other || !mayImport(one, other) || FROZEN_ENTRY.test(specifier))
      );
    };
    const { dependencies, optionalDependencies, peerDependencies } = one.manifest;
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }))
      if (isWrong(name)) found.add(`${nameIn(repository, one.folder)}/package.json depends on ${name}`);

    for (const { file, text } of codeIn(one.folder, ['src'])) {
      const place = nameIn(repository, file);
      const imported = specifiersIn(text);
      const leaves = (specifier) =>
        specifier.startsWith('.') &&
        !path.resolve(path.dirname(file), specifier).startsWith(one.folder + path.sep);
      for (const specifier of imported)
        if (isWrong(specifier) || leaves(specifier)) found.add(`${place} imports ${specifier}`);

      const quoted = text.replace(/\bpreparesFor:.*/g, '').matchAll(/['"`]([@\w/#-]+)(?=['"`])/g);
      for (const [, word] of quoted) {
        const other = ownerOf(Object.hasOwn(steps, word) ? steps[word] : word);
        if (!other || layerOf(other) !== 'processors' || mayImport(one, other)) continue;
        if (!imported.includes(word) && !mayName(place, word)) found.add(`${place} names ${word}`);
      }
    }
  }
  return [...found];
}
