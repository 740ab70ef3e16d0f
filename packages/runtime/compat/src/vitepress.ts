export { type VitePressPagesOptions, vitePressPages } from './vitepress/pages.ts';
