import type { Reference } from '@millrace/core';

export { escapeCssUrl, findCssUrls, rewriteCssUrls } from '@millrace/core';
export { attachMap, chainMaps, MAP_COMMENT, type MapOutput, type SourceMap } from './source-maps.ts';

export type CssUrl = Omit<Reference, 'kind'>;

/** Where, below the top of a site, a search step publishes the script that layouts load for their search box. */
export const SEARCH_SCRIPT = '/pagefind/search.js';
