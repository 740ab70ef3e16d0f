import type { Minified } from './code.ts';

/** Adds whole lines at the top, or below a `#!` line, and moves the map down with the code. */
export function withHeader({ text, map }: Minified, lines: string[]): Minified {
  const header = lines.map((line) => `${line}\n`).join('');
  if (!header) return { text, map };
  const first = /^#!.*\n?/.exec(text)?.[0] ?? '';
  return {
    text: (first && `${first.trimEnd()}\n`) + header + text.slice(first.length),
    map: map && { ...map, mappings: header.replace(/[^\n]/g, '').replaceAll('\n', ';') + map.mappings },
  };
}

/** `/*!` is the comment that minifiers keep. */
export function codeBanner(text: string): string {
  return `/*! ${text
    .trim()
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replaceAll('*/', '* /')} */`;
}

/** Below the doctype and the charset, which browsers look for only in the first 1,024 bytes. */
export function withHtmlBanner(html: string, text: string): string {
  const comment = `<!-- ${text.trim().replace(/-(?=-)/g, '- ')} -->`;
  const charset = /<meta\s[^>]*charset[^>]*>/i.exec(html.slice(0, 1024));
  const afterCharset = charset ? charset.index + charset[0].length : 0;
  const wouldHideCharset = charset && Buffer.byteLength(html.slice(0, afterCharset) + comment) >= 1024;
  const at = wouldHideCharset
    ? afterCharset
    : (/^(?:<\?xml[^>]*>)?\s*<!doctype[^>]*>/i.exec(html)?.[0].length ?? 0);
  return html.slice(0, at) + (html[at] === '\n' && at > 0 ? '\n' : '') + comment + html.slice(at);
}
