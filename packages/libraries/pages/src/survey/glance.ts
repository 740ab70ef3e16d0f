import fs from 'node:fs';
import path from 'node:path';
import type { Context } from '@millrace/contract';
import { LIMITS, orUndefined } from '@millrace/text';

/** A page's bytes. One that the build will refuse for its size is not loaded, and counts as empty. */
export function glanceAt(page: string, context: Context): Buffer {
  const size = orUndefined(() => fs.statSync(path.join(context.root, page)).size) ?? 0;
  return (size <= LIMITS.pageBytes && context.readFile(page)) || Buffer.alloc(0);
}
