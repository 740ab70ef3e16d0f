import { syncBuiltinESMExports } from 'node:module';
import { digestOf } from '@millrace/text';
import { CodeReads } from './code-reads.ts';
import { forgetRequired, noteBuiltin, takeImports, watchImports } from './imports.ts';
import { packageOf } from './packages.ts';
import { probeClock } from './probe-clock.ts';
import { probeFiles } from './probe-files.ts';
import { probeSystem } from './probe-system.ts';
import { moduleLogs, packageLogs, quietly, ReadLog, strayLog } from './read-log.ts';

export interface Compiled {
  code: string;
  /** What it leaves to Node: the files of packages, and the names of Node's own modules. */
  packages: string[];
  builtins: string[];
  /** Whether it has an `import()` whose target is known only when it runs. */
  importsUnknown: boolean;
}

/** One evaluation of a module. */
interface Instance {
  /** As it appears in stack frames. */
  name: string;
  url: string;
  log: ReadLog;
  generation: number;
}

/** By the digest of the code. */
const instances = new Map<string, Instance>();
/** Goes up when packages have to be loaded afresh. */
let generation = 0;
let count = 0;

/** A package that remembers what has changed since can only be replaced, and with it all that imported it. */
function renewPackages(): void {
  generation++;
  for (const log of [strayLog, ...packageLogs.values()]) log.catchUp();
  forgetRequired();
}

function isUpToDate({ log, generation: born }: Instance): boolean {
  const isCertain = [...log.all()].every(({ doubts }) => doubts.size === 0);
  return born === generation && isCertain && log.changes().length === 0;
}

function create(digest: string, compiled: Compiled, label: string): Instance {
  const name = `millrace-module-${digest}-${++count}`;
  const log = new ReadLog(label);
  moduleLogs.set(name, log);
  log.read('system', 'machine');
  log.addImport(strayLog);
  for (const builtin of compiled.builtins) noteBuiltin(log, builtin);
  // Reads that Millrace makes are not charged to anyone, and readData() makes them with no context.
  if (compiled.packages.some((file) => packageOf(file).name === '@millrace/data'))
    log.doubt('imports @millrace/data');
  const source = Buffer.from(`${compiled.code}\n//# sourceURL=${name}`).toString('base64');
  const url = `data:text/javascript;name=${name};millrace=${generation};base64,${source}`;
  return { name, url, log, generation };
}

/**
 * Makes ready to import a module with all that it reads recorded. It gives the same URL as before, which Node
 * does not evaluate again, for as long as nothing has changed that the module or its packages may remember.
 */
export function prepareModule(
  compiled: Compiled,
  { label, root, from, fresh }: { label: string; root: string; from: string; fresh: boolean },
): { name: string; url: string; reads: CodeReads } {
  return quietly(() => {
    // Before each module, since the host may have put a function back, as a test's mock does.
    probeFiles();
    probeClock();
    probeSystem();
    syncBuiltinESMExports();
    takeImports();
    // Its libraries are among those that Millrace loads for itself.
    packageOf(from);
    if (compiled.importsUnknown || compiled.packages.some((file) => !packageOf(file).isOwn)) watchImports();
    if ([strayLog, ...packageLogs.values()].some((log) => log.changes().length > 0)) renewPackages();

    const digest = digestOf(compiled.code);
    let instance = instances.get(digest);
    if (!instance || fresh || !isUpToDate(instance)) instance = create(digest, compiled, label);
    instances.set(digest, instance);
    return { name: instance.name, url: instance.url, reads: new CodeReads(instance.log, root) };
  });
}
