import path from 'node:path';
import { readPackages } from '../dist/workspace.js';
import { codeIn, nameIn, specifiersIn } from './sources.js';

/** Each source file with the files that it imports: for values, for types or later, in any package. */
function readImports(repository) {
  const packages = readPackages(repository);
  const entries = new Map(
    packages.flatMap(({ folder, manifest }) =>
      Object.entries(manifest.exports ?? {}).map(([subpath, target]) => [
        path.posix.join(manifest.name, subpath),
        path.join(folder, (target.default ?? target).replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts')),
      ]),
    ),
  );
  const code = packages.flatMap(({ folder }) => codeIn(folder, ['.']));
  const files = new Set(code.map(({ file }) => file));
  const resolve = (specifier, from) => {
    if (!specifier.startsWith('.')) return entries.get(specifier);
    const target = path.resolve(path.dirname(from), specifier);
    return [target, target.replace(/\.js$/, '.ts'), `${target}.ts`].find((file) => files.has(file));
  };
  return new Map(
    code.map(({ file, text }) => [
      file,
      new Set(specifiersIn(text).flatMap((specifier) => resolve(specifier, file) ?? [])),
    ]),
  );
}

/** One circle, as `a -> b -> a`, for each import that closes one. */
export function findCircles(repository) {
  const imports = readImports(repository);
  const circles = [];
  const visited = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
  };
  for (const file of [...imports.keys()].sort()) visit(file, []);
  return circles.map((circle) => circle.map((file) => nameIn(repository, file)).join(' -> '));
}
