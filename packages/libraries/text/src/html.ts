import { lazy } from './lazy.ts';

const entities = lazy<typeof import('entities/decode')>('entities/decode', import.meta.url);

const IS_HTML = Symbol.for('millrace.html');
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const UNESCAPES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** Markup that is safe as it stands: layouts do not escape it. */
export class Html extends String {
  get [IS_HTML](): true {
    return true;
  }
}

export function isHtml(value: unknown): value is Html {
  return value instanceof String && IS_HTML in value;
}

/** Makes text safe in an element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (character) => ESCAPES[character] as string) : text;
}

export function unescapeHtml(html: string, where: 'text' | 'attribute' = 'text'): string {
  if (!html.includes('&')) return html;
  if (!/&(?!(?:amp|lt|gt|quot|#39);)/.test(html)) {
    return html.replace(/&([^;]+);/g, (_all, name: string) => UNESCAPES[name] as string);
  }
  return where === 'text' ? entities().decodeHTML(html) : entities().decodeHTMLAttribute(html);
}

/** The words of some HTML, on one line. */
export function htmlToText(html: string): string {
  const bare = html.includes('<')
    ? html
        .replace(/<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1\s*>|$)/gi, '')
        .replace(/<(?:br\b[^<>]*|\/(?:p|li|div|h\d|td|th))>/gi, ' ')
        .replace(/<\/?[a-z](?:[^<>"']|"[^"]*"|'[^']*')*>/gi, '')
    : html;
  return unescapeHtml(bare)
    .replace(/[ \t\n\r]{2,}|[\t\n\r]/g, ' ')
    .trim();
}
