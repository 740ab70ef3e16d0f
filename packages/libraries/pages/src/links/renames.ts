import { type Context, type ProcessorDefinition, pathOf, type SiteFile } from '@millrace/contract';
import { decodePath, resolveUrl, rewriteUrls, splitUrl } from '@millrace/text';

const TOPIC = 'renamed by a plugin';

export function noteRename(file: SiteFile, from: string, context: Context): void {
  context.note(TOPIC, { from: context.urlOf(from), to: context.urlOf(pathOf(file)) });
}

/** The present address for each old one that now leads nowhere. */
function renamesOf(outer: Context): Map<string, string> {
  return outer.memo(TOPIC, (context) => {
    const notes = context
      .notes<{ from: string; to: string }>(TOPIC)
      .filter(({ from }) => !context.catalog.at(from));
    const next = new Map(notes.map(({ from, to }) => [from, to]));
    const last = (url: string, left = notes.length): string =>
      next.has(url) && left > 0 ? last(next.get(url) as string, left - 1) : url;
    return new Map(notes.map(({ from }) => [decodePath(from), last(from)]));
  });
}

/** Mends the links of pages that were finished before a plugin renamed what they lead to. */
export const followRenames: ProcessorDefinition = {
  name: TOPIC,
  topic: TOPIC,
  include: ['*.html'],
  takes: false,
  wholeSite: 'render',
  file(file, context): void {
    const renames = renamesOf(context);
    const [own, html] = [context.urlOf(pathOf(file)), file.contents.toString()];
    const mended = rewriteUrls(html, (url) => {
      const { path, suffix } = splitUrl(url);
      const to = path && renames.get(decodePath(resolveUrl(path, own)));
      return to ? to + suffix : undefined;
    });
    if (mended !== html) file.contents = Buffer.from(mended);
  },
};
