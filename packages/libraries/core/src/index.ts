export type { Catalog } from './catalog/catalog.ts';
export type { Picture, Rendition } from './catalog/pictures.ts';
export type { FileView, PageView } from './catalog/views.ts';
export {
  type Diagnostic,
  formatProblem,
  isSiteError,
  messageOf,
  type Problem,
  SiteError,
  type Warn,
} from './diagnostics.ts';
export { digestOf } from './digest.ts';
export {
  type FileData,
  type Heading,
  type ImageInfo,
  type Link,
  moveTo,
  type Origin,
  type Page,
  type PageFile,
  type PageList,
  pathOf,
  type SiteFile,
} from './file.ts';
export { type ImportedModule, type ImportOptions, importModule } from './modules/import-module.ts';
export { isRecord, parseFrontMatter } from './pages/front-matter.ts';
export { pathOfPermalink, type UrlStyle } from './pages/location.ts';
export { makePage, type PageParts } from './pages/make-page.ts';
export { locateKey, type PageText, readPage } from './pages/read-page.ts';
export { isSidecar } from './pages/sidecar.ts';
export { folderOf, joinPath, nameOf, projectPath, withoutExtension } from './paths.ts';
export { attachPixels, type Pixels, pixelsOf } from './pixels.ts';
export type { Context } from './processor/context.ts';
export { defineProcessor, type Processor } from './processor/define-processor.ts';
export type { HookResult, ProcessorDefinition, Traits } from './processor/definition.ts';
export { compilePatterns } from './processor/patterns.ts';
export type { CommonOptions } from './processor/step.ts';
export { type Violation, validate } from './processor/validate.ts';
export type { SiteSettings } from './settings.ts';
export { escapeCssUrl, findCssUrls, rewriteCssUrls } from './text/css-references.ts';
export { type DateParts, dateParts, parseDate } from './text/dates.ts';
export { decodeText } from './text/decode.ts';
export { escapeHtml, Html, htmlToText, isHtml, unescapeHtml } from './text/html.ts';
export { findReferences, type HtmlReference, rewriteTagUrls, rewriteUrls } from './text/html-references.ts';
export { rewriteTags, type Tag } from './text/html-tags.ts';
export { parseJson } from './text/json.ts';
export { positionAt } from './text/position.ts';
export type { Reference, ReferenceKind } from './text/reference.ts';
export { compareText, slugify } from './text/slug.ts';
export { closestMatch, suggest } from './text/suggest.ts';
export { parseToml } from './text/toml.ts';
export { parseYaml } from './text/yaml.ts';
export {
  basePathOf,
  decodePath,
  encodePath,
  isExternalUrl,
  resolveUrl,
  splitUrl,
  withBasePath,
} from './urls.ts';
