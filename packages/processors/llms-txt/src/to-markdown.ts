import { createRequire } from 'node:module';
import { resolveUrl, rewriteUrls } from '@millrace/core';
import Turndown from 'turndown';

interface Element {
  nodeName: string;
  textContent: string | null;
  className: unknown;
  firstChild: Element | null;
  getAttribute(name: string): string | null;
}

const { gfm } = createRequire(import.meta.url)('turndown-plugin-gfm') as { gfm: Turndown.Plugin };
const has = (node: unknown, name: string): boolean =>
  ((node as Element).getAttribute('class') ?? '').split(' ').includes(name);

const converter = new Turndown({ headingStyle: 'atx', codeBlockStyle: 'fenced', bulletListMarker: '-' })
  .use(gfm)
  .remove(['script', 'style'])
  .addRule('titles', {
    filter: (node) => has(node, 'markdown-alert-title') || has(node, 'tab-title'),
    replacement: (words) => `\n\n**${words.trim()}**\n\n`,
  })
  .addRule('formulas', {
    filter: (node) => has(node, 'math-inline') || has(node, 'math-display'),
    replacement(_words, node) {
      const { firstChild, textContent, nodeName } = node as unknown as Element;
      const plain =
        firstChild?.nodeName.toLowerCase() === 'math'
          ? `$${firstChild.getAttribute('alttext')}$`
          : (textContent ?? '');
      return nodeName === 'DIV' ? `\n\n${plain}\n\n` : plain;
    },
  });

/** From the page's HTML and not its source, so that includes are filled in and nothing private is left. */
export function toMarkdown(html: string, absoluteUrl: string): string {
  const isWhole = absoluteUrl.includes('://');
  return converter.turndown(
    isWhole
      ? rewriteUrls(html, (url) => (url.startsWith('/') ? resolveUrl(url, absoluteUrl) : undefined))
      : html,
  );
}
