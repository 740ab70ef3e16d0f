import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const COMMENT = /^\s*(?:\/\*[\s\S]*?\*\/|\/\/.*)/gm;
const IMPORTS = [
  /^(?:import|export)\s[^;'"`=(]*?\bfrom\s*['"]([^'"]+)['"]/gm,
  /^import\s*['"]([^'"]+)['"]/gm,
  /(?:\bimport|\brequire|\blazy(?:<.*?>)?|(?:require|meta|\.url\))\.resolve|\.url\))\(\s*['"]([^'"]+)['"]/g,
];

function filesBelow(folder) {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (!entry.isDirectory()) return file;
    return /^(?:\..*|node_modules|dist|public)$/.test(entry.name) ? [] : filesBelow(file);
  });
}

/** The code files below some folders of a package, without their comments. */
export function codeIn(folder, subfolders) {
  return subfolders
    .flatMap((name) => filesBelow(path.join(folder, name)))
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file))
    .map((file) => ({ file, text: fs.readFileSync(file, 'utf8').replace(COMMENT, '') }));
}

export const nameIn = (repository, file) => path.relative(repository, file).replaceAll(path.sep, '/');

/** What a text imports or requires by a literal name. */
export function specifiersIn(text) {
  return IMPORTS.flatMap((pattern) => [...text.matchAll(pattern)].map((match) => match[1]));
}

/** The packages that a text imports. */
export function packagesIn(text) {
  return specifiersIn(text)
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
    .map((specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]);
}

export function importEntry({ folder, manifest }, subpath = '.') {
  return import(pathToFileURL(path.join(folder, manifest.exports[subpath].default)));
}

/** The declaration files that a user's compiler reaches from the package's entry points. */
export function publicTypesOf({ folder, manifest }) {
  const texts = new Map(codeIn(folder, ['dist']).map(({ file, text }) => [file, text]));
  const entries = Object.values(manifest.exports).filter((target) => target.types);
  const reached = new Set(entries.map(({ types }) => path.join(folder, types)));
  for (const file of reached) {
    for (const specifier of specifiersIn(texts.get(file)).filter((one) => one.startsWith('.'))) {
      reached.add(path.resolve(path.dirname(file), specifier.replace(/\.[jt]sx?$/, '.d.ts')));
    }
  }
  return [...reached].map((file) => ({ file, text: texts.get(file) }));
}
