import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Context, isSiteError, messageOf, projectPath, SiteError } from '@millrace/core';

const FRAME = /^\s+at (?:.*? \(|async )?(.+):(\d+):(\d+)\)?$/gm;
const OWN_FOLDERS = [import.meta.url, import.meta.resolve('@millrace/core')].map(
  (url) => new URL('.', url).href,
);

function isUsers(place: string): boolean {
  return !/^node:|[/\\]node_modules[/\\]/.test(place) && !OWN_FOLDERS.some((own) => place.startsWith(own));
}

function located(error: unknown, source: string | undefined, context: Context): Error {
  if (isSiteError(error)) return error;
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, place, line, column] =
    [...stack.matchAll(FRAME)].find((frame) => isUsers(frame[1] as string)) ?? [];
  if (!place) return new SiteError({ message: messageOf(error) });
  const message = source ? `${messageOf(error)} (while working on ${source})` : messageOf(error);
  const path = place.startsWith('file:') ? fileURLToPath(place) : place;
  // Compiled code has no path. Whoever compiled it has the source map, and needs the stack.
  if (!isAbsolute(path)) return Object.assign(new Error(message), { stack });
  return new SiteError({
    file: projectPath(context.root, path),
    line: Number(line),
    column: Number(column),
    message,
  });
}

/** Runs a user's function so that what it throws names its file and line, and the page that it was given. */
export async function callUsers<Result>(
  run: () => Result | Promise<Result>,
  source: string | undefined,
  context: Context,
): Promise<Result> {
  try {
    return await run();
  } catch (error) {
    throw located(error, source, context);
  }
}

export function expectFunction(value: unknown, usage: string): void {
  if (typeof value !== 'function') throw new TypeError(`A function is missing: write ${usage}.`);
}

export function expectPatterns(value: unknown, usage: string): string[] {
  const patterns = [value].flat();
  if (patterns.length > 0 && patterns.every((pattern) => typeof pattern === 'string')) return patterns;
  throw new TypeError(`A pattern is missing: write ${usage}.`);
}
