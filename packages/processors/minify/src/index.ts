export { merge } from './merge.ts';
export { minify, minify as default } from './minify.ts';
export type { MergeOptions, MinifyOptions } from './options.ts';
