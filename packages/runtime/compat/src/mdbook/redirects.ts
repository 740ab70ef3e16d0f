import { posix } from 'node:path';
import { escapeHtml, folderOf, isExternalUrl, splitUrl } from '@millrace/core';
import { wordsOf } from '../book-parts.ts';

/** By page, where each of its former `#fragments` leads. The key '' is for the page itself. */
export type Moves = Record<string, Record<string, string>>;

/** Sorts `[output.html.redirect]` into plain redirects, and those that need a script to see the fragment. */
export function readRedirects(table: Record<string, unknown>): {
  plain: Record<string, string>;
  moves: Moves;
} {
  const pages = new Map<string, Record<string, string>>();
  for (const [from, to] of Object.entries(table)) {
    const { path, suffix } = splitUrl(from);
    const page = posix.normalize(`/${path}`).slice(1);
    const target = wordsOf(to);
    if (target) pages.set(page, { ...pages.get(page), [suffix]: target });
  }
  const [plain, moves]: [Record<string, string>, Moves] = [{}, {}];
  for (const [page, targets] of pages) {
    const to = targets[''];
    if (!to || Object.keys(targets).length > 1) moves[page] = targets;
    else plain[`/${page}`] = isExternalUrl(to) || to.startsWith('/') ? to : posix.join(folderOf(page), to);
  }
  return { plain, moves };
}

export function movingScript(targets: Record<string, string>): string {
  const table = JSON.stringify(targets).replaceAll('<', '\\u003c');
  return `<script>{ const moved = ${table}, rest = moved[""];
const to = moved[location.hash] ?? moved[decodeURIComponent(location.hash)] ?? (rest && rest.split("#")[0] + location.hash);
if (to) location.replace(to) }</script>\n`;
}

/** Stands in for a page that is gone, and whose sections went to different places. */
export function movingPage(targets: Record<string, string>): string {
  const rest = targets[''];
  const refresh = rest ? `<meta http-equiv="refresh" content="0; url=${escapeHtml(rest)}">\n` : '';
  const links = Object.values(targets).map(
    (url) => `<li><a href="${escapeHtml(url)}">${escapeHtml(url)}</a>`,
  );
  return `<!doctype html>
<meta charset="utf-8">
<meta name="robots" content="noindex">
<title>Moved</title>
${movingScript(targets)}${refresh}<p>This page has moved.</p>
<ul>${links.join('')}</ul>
`;
}
