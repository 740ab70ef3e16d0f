import { createRequire } from 'node:module';
import { lazy } from '@millrace/text';

export const require: NodeJS.Require = createRequire(import.meta.url);

export const satteri = lazy<typeof import('satteri')>('satteri', import.meta.url);
export const githubSlugger = lazy<typeof import('github-slugger')>('github-slugger', import.meta.url);
export const gemoji = lazy<typeof import('gemoji')>('gemoji', import.meta.url);
export const json5 = lazy<typeof import('json5')>('json5', import.meta.url);
