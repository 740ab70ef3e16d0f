export { clean, explain } from '@millrace/engine';
export { planBuilds, withoutSwingorArguments } from './existing-site.ts';
export { codeFrame } from './problems/code-frame.ts';
export { kindsIn, type Repeats, repeatsIn } from './problems/grouping.ts';
export type { Address } from './serve.ts';
export { build, type SiteOptions, type SiteResult, toolbox } from './toolbox.ts';
export type { Rebuild } from './watch.ts';

/** A function whose module is loaded at its first call, so that a build loads none of these. */
function lazily<Args extends unknown[], Result>(
  load: () => Promise<(...args: Args) => Promise<Result>>,
): (...args: Args) => Promise<Result> {
  return async (...args) => (await load())(...args);
}

export const check = lazily(async () => (await import('./check.ts')).check);
export const createSite = lazily(async () => (await import('./new-site.ts')).createSite);
export const importSite = lazily(async () => (await import('./import-site.ts')).importSite);
export const checkAddress = lazily(async () => (await import('./serve.ts')).checkAddress);
export const serveSite = lazily(async () => (await import('./serve.ts')).serveSite);
export const watchSite = lazily(async () => (await import('./watch.ts')).watchSite);
export const buildWithQueue = lazily(async () => (await import('./queue.ts')).buildWithQueue);
export const startWorker = lazily(async () => (await import('./queue.ts')).startWorker);
