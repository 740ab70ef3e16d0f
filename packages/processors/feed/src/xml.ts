type Attributes = Record<string, string | undefined>;

/** XML 1.0 cannot hold these even as references. With the `u` flag, only unpaired surrogates match. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function escapeText(text: string): string {
  return text.replace(FORBIDDEN, '').replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function startOf(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeText(value).replaceAll('"', '&quot;')}"`,
  );
  return `<${name}${written.join('')}`;
}

/** An element that holds text; nothing at all when the text is undefined. */
export function textElement(name: string, text: string | undefined, attributes: Attributes = {}): string {
  return text === undefined ? '' : `${startOf(name, attributes)}>${escapeText(text)}</${name}>\n`;
}

export function element(name: string, attributes: Attributes, children: string[] = []): string {
  const start = startOf(name, attributes);
  return children.length === 0 ? `${start}/>\n` : `${start}>\n${children.join('')}</${name}>\n`;
}

export const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';
