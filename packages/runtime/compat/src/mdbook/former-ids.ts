import { escapeHtml, unescapeHtml } from '@millrace/core';
import { anchorsIn, headingsIn } from '@millrace/text';

/** The two versions agree on a heading without these. */
const MAY_DIFFER = /[^\0-\x7f]|^[\s#]|&[#\w]+;/;

function idIn04(text: string): string {
  return text
    .replace(/[<>&'"]/g, '')
    .trim()
    .replace(/^#+\s*/, '')
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    .replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, '')
    .replace(/\s/g, '-');
}

/**
 * Adds the id that mdBook 0.4 gave a heading, where 0.5 gives another, since a book does not say which built it.
 * 0.4 kept capitals beyond ASCII, dropped `<`, `>` and `&` before trimming, and by default left `--` as typed.
 */
export function withFormerIds(html: string): string {
  let taken: Set<string> | undefined;
  let [result, copied] = ['', 0];
  const counts = new Map<string, number>();
  for (const { inner, start, id } of headingsIn(html)) {
    const words = inner.replace(/<[^<>]*>/g, '');
    if (!id || !MAY_DIFFER.test(words)) continue;
    const text = unescapeHtml(words);
    const typed = text
      .replaceAll('—', '---')
      .replaceAll('–', '--')
      .replace(/[‘’“”]/g, '');
    for (const stem of new Set([idIn04(text), idIn04(typed)])) {
      const count = counts.get(stem) ?? 0;
      counts.set(stem, count + 1);
      const former = count > 0 ? `${stem}-${count}` : stem;
      if (!stem || former === id) continue;
      taken ??= anchorsIn(html);
      if (taken.has(former)) continue;
      taken.add(former);
      const at = html.indexOf('>', start) + 1;
      result += `${html.slice(copied, at)}<span id="${escapeHtml(former)}"></span>`;
      copied = at;
    }
  }
  return result + html.slice(copied);
}
