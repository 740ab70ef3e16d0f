import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { packageOf } from './packages.ts';

/** `parent` imported `url`; without a parent, `url` is being loaded for the first time. */
export interface ImportEvent {
  url: string;
  parent?: string;
}

type Next<Result> = (specifier: string, context: object) => Result | Promise<Result>;
type Resolved = { url: string };

let port: MessagePort;

export function initialize(given: MessagePort): void {
  port = given;
}

/** Node loads a URL once. Code that has to be loaded afresh gets a mark, and hands it down to what it imports. */
function withMarkOf(parent: string, url: string): string {
  const [, mark] = /[?;]millrace=([1-9]\d*)/.exec(parent) ?? [];
  if (!mark || !url.startsWith('file:') || packageOf(fileURLToPath(url)).isOwn) return url;
  const marked = new URL(url);
  marked.searchParams.set('millrace', mark);
  return marked.href;
}

export function resolve(
  specifier: string,
  context: { parentURL?: string; conditions: string[] },
  next: Next<Resolved>,
): Resolved | Promise<Resolved> {
  const { parentURL = '', conditions } = context;
  const parent = parentURL.startsWith('data:') ? parentURL.slice(0, parentURL.indexOf(',')) : parentURL;
  const report = (resolved: Resolved): Resolved => {
    if (!parent || resolved.url.startsWith('data:') || [...conditions].includes('require')) return resolved;
    const url = withMarkOf(parent, resolved.url);
    port.postMessage({ parent, url } satisfies ImportEvent);
    return { ...resolved, url };
  };
  const fail = (error: { url?: string }): never => {
    // The file that was looked for in vain may appear.
    if (error.url) report({ url: String(error.url) });
    throw error;
  };
  let result: Resolved | Promise<Resolved>;
  try {
    result = next(specifier, context);
  } catch (error) {
    return fail(error as object);
  }
  return result instanceof Promise ? result.then(report, fail) : report(result);
}

export function load(url: string, context: object, next: Next<unknown>): unknown {
  if (url.startsWith('file:')) port.postMessage({ url } satisfies ImportEvent);
  return next(url, context);
}
