export { copyText } from './copy-text.ts';
export { DATE_PREFIX, type DateParts, dateParts, isTimeZone, parseDate } from './dates.ts';
export { decodeText } from './decode.ts';
export {
  type Diagnostic,
  formatPlace,
  formatProblem,
  isSiteError,
  messageOf,
  type Problem,
  SiteError,
  toDiagnostics,
  type Warn,
} from './diagnostics.ts';
export { digestOf, digestOfChunks } from './digest.ts';
export { parseJson } from './formats/json.ts';
export { parseToml } from './formats/toml.ts';
export { asTyped } from './formats/typed-yaml.ts';
export { locateInYaml, parseYaml } from './formats/yaml.ts';
export { escapeHtml, Html, htmlToText, isHtml, unescapeHtml } from './html.ts';
export { isRecord } from './is-record.ts';
export { toLanguageTag } from './language.ts';
export { lazy, lazyImport } from './lazy.ts';
export { LIMITS } from './limits.ts';
export { folderOf, joinPath, nameOf, projectPath, toPosix, withoutExtension } from './paths.ts';
export { countLines, positionAt } from './position.ts';
export { escapeCssUrl, findCssUrls, rewriteCssUrls } from './references/css-references.ts';
export { headingsIn } from './references/html-headings.ts';
export { endOfRawText, nextMarkup, type Span } from './references/html-markup.ts';
export {
  findReferences,
  type HtmlReference,
  rewriteTagReferences,
  rewriteTagUrls,
  rewriteUrls,
} from './references/html-references.ts';
export { anchorsIn, rewriteLinkingTags, rewriteTags, Tag } from './references/html-tags.ts';
export type { Reference, ReferenceKind } from './references/reference.ts';
export { compareText, slugify } from './slug.ts';
export { closestMatch, suggest } from './suggest.ts';
export { isPlainTerm, slugOf, termFolders } from './term-slug.ts';
export {
  basePathOf,
  decodePath,
  encodePath,
  isExternalUrl,
  resolveUrl,
  splitUrl,
  urlOfPath,
  withBasePath,
} from './urls.ts';
export { decodeUtf8, encodeUtf8 } from './utf8.ts';
