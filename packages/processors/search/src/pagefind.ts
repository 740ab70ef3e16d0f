import { SiteError } from '@millrace/core';
import type { IndexFile } from 'pagefind';
import type { Document } from './documents.ts';
import type { Options } from './options.ts';

/** Enough to keep Pagefind busy while the next are prepared, and few enough to stop promptly. */
const DOCUMENTS_AT_ONCE = 32;

/** Pagefind's API has one child process, which closing ends for every caller; so runs take turns. */
let turn: Promise<unknown> = Promise.resolve();

function check({ errors }: { errors: string[] }, file?: string): void {
  if (errors.length > 0)
    throw new SiteError(errors.map((error) => ({ file, message: `Pagefind: ${error}` })));
}

async function run(
  documents: Iterable<Document>,
  options: Options,
  signal?: AbortSignal,
): Promise<IndexFile[]> {
  const pagefind = await import('pagefind');
  signal?.throwIfAborted();
  try {
    const { index, errors } = await pagefind.createIndex({
      excludeSelectors: options.excludeSelectors,
      forceLanguage: options.language,
      includeCharacters: options.includeCharacters,
    });
    check({ errors });
    if (!index) throw new Error('Pagefind did not start an index.');
    const sent: Promise<void>[] = [];
    for (const { source, url, content } of documents) {
      if (sent.length === DOCUMENTS_AT_ONCE) await sent.shift();
      if (signal?.aborted) break;
      const adding = index.addHTMLFile({ url, content }).then((result) => check(result, source));
      // It is awaited in its turn, but may fail before then.
      adding.catch(() => undefined);
      sent.push(adding);
    }
    await Promise.all(sent);
    signal?.throwIfAborted();
    // Not earlier: Pagefind prints an error if it is closed while a message is on its way.
    signal?.addEventListener('abort', pagefind.close);
    const result = await index.getFiles();
    check(result);
    return result.files;
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener('abort', pagefind.close);
    await pagefind.close();
  }
}

/** Pagefind's files for these documents. Its process ends with the run, however that ends. */
export function buildIndex(
  documents: Iterable<Document>,
  options: Options,
  signal?: AbortSignal,
): Promise<IndexFile[]> {
  const result = turn.then(() => run(documents, options, signal));
  turn = result.catch(() => undefined);
  return result;
}
