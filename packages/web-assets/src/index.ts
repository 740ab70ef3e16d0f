export { type CssUrl, escapeCssUrl, findCssUrls, rewriteCssUrls } from './css-urls.ts';
export { attachMap, chainMaps, MAP_COMMENT, type MapOutput, type SourceMap } from './source-maps.ts';
