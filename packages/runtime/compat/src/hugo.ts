export { hugoLists } from './hugo/lists.ts';
export type { HugoOptions } from './hugo/options.ts';
export { hugoPages } from './hugo/pages.ts';
