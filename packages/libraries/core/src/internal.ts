/** What Millrace's own processors must agree on with each other and with core. It may change in any release. */
export { lazyList, sharedList } from './catalog/lazy-list.ts';
export { sortBy } from './catalog/order.ts';
export { copyOf } from './catalog/views.ts';
export { galleryOf, withholdText } from './pages/belongings.ts';
export { changedAt } from './pages/changed-at.ts';
export { isInVault, withoutComments } from './pages/comments.ts';
export { WIKI_SCHEME } from './pages/find-links.ts';
export { toTextList } from './pages/known-keys.ts';
export { isPrivateSource, privateParentOf } from './pages/private.ts';
export { resolveLink } from './pages/resolve-link.ts';
export { forbidsIndexing, robotsOf } from './pages/robots.ts';
export { withOwnIds } from './pages/shown-content.ts';
export { fileAt, isPhoto, targetsOf } from './pages/usage.ts';
export { endOfRawText, nextMarkup, type Span } from './text/html-markup.ts';
export { rewriteTagReferences } from './text/html-references.ts';
export { rewriteLinkingTags } from './text/html-tags.ts';
export { ownLanguageOf, toLanguageTag } from './text/language.ts';
export { isPlainTerm, slugOf, termFolders } from './text/term-slug.ts';
