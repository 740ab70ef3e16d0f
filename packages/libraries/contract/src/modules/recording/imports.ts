import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { orUndefined, remembered } from '@millrace/text';
import { outsideValue } from '../outside-values.ts';
import * as hooks from './import-hooks.ts';
import { isPlainLibrary, packageOf } from './packages.ts';
import { moduleLogs, packageLogs, quietly, ReadLog } from './read-log.ts';

/** Node's modules that reach the outside in ways that are not watched. */
const UNWATCHED = /^(?:node:)?(cluster|inspector|repl|sqlite|wasi)\b/;
const LOADED_EARLIER = 'was loaded before Millrace could watch it';

const { cache } = createRequire(import.meta.url);
const requiredEarlier = new Set(Object.keys(cache));
/** The URLs and files that were loaded while their package had a log. */
const loaded = new Set<string>();
/** By URL, the contents of files that are not installed, as Node has them. */
const versions = new Map<string, string>();
let forgettings = 0;
let port: MessagePort | undefined;

const isInstalled = (file: string): boolean => file.split(path.sep).includes('node_modules');

/** Has Node report each `import` from here on. It costs a thread, so it waits until a site needs it. */
export function watchImports(): void {
  if (port) return;
  const { port1, port2 } = new MessageChannel();
  port = port1;
  if (Number.parseInt(process.versions.node, 10) < 26) {
    Module.register('./import-hooks.js', import.meta.url, { data: port2, transferList: [port2] });
  } else {
    hooks.initialize(port2);
    (Module as unknown as { registerHooks(hooks: object): void }).registerHooks(hooks);
  }
}

export function noteBuiltin(importer: ReadLog, name: string): void {
  if (UNWATCHED.test(name)) importer.doubt(`imports ${name}`);
}

/** Notes that some code imports a file, and returns the log of that file's package unless it is Millrace's. */
function follow(importer: ReadLog, file: string, from?: string): ReadLog | undefined {
  const found = packageOf(file);
  if (found.isOwn) return undefined;
  const log = remembered(packageLogs, found.folder, () => new ReadLog(`the package ${found.name}`));
  importer.addImport(log);
  // The digest of a package covers the dependencies that it declares, and no others.
  if (!isInstalled(file)) log.read('file', file);
  else if (log !== importer && !(from && packageOf(from).dependencies.includes(found.name)))
    importer.read('package', found.folder, '');
  if (file.endsWith('.node')) log.doubt('uses a native addon');
  return log;
}

function noteImport(parent: string, url: string): void {
  const from = parent.startsWith('file:') ? fileURLToPath(parent) : undefined;
  const importer = from
    ? packageLogs.get(packageOf(from).folder)
    : moduleLogs.get(/;name=([^;]+)/.exec(parent)?.[1] ?? '');
  if (!importer) return;
  if (!url.startsWith('file:')) {
    noteBuiltin(importer, url);
    return;
  }
  const file = fileURLToPath(url);
  const log = follow(importer, file, from);
  if (!log) return;
  if (!isInstalled(file)) {
    const version = outsideValue('file', file);
    // Node does not remember a file that it could not find.
    if (version === '') return;
    if (!versions.has(url)) versions.set(url, version);
    if (versions.get(url) !== version) importer.doubt('imports a file that has changed since Node loaded it');
  }
  const isRequired = requiredEarlier.has(file);
  if ((isRequired || !loaded.has(url)) && !isPlainLibrary(packageOf(file)))
    log.doubt(LOADED_EARLIER, isRequired ? file : url);
}

function noteLoad(url: string): void {
  const log = packageLogs.get(packageOf(fileURLToPath(url)).folder);
  if (!log) return;
  loaded.add(url).add(fileURLToPath(url));
  log.dispel(url);
}

/** Brings the logs up to date with what Node has reported. */
export function takeImports(): void {
  for (let next = port && receiveMessageOnPort(port); next; next = port && receiveMessageOnPort(port)) {
    const { parent, url }: hooks.ImportEvent = next.message;
    quietly(() => (parent ? noteImport(parent, url) : noteLoad(url)));
  }
}

function resolveRequired(importer: ReadLog, from: string, id: string): string | undefined {
  const file = orUndefined(() => createRequire(from).resolve(id));
  if (file || (!id.startsWith('.') && !path.isAbsolute(id))) return file;
  const wanted = path.resolve(path.dirname(from), id);
  if (!isInstalled(wanted)) for (const ending of ['', '.js', '.json']) importer.read('file', wanted + ending);
  return undefined;
}

/**
 * `import` of CommonJS puts what that re-exports in the cache, unrun. If Node knows the request from before
 * the cache was emptied, it takes that for a circle and gives an empty object. A new spelling avoids it.
 */
function respelt(file: string): string {
  return [path.dirname(file), forgettings, '..', path.basename(file)].join(path.sep);
}

/** Runs one `require(id)` of watched code. */
export function noteRequire(
  importer: ReadLog,
  from: string,
  id: string,
  run: (id: string) => unknown,
): unknown {
  if (Module.isBuiltin(id)) {
    noteBuiltin(importer, id);
    return run(id);
  }
  const file = quietly(() => resolveRequired(importer, from, id));
  const log = file && quietly(() => follow(importer, file, from));
  if (!log) return run(id);
  if (!file.endsWith('.json')) watchImports();
  const wasLoaded = cache[file]?.loaded && !loaded.has(file);
  if (!wasLoaded) loaded.add(file);
  const exports = run(forgettings > 0 && cache[file]?.loaded === false ? respelt(file) : id);
  if (!wasLoaded && !types.isModuleNamespaceObject(exports)) return exports;
  // Node reports nothing of what an ES module imports when it is required.
  if (!quietly(() => isPlainLibrary(packageOf(file))))
    log.doubt(wasLoaded ? LOADED_EARLIER : 'is an ES module that is loaded with require()');
  return exports;
}

/** Makes `require` load afresh what it has loaded for sites. A native addon can be loaded only once. */
export function forgetRequired(): void {
  forgettings++;
  for (const file of loaded) if (!file.endsWith('.node') && !requiredEarlier.has(file)) delete cache[file];
}
