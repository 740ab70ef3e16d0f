import type { Context, FileView, ProcessorDefinition } from '@millrace/contract';
import {
  decodeUtf8,
  encodeUtf8,
  escapeHtml,
  rewriteLocalTags,
  rewriteTagUrls,
  type Tag,
} from '@millrace/text';
import { pictureOf } from '../catalog/pictures.ts';
import type { Link, PageFile } from '../page.ts';
import { isSiteLink } from './find-links.ts';
import { type ResolvedLink, resolveLink } from './resolve-link.ts';

/** Gives an image its size, its other widths and formats, and lazy loading, unless its author chose. */
function describeImage(tag: Tag, target: FileView, isInPicture: boolean, context: Context): void {
  const picture = target.image && pictureOf(context.catalog.outputsOf(target.source));
  if (!picture || picture.url !== target.url) return;
  if (tag.get('srcset') === undefined && !isInPicture) {
    tag.set('srcset', picture.srcset);
    tag.set('sizes', tag.get('sizes') ?? picture.sizes);
    if (picture.sources.length > 0) {
      const sizes = escapeHtml(tag.get('sizes') ?? '');
      const sources = picture.sources.map(
        ({ type, srcset }) => `<source type="${type}" srcset="${escapeHtml(srcset)}" sizes="${sizes}">`,
      );
      tag.before = `<picture>${sources.join('')}`;
      tag.after = '</picture>';
    }
  }
  // Styles that lack `height: auto` would stretch a picture that has a height.
  if (context.site.imageSizes === false) return;
  if (tag.get('width') === undefined && tag.get('height') === undefined) {
    tag.set('width', String(picture.width));
    tag.set('height', String(picture.height));
  }
  if (tag.get('loading') === undefined) tag.set('loading', 'lazy');
}

function settle(file: PageFile, context: Context): void {
  const { page } = file;
  // Keyed by what the HTML says now, since in a gulpfile a later step settles the links again.
  const resolved = new Map<string, ResolvedLink>();
  const resolve = (link: Link): ResolvedLink => {
    const current = link.url ?? link.href;
    let result = resolved.get(current) ?? resolveLink(link.href, file, context);
    if (!result.target && link.target) result = { url: current };
    resolved.set(current, result);
    return result;
  };
  page.links = page.links.map((link) => {
    if (!isSiteLink(link.href)) return link;
    const { url, target } = resolve(link);
    const source = target?.source ?? link.target;
    return Object.assign({}, link, source ? { url, target: source } : { url });
  });

  const rewrite = (html: string, ownUrl: string): string => {
    let isInPicture = false;
    let seen = 0;
    return rewriteLocalTags(html, (tag) => {
      let shown: FileView | undefined;
      rewriteTagUrls(tag, (href, _tag, attribute, kind) => {
        if (!isSiteLink(href)) return kind === 'link' && href.startsWith('#') ? ownUrl + href : undefined;
        const { url, target } = resolve({ href });
        if (attribute === 'src') shown = target;
        return url;
      });
      if (tag.name !== 'img' || !shown) return;
      const between = html.slice(seen, tag.offset);
      const [opened, closed] = [between.lastIndexOf('<picture'), between.lastIndexOf('</picture')];
      if (opened !== closed) isInPicture = opened > closed;
      seen = tag.offset;
      describeImage(tag, shown, isInPicture, context);
    });
  };
  page.summary = rewrite(page.summary, page.url);
  const html = decodeUtf8(file.contents);
  const settled = rewrite(html, '');
  if (settled !== html) file.contents = encodeUtf8(settled);
}

/**
 * Points a page's links at the outputs of the sources that they name. It follows every step that
 * makes pages, as late as possible, so that steps in between may still move them.
 */
export const settleLinks: ProcessorDefinition = {
  name: 'page links',
  wholeSite: 'settle',
  only: 'hasSiteLinks',
  takes: false,
  file(file, context): void {
    if (file.page && !file.body) settle(file as PageFile, context);
  },
};
