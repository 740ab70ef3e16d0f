import { resolve } from 'node:path';
import {
  type Context,
  digestOf,
  type ImportedModule,
  importModule,
  isSiteError,
  messageOf,
  SiteError,
} from '@millrace/core';
import { parseDuration } from './duration.ts';
import { readEntry, writeEntry } from './loader-cache.ts';
import { Readings } from './loader-input.ts';
import type { DataOptions } from './options.ts';
import { toPlainData } from './plain-data.ts';
import { parseTimeout, withinTime } from './time-limit.ts';

/** How long a result may be reused, in milliseconds. A bare number could be meant as seconds, so is refused. */
function parseLifetime(typed: unknown): number {
  const milliseconds = typed ? parseDuration(typed) : 0;
  if (milliseconds !== undefined) return milliseconds;
  throw new SiteError({
    message: `The cache time "${String(typed)}" is not a length of time with a unit.`,
    remedy: "Write it as '10m', '1h' or '7d'.",
  });
}

/** `fetch` says only "fetch failed", and keeps the reason in `cause`. */
function failure(error: unknown, file: string, module: ImportedModule): SiteError {
  if (isSiteError(error)) return error;
  const cause = error instanceof Error ? error.cause : undefined;
  const reason = cause instanceof AggregateError ? cause.errors[0] : cause;
  const detail = reason instanceof Error ? ` (${reason.message})` : '';
  return new SiteError(
    module.explain(error).problems.map((problem) => ({
      ...problem,
      message: `The loader ${file} failed: ${problem.message}${detail}`,
    })),
  );
}

async function call(
  file: string,
  module: ImportedModule,
  readings: Readings,
  signal: AbortSignal,
): Promise<unknown> {
  const loader = module.exports.default;
  try {
    const result: unknown = await (typeof loader === 'function' ? loader(readings.input(signal)) : loader);
    if (result !== undefined) return toPlainData(result);
  } catch (error) {
    throw failure(error, file, module);
  }
  throw new SiteError({ message: 'The loader returned nothing.', remedy: 'Return its data, or null.' });
}

/** The result of one loader, from the cache where that still stands. */
export async function runLoader(
  file: string,
  data: Record<string, unknown>,
  context: Context,
  { cacheFolder, timeout = '30s' }: DataOptions,
): Promise<unknown> {
  const module = await withinTime(
    parseTimeout(timeout),
    context.signal,
    'Move what it awaits into its exported function.',
    // Afresh, or a watcher would reuse what the loader fetched, or threw, at its top level.
    () =>
      importModule(`./${file}`, context, {
        compiler: () => import('esbuild'),
        from: import.meta.url,
        fresh: true,
      }),
  );
  const { exports } = module;
  if (exports.default === undefined) {
    throw new SiteError({
      message: 'This loader has no default export.',
      remedy: 'Export a value or a function as default. If it is a helper, start its name with "_".',
    });
  }
  const limit = parseTimeout(exports.timeout ?? timeout);
  const lifetime = parseLifetime(exports.cache);
  const readings = new Readings(context, data);
  const run = (): Promise<unknown> =>
    withinTime(limit, context.signal, "To allow longer, add: export const timeout = '2m';", (signal) =>
      call(file, module, readings, signal),
    );
  if (lifetime === 0 || cacheFolder === undefined) return run();

  const path = resolve(context.root, cacheFolder, `${digestOf(file)}.loader`);
  const code = digestOf(module.code);
  const entry = await readEntry(path);
  // The real clock: under SOURCE_DATE_EPOCH the context's stands still, and nothing would expire.
  const now = Date.now();
  const isFresh = entry && entry.savedAt <= now && now < entry.savedAt + lifetime;
  if (isFresh && entry.code === code && readings.stillHold(entry.readings) && module.reads.adopt(entry.reads))
    return entry.value;
  const value = await run();
  await writeEntry(path, {
    code,
    savedAt: now,
    readings: readings.list(),
    reads: module.reads.list(),
    value,
  }).catch((error) =>
    context.warn({
      file,
      message: `The loader's result could not be cached: ${messageOf(error)}.`,
      remedy: 'Make the cache folder writable.',
    }),
  );
  return value;
}
