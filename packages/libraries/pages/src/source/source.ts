import type { Context, FileData } from '@millrace/contract';
import { isSiteError } from '@millrace/text';
import { type FrontMatter, parseFrontMatter } from './front-matter.ts';
import { type Locate, withKnownKeysInLowerCase } from './known-keys.ts';
import { salvageFrontMatter } from './salvage.ts';
import { readSidecar } from './sidecar.ts';

export interface PageText {
  body: string;
  /** The line of the file on which the body starts. */
  bodyLine: number;
  locate: Locate;
}

function readFrontMatter(text: string, file: string, context?: Context): FrontMatter {
  try {
    return parseFrontMatter(text, file);
  } catch (error) {
    if (!isSiteError(error) || !context?.site.movedFrom) throw error;
    return salvageFrontMatter(text, error.problems);
  }
}

/** Splits a source's text, and lays its front matter over its sidecar's. A made file has no sidecar. */
export function readSource(text: string, file: string, context?: Context): FrontMatter & PageText {
  const own = readFrontMatter(text, file, context);
  const sidecar = context && readSidecar(file, context);
  const lowered = (data: FileData): FileData => withKnownKeysInLowerCase({ ...data });
  const locate: Locate = (key) => {
    const line = own.lineOf(key);
    const sidecarLine = line ? undefined : sidecar?.lineOf(key);
    return sidecar && sidecarLine ? { file: sidecar.file, line: sidecarLine } : { file, line };
  };
  const data = sidecar ? { ...lowered(sidecar.data), ...lowered(own.data) } : lowered(own.data);
  return Object.assign(own, { data, locate });
}
