import {
  type Context,
  escapeHtml,
  htmlToText,
  type PageFile,
  type ProcessorDefinition,
} from '@millrace/core';
import { setContent } from '@millrace/pages';
import { decodeUtf8 } from '@millrace/text';

declare module '@millrace/core' {
  interface SiteFile {
    autorefs?: true;
  }
}

/** A link by reference that Markdown has left, having no address for its label. Code and links match only to be passed over. */
const REFERENCE =
  /<(pre|code|a|script|style|math)[\s>].*?<\/\1>|<[^<>]*>|(?<![\w\]])\[((?:<code>[^<]*<\/code>|<\/?(?:em|strong)>|[^[\]<]){1,200})\]\[([a-z_][\w.-]*)?\]/gis;

export const hasReferences = (html: string): boolean =>
  html.includes('][') && [...html.matchAll(REFERENCE)].some((match) => match[2]);

/** Of the headings with one id, the first in the order of the sources. */
function headingUrls({ catalog, input }: Context): Map<string, string> {
  const pages = catalog.pages.filter(({ source }) => source.startsWith(input)).toReversed();
  return new Map(
    pages.flatMap(({ url, headings }) =>
      headings.flatMap(({ id }) => (id ? [[id, `${url}#${id}`] as const] : [])),
    ),
  );
}

/** The autorefs plugin: `[text][id]` leads to the heading with that id, on whichever page. */
export const autorefs: ProcessorDefinition = {
  name: 'mkdocs-autorefs',
  only: 'autorefs',
  takes: false,
  wholeSite: 'generate',
  file(given, context): void {
    const file = given as PageFile;
    const urls = context.memo('headings', headingUrls);
    const before = decodeUtf8(file.contents);
    const html = before.replace(REFERENCE, (typed, _name, text?: string, label?: string) => {
      if (!text) return typed;
      const id = label ?? htmlToText(text);
      const url = file.page.headings.some((heading) => heading.id === id) ? `#${id}` : urls.get(id);
      if (url) return `<a href="${escapeHtml(url)}">${text}</a>`;
      // Most name Python's objects, which have no pages here.
      context.warn({
        message: `No heading has the id "${id}", so the link to it is plain text.`,
        remedy: 'Link to a page or an address instead.',
      });
      return text;
    });
    setContent(file, before, html);
  },
};
