export type { Duration } from './duration.ts';
export { loadData } from './load-data.ts';
export type { Loader, LoaderInput } from './loader-input.ts';
export type { DataOptions } from './options.ts';
export { type ReadDataOptions, readData } from './read-data.ts';
