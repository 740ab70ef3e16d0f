import type { Context, SiteFile } from '@millrace/contract';
import { folderOf, LIMITS, SiteError } from '@millrace/text';
import { withholdPage } from '../private/belongings.ts';
import { isPrivate, privateParentOf } from '../private/private.ts';
import { parseFrontMatter } from './front-matter.ts';
import { type Locate, withKnownKeysInLowerCase } from './known-keys.ts';
import type { PageText } from './page-text.ts';
import { readSidecar } from './sidecar.ts';

/**
 * Decodes a page and merges its sidecar and front matter into `file.data`.
 * Returns undefined for a private page, which this build leaves out.
 */
export function readPage(file: SiteFile, context: Context): PageText | undefined {
  const { source, madeBy } = file.origin;
  if (file.contents.length > LIMITS.pageBytes) {
    throw new SiteError({
      message: `This page is larger than ${LIMITS.pageBytes / 1024 / 1024} MB.`,
      remedy: 'Split it, or exclude it from this step.',
    });
  }
  const { data, body, bodyLine, lineOf, warnings } = parseFrontMatter(context.textOf(file), source);
  const sidecar = madeBy ? undefined : readSidecar(source, context);
  const layers = [file.data, sidecar?.data ?? {}, data].map((layer) =>
    withKnownKeysInLowerCase({ ...layer }),
  );
  file.data = { ...layers[0], ...layers[1], ...layers[2] };
  const locate: Locate = (key) => {
    const line = lineOf(key);
    const sidecarLine = line ? undefined : sidecar?.lineOf(key);
    return sidecar && sidecarLine ? { file: sidecar.file, line: sidecarLine } : { file: source, line };
  };
  // An index answers for its own folder, and need not be read twice.
  const place = /\/_?index\.[^./]+$/i.test(source) ? folderOf(source) : source;
  if (isPrivate(file.data, source, context, locate) || privateParentOf(place, context)) {
    withholdPage(file, body, context);
    return undefined;
  }
  for (const warning of warnings) context.warn(warning);
  return { body, bodyLine, locate };
}

/** Finds where a page's key was written by reading its source again; meant for reporting a fault. */
export function locateKey(file: SiteFile, key: string, context: Context): ReturnType<Locate> {
  const { source, madeBy } = file.origin;
  const text = madeBy ? undefined : context.readText(source);
  if (text === undefined) return { file: source };
  const line = parseFrontMatter(text, source).lineOf(key);
  const sidecar = line ? undefined : readSidecar(source, context);
  return sidecar?.lineOf(key)
    ? { file: sidecar.file, line: sidecar.lineOf(key) }
    : { file: source, line: line ?? 1 };
}
