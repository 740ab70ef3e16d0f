import {
  escapeHtml,
  findReferences,
  resolveUrl,
  rewriteCssUrls,
  type Tag,
  unescapeHtml,
} from '@millrace/core';
import { PAGE_FILES } from '@millrace/pages';
import { rewriteLinkingTags, rewriteTagReferences } from '@millrace/text';
import { type Renamer, renameWithParameters } from './parameters.ts';

export interface Rewriter extends Renamer {
  /** The `integrity` value that a link's file has once its own references are rewritten. */
  integrity?(link: string, base: string, old: string): string | undefined;
}

type Format = (text: string, base: string, rewriter: Rewriter) => string;

const MAP_COMMENT = /(?<=\/[*/][#@] sourceMappingURL=)(?!data:)[^\s*'"`]+(?=\s*(?:\*\/)?\s*$)/;
const FILE_LITERAL = /(["'`])([^"'`\n<>*{}]{1,500}\.\w{1,12}(?:[?#][^"'`\s]*)?)\1/g;
const LOADS_FILE = /(?:\b(?:from|import)\s*\(?|\b(?:URL|Worker|importScripts|fetch)\()\s*$/;
const FROM_TOP = /^(?:https?:)?\//i;

const css: Format = (text, base, { link }) =>
  rewriteCssUrls(text, (url) => link(url, base)).replace(MAP_COMMENT, (url) => link(url, base) ?? url);

/** A string that is the whole path of an asset. A bare name counts only where it is plainly being loaded. */
const script: Format = (text, base, { link, home }) =>
  text
    .replace(FILE_LITERAL, (literal, quote: string, written: string, at: number) => {
      const url = written.replaceAll('\\/', '/');
      const isLoaded = LOADS_FILE.test(text.slice(Math.max(0, at - 24), at));
      if (!isLoaded && !url.includes('/')) return literal;
      // A path that is not imported is read from whichever page runs the script, most often the top one.
      const renamed = link(url, base) ?? (url.startsWith('.') && isLoaded ? undefined : link(url, home));
      if (!renamed) return literal;
      return quote + (url === written ? renamed : renamed.replaceAll('/', '\\/')) + quote;
    })
    .replace(MAP_COMMENT, (url) => link(url, base) ?? url);

function rewriteTag(tag: Tag, base: string, rewriter: Rewriter): void {
  const old = tag.get('integrity');
  const integrity = old && rewriter.integrity?.(tag.get('href') ?? tag.get('src') ?? '', base, old);
  if (integrity && integrity !== old) tag.set('integrity', integrity);
  rewriteTagReferences(tag, (url) => rewriter.link(url, base));
  if (tag.name === 'script') tag.text = script(tag.text, base, rewriter);
  if (tag.name === 'style')
    tag.text = tag.text.replace(MAP_COMMENT, (url) => rewriter.link(url, base) ?? url);
}

const html: Format = (text, url, rewriter) => {
  const declared = /<base\s/i.test(text) && findReferences(text).find(({ kind }) => kind === 'base');
  const base = declared ? resolveUrl(declared.url, url) : url;
  return rewriteLinkingTags(text, (tag) => rewriteTag(tag, base, rewriter));
};

/** A value in a feed or a data file: some HTML, or a URL. */
const value: Format = (text, base, rewriter) => {
  if (text.includes('<')) return html(text, base, rewriter);
  return (FROM_TOP.test(text.trim()) && rewriter.link(text.trim(), base)) || text;
};

const json: Format = (text, base, rewriter) =>
  text.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"/g, (literal, at: number) => {
    if (!literal.includes('.')) return literal;
    const key = /"(\w+)"\s*:\s*$/.exec(text.slice(Math.max(0, at - 16), at))?.[1];
    const string = key === 'id' ? undefined : parseString(literal);
    if (string === undefined) return literal;
    // A web manifest's icons are relative to the manifest.
    const rewritten = key === 'src' ? (rewriter.link(string, base) ?? string) : value(string, base, rewriter);
    return rewritten === string ? literal : JSON.stringify(rewritten);
  });

function parseString(literal: string): string | undefined {
  try {
    return JSON.parse(literal) as string;
  } catch {
    return undefined;
  }
}

const XML_PART = /<!--[\s\S]*?-->|<(id|guid)\b[^<>]*>[^<]*|<!\[CDATA\[([\s\S]*?)\]\]>|(<[^<>]*>)|[^<]+/g;
const XML_LINK = /(?<=\s(?:href|src|url)=(["']))[^<>]*?(?=\1)/g;

/** Entries keep their ids, even where those are URLs. */
const xml: Format = (text, base, rewriter) => {
  const escaped = (written: string, rewrite: (plain: string) => string | undefined): string => {
    const plain = unescapeHtml(written);
    const rewritten = rewrite(plain) ?? plain;
    return rewritten === plain ? written : escapeHtml(rewritten);
  };
  return text.replace(XML_PART, (part, _id, data?: string, tag?: string) => {
    if (data) return `<![CDATA[${value(data, base, rewriter)}]]>`;
    if (tag) return tag.replace(XML_LINK, (written) => escaped(written, (url) => rewriter.link(url, base)));
    return part.startsWith('<') ? part : escaped(part, (plain) => value(plain, base, rewriter));
  });
};

const FORMATS = new Map<string, Format>(
  Object.entries({ html, htm: html, xhtml: html, svg: html, css, js: script, mjs: script }).concat(
    Object.entries({ json, webmanifest: json, xml, atom: xml, rss: xml, xsl: xml }),
  ),
);

/** The files that may refer to assets. */
export const DOCUMENTS = [`*.{${[...FORMATS.keys()]}}`, ...PAGE_FILES];

/** How to rewrite the references in a file, if it is of a kind that has any. */
export function formatOf(path: string, isPage = false): Format | undefined {
  const format = FORMATS.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '') ?? (isPage ? html : undefined);
  if (!format) return undefined;
  return (text, url, rewriter) =>
    format(text, url, { ...rewriter, link: (link, base) => renameWithParameters(link, base, rewriter) });
}
