import type { Context, FileData } from '@millrace/contract';
import { type FrontMatter, parseFrontMatter } from './front-matter.ts';
import { type Locate, withKnownKeysInLowerCase } from './known-keys.ts';
import { readSidecar } from './sidecar.ts';

export interface PageText {
  body: string;
  /** The line of the file on which the body starts. */
  bodyLine: number;
  locate: Locate;
}

/** Splits a source's text, and lays its front matter over its sidecar's. A made file has no sidecar. */
export function readSource(text: string, file: string, context?: Context): FrontMatter & PageText {
  const own = parseFrontMatter(text, file);
  const sidecar = context && readSidecar(file, context);
  const lowered = (data?: FileData): FileData => withKnownKeysInLowerCase({ ...data });
  const locate: Locate = (key) => {
    const line = own.lineOf(key);
    const sidecarLine = line ? undefined : sidecar?.lineOf(key);
    return sidecar && sidecarLine ? { file: sidecar.file, line: sidecarLine } : { file, line };
  };
  return { ...own, data: { ...lowered(sidecar?.data), ...lowered(own.data) }, locate };
}
