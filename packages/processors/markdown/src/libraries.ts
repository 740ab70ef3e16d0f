import { createRequire } from 'node:module';
import { lazy } from '@millrace/text';

export const require: NodeJS.Require = createRequire(import.meta.url);

export const satteri = lazy<typeof import('satteri')>('satteri', import.meta.url);
export const githubSlugger = lazy<typeof import('github-slugger')>('github-slugger', import.meta.url);
