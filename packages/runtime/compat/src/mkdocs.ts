export { mkDocsBlog } from './mkdocs/blog.ts';
export type { MkDocsBlogOptions } from './mkdocs/blog-places.ts';
export type { MkDocsPagesOptions } from './mkdocs/page-options.ts';
export { mkDocsPages } from './mkdocs/pages.ts';
export { type MkDocsTagsOptions, mkDocsTags } from './mkdocs/tags.ts';
