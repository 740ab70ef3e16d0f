import { escapeHtml, rewriteTags, type SiteFile } from '@millrace/core';
import { forbidsIndexing, robotsOf } from '@millrace/pages';

const END_OF_HEAD = /<\/head\s*>|<body[\s>]/i;
const AFTER_TITLE = /(?<=<\/title\s*>)/i;

/** Says in a page's head what its front matter asks of search engines, unless the layout has. */
export function addRobotsRules(file: SiteFile): void {
  const rules = robotsOf(file.data);
  if (!rules) return;
  const html = file.contents.toString();
  let isSaid = false;
  rewriteTags(html, (tag) => {
    if (tag.name !== 'meta' || tag.get('name')?.toLowerCase() !== 'robots') return;
    isSaid ||= !forbidsIndexing(rules) || forbidsIndexing(tag.get('content') ?? '');
  });
  const at = (END_OF_HEAD.exec(html) ?? AFTER_TITLE.exec(html))?.index;
  if (isSaid || at === undefined) return;
  const meta = `<meta name="robots" content="${escapeHtml(rules)}">\n`;
  file.contents = Buffer.from(html.slice(0, at) + meta + html.slice(at));
}
