import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { takeImports } from './imports.ts';
import { type Package, packageOf } from './packages.ts';
import { isBookkeeping, moduleLogs, packageLogs, quietly, type ReadLog, strayLog } from './read-log.ts';

/** Parts of Node that only pass a call on. What any other part reads is Node's own affair. */
const GO_BETWEEN =
  /^node:(?:path|url|crypto|events|async_hooks|diagnostics_channel|internal\/(?:util|url|timers|process\/task_queues|modules\/helpers|per_context\/primordials))$/;
const DEEPEST = 40;

export type Probe = (...args: never[]) => unknown;

const packages = new Map<string, Package | undefined>();
const asFrames = (_error: Error, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames;

const isOfExists = (frame: NodeJS.CallSite): boolean => (frame.getFunctionName() ?? 'exists') === 'exists';

function framesBelow(probe: Probe, limit: number): NodeJS.CallSite[] | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = asFrames;
  Error.stackTraceLimit = limit;
  try {
    Error.captureStackTrace(holder, probe);
    // Node gives text when this is called while another stack is being put into words.
    return Array.isArray(holder.stack) ? holder.stack : undefined;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function packageAt(script: string): Package | undefined {
  if (!packages.has(script)) {
    const file = script.startsWith('file:') ? fileURLToPath(script) : script;
    packages.set(script, path.isAbsolute(file) ? quietly(() => packageOf(file)) : undefined);
  }
  return packages.get(script);
}

/** A log; or null when the read is not a site's; or undefined when these frames do not tell. */
function judge(frames: NodeJS.CallSite[] | undefined, isWholeStack: boolean): ReadLog | null | undefined {
  if (!frames) return null;
  let hasCaller = false;
  for (const frame of frames) {
    const script = frame.getScriptNameOrSourceURL() ?? '';
    if (script.startsWith('node:')) {
      // The promised form of fs.exists calls fs.access from within Node.
      if (GO_BETWEEN.test(script) || (script === 'node:fs' && isOfExists(frame))) continue;
      return null;
    }
    const found = packageAt(script);
    if (found?.isOwn) return frame.isAsync() && !hasCaller ? strayLog : null;
    if (found) takeImports();
    const log = found ? packageLogs.get(found.folder) : moduleLogs.get(script);
    if (log) return log;
    hasCaller ||= script !== '';
  }
  if (!isWholeStack) return undefined;
  return hasCaller ? null : strayLog;
}

/**
 * The log of the code that called a probe. There is none when that is Millrace, Node or the program that
 * hosts them. The stack tells, where the running task would not: code may keep what it read for other tasks.
 */
export function callerOf(probe: Probe): ReadLog | undefined {
  if (isBookkeeping()) return undefined;
  const nearest = judge(framesBelow(probe, 1), false);
  return (nearest === undefined ? judge(framesBelow(probe, DEEPEST), true) : nearest) ?? undefined;
}
