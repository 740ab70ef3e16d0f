import type { Reference } from '@millrace/core';

export { escapeCssUrl, findCssUrls, rewriteCssUrls } from '@millrace/core';
export { attachMap, chainMaps, MAP_COMMENT, type MapOutput, type SourceMap } from './source-maps.ts';

export type CssUrl = Omit<Reference, 'kind'>;
