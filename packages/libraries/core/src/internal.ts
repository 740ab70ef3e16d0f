/** An earlier entry, kept for the programs that use it. These are in `@millrace/pages` and `@millrace/text`. */
export { copyOf } from '@millrace/contract';
export { lazyList, resolveLink, sharedList, sortBy, toTextList, WIKI_SCHEME } from '@millrace/pages';
export { slugOf } from '@millrace/text';
