import { escapeHtml, unescapeHtml } from '@millrace/core';
import { decodeGuessing, latin1 } from './blocks.ts';

export interface XmpProperty {
  namespace: string;
  /** Used for writing. Reading goes by the namespace. */
  prefix: string;
  name: string;
  /** For a property that is an ordered list, or text in several languages. */
  container?: 'Seq' | 'Alt';
}

interface Occurrence {
  start: number;
  end: number;
  value: string;
}

type NameTest = (prefix: string, name: string) => boolean;

const EMPTY_PACKET =
  '<?xpacket begin="\xef\xbb\xbf" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/">' +
  '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"></rdf:RDF></x:xmpmeta><?xpacket end="w"?>';

function utf16Order(xmp: Buffer): 'little' | 'big' | undefined {
  const start = xmp.toString('latin1', 0, 2);
  if (start === '<\0' || start === '\xff\xfe') return 'little';
  return start === '\0<' || start === '\xfe\xff' ? 'big' : undefined;
}

function decodeUtf16(xmp: Buffer): string {
  const units = Buffer.from(xmp.subarray(0, xmp.length - (xmp.length % 2)));
  return (utf16Order(xmp) === 'big' ? units.swap16() : units).toString('utf16le');
}

/** One character for each byte of UTF-8, so that bytes which are not valid survive an edit. */
function byteText(xmp: Buffer): string {
  return (utf16Order(xmp) ? Buffer.from(decodeUtf16(xmp)) : xmp).toString('latin1');
}

/** An edit that keeps the text's length keeps the packet's too. */
export function editXmpText(xmp: Buffer, edit: (text: string) => string): Buffer {
  const order = utf16Order(xmp);
  if (!order) return latin1(edit(xmp.toString('latin1')));
  const edited = Buffer.concat([Buffer.from(edit(decodeUtf16(xmp)), 'utf16le')]);
  return Buffer.concat([order === 'big' ? edited.swap16() : edited, xmp.subarray(edited.length)]);
}

/**
 * Finds properties, written as attributes or as elements, at any depth. It does not ask for well-formed
 * XML: a packet that a parser would refuse still gives its coordinates away.
 */
function* occurrences(text: string, isWanted: NameTest): Generator<Occurrence> {
  const starts = /<(?:([\w.-]+):)?([\w.-]+)|(?<=[\s"'])([\w.-]+):([\w.-]+)\s*=\s*(["'])/g;
  const unclosed = new Set<string>();
  const find = (wanted: string, from: number): number => {
    const at = unclosed.has(wanted) ? -1 : text.indexOf(wanted, from);
    if (at < 0) unclosed.add(wanted);
    return at < 0 ? text.length : at;
  };
  for (let match = starts.exec(text); match; match = starts.exec(text)) {
    const [opening, , , , , quote] = match;
    const prefix = match[1] ?? match[3] ?? '';
    if (prefix === 'xmlns' || !isWanted(prefix, match[2] ?? match[4] ?? '')) continue;
    const valueStart = quote ? starts.lastIndex : find('>', starts.lastIndex) + 1;
    let [valueEnd, end] = [valueStart, valueStart];
    if (quote) {
      valueEnd = find(quote, valueStart);
      end = valueEnd + 1;
    } else if (text[valueStart - 2] !== '/') {
      const closing = `</${opening.slice(1)}`;
      valueEnd = find(closing, valueStart);
      // A longer name may start with this one.
      while (/[\w.-]/.test(text[valueEnd + closing.length] ?? '')) valueEnd = find(closing, valueEnd + 1);
      const isClosed = valueEnd < text.length;
      if (!isClosed) valueEnd = find('<', valueStart);
      end = isClosed ? find('>', valueEnd) + 1 : valueEnd;
    }
    starts.lastIndex = Math.min(end, text.length);
    yield { start: match.index, end: starts.lastIndex, value: text.slice(valueStart, valueEnd) };
  }
}

export function blankProperties(text: string, isWanted: NameTest): string {
  let result = '';
  for (const { start, end } of occurrences(text, isWanted)) {
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  }
  return result + text.slice(result.length);
}

function testFor(text: string, property: XmpProperty): NameTest {
  const bindings = [...text.matchAll(/xmlns:([\w.-]+)\s*=\s*["']([^"'<>]*)/g)];
  const prefixes = bindings.filter(([, , uri]) => uri === property.namespace).map(([, prefix]) => prefix);
  return (prefix, name) => name === property.name && prefixes.includes(prefix);
}

/** Undefined when missing or blank. Gives a list joined by "; ", and of several languages the default. */
export function readXmpProperty(xmp: Buffer | undefined, property: XmpProperty): string | undefined {
  const text = xmp ? byteText(xmp) : '';
  const [found] = occurrences(text, testFor(text, property));
  if (!found) return undefined;
  const value = found.value.replace(/<!\[CDATA\[([^\]]*)\]\]>/g, (_, raw: string) => escapeHtml(raw));
  let items = [...value.matchAll(/<[\w.-]+:li\b([^<>]*)>([^<]*)/g)];
  if (/<[\w.-]+:Alt\b/.test(value)) {
    items = [...items.filter(([, attributes]) => attributes?.includes('x-default')), ...items].slice(0, 1);
  }
  const texts = value.includes('<') ? items.map(([, , item]) => item ?? '') : [value];
  const decoded = texts.map((item) => unescapeHtml(decodeGuessing(latin1(item))).trim());
  return decoded.filter(Boolean).join('; ') || undefined;
}

/** Returns a packet in UTF-8 with the property set. One that is missing or unreadable is started afresh. */
export function setXmpProperty(xmp: Buffer | undefined, property: XmpProperty, value: string): Buffer {
  if (xmp && readXmpProperty(xmp, property) === value) return xmp;
  const closing = /<\/([\w.-]+):RDF\s*>/;
  const source = xmp ? byteText(xmp) : '';
  const blanked = blankProperties(source, testFor(source, property));
  const text = closing.test(blanked) ? blanked : EMPTY_PACKET;
  // Every description in a packet must be about the same thing.
  const about = /:about\s*=\s*["']([^"'<>]*)(?<!=)["']/.exec(text)?.[1] ?? '';
  const { namespace, prefix, name, container } = property;
  const escaped = Buffer.from(escapeHtml(value.replace(/(?![\t\n])\p{Cc}/gu, ''))).toString('latin1');
  const language = container === 'Alt' ? ' xml:lang="x-default"' : '';
  return latin1(
    text.replace(closing, (end, rdf: string) => {
      const item = `<${rdf}:li${language}>${escaped}</${rdf}:li>`;
      const content = container ? `<${rdf}:${container}>${item}</${rdf}:${container}>` : escaped;
      const opening = `<${rdf}:Description ${rdf}:about="${about}" xmlns:${prefix}="${escapeHtml(namespace)}">`;
      return `${opening}<${prefix}:${name}>${content}</${prefix}:${name}></${rdf}:Description>${end}`;
    }),
  );
}
