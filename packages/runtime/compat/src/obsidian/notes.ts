import {
  type Context,
  decodePath,
  defineProcessor,
  encodePath,
  escapeHtml,
  folderOf,
  isExternalUrl,
  isRecord,
  joinPath,
  nameOf,
  type PageFile,
  type Processor,
  rewriteUrls,
  splitUrl,
  withoutExtension,
} from '@millrace/core';
import { findLinks, isIndexName, KNOWN_KEYS, WIKI_SCHEME } from '@millrace/pages';
import * as v from 'valibot';
import { textsOf } from '../book-parts.ts';
import { hasFile } from '../folders.ts';

const options = v.strictObject({
  properties: v.pipe(
    v.optional(v.boolean(), true),
    v.description("Whether a note's properties are shown above its text."),
  ),
});

/** These say how a note is published or shown, and are not about its subject. */
const SETTINGS =
  /^(?:tag|alias|cssclass(?:es)?|image|cover|weight|toc|sidebar|hero|features|navigation|navTitle|search|robots|noindex|lang|gallery|feed|canonical|mobile|localized|dg-.*|translationKey)$/i;
const TAG =
  /(<(pre|code|script|style|a|svg|h[1-6])[\s>].*?<\/\2>|<[a-z]+ class="math [^<]*|<[^>]*>)|(?<=^|[\s>])#([\p{L}\p{N}_/-]*[\p{L}_][\p{L}\p{N}_/-]*)/gsu;

function htmlOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(htmlOf).filter(Boolean).join(', ');
  if (value === null || value === undefined || isRecord(value)) return '';
  if (typeof value === 'boolean') return value ? '✓' : '✗';
  const text = String(value);
  if (/^https?:\/\/\S+$/.test(text)) return `<a href="${escapeHtml(text)}">${escapeHtml(text)}</a>`;
  const parts = text.split(/\[\[([^[\]]+)\]\]/).map((part, at) => {
    const [target = '', label = target] = part.split('|');
    return at % 2
      ? `<a href="${escapeHtml(WIKI_SCHEME + encodePath(target.replace(/#.*/, '')))}">${escapeHtml(label)}</a>`
      : escapeHtml(part);
  });
  return parts.join('');
}

function propertiesOf({ data }: PageFile): string {
  const rows = Object.entries(data).flatMap(([key, value]) => {
    const html = KNOWN_KEYS.includes(key.toLowerCase()) || SETTINGS.test(key) ? '' : htmlOf(value);
    return html && `<dt>${escapeHtml(key)}</dt><dd>${html}</dd>\n`;
  });
  return rows.join('') && `<dl class="properties">\n${rows.join('')}</dl>\n`;
}

/** In an ordinary link too, a file is found by its name and a heading by its words. */
function asObsidianReads(href: string, source: string, context: Context): string | undefined {
  if (href.startsWith(WIKI_SCHEME) || isExternalUrl(href)) return undefined;
  const { path, suffix } = splitUrl(href);
  const isHeading =
    /^#.*(?:[A-Z]|%20)/.test(suffix.replace(/%(?!20)[\dA-F]{2}/g, '')) && /^$|\.md$/.test(path);
  const words = decodePath(suffix.slice(1)).toLowerCase();
  const fragment = isHeading
    ? `#${encodePath(words.replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '').replaceAll(' ', '-'))}`
    : suffix;
  const beside = joinPath(folderOf(source), decodePath(path));
  const isByName = /^[^./].*[^/]$/.test(path) && !hasFile(beside, context);
  return (isByName ? WIKI_SCHEME : '') + path + fragment;
}

/** Reads a note as Obsidian does: its name is its title, `#words` are tags, and its properties are shown. */
export const obsidianNotes: Processor<v.InferInput<typeof options>> = defineProcessor({
  name: 'obsidian-notes',
  options,
  only: 'page',
  uses: ['page'],
  takes: false,
  file(given, context): void {
    const file = given as PageFile;
    const { page, data, origin } = file;
    if (origin.madeBy) return;
    const inText: string[] = [];
    const html = file.contents.toString().replace(TAG, (typed, other?: string, _name?: string, tag = '') => {
      if (!other) inText.push(tag);
      return other ?? `<span class="tag">${typed}</span>`;
    });
    const links = new Map(
      page.links.map(({ href }) => [href, asObsidianReads(href, origin.source, context)]),
    );
    const respell = (text: string): string => rewriteUrls(text, (href) => links.get(href));
    page.summary = respell(page.summary);
    page.links = page.links.map((link) => ({ ...link, href: links.get(link.href) ?? link.href }));
    const tags = [...page.tags, ...textsOf(data.tag), ...inText].map((tag) => tag.replace(/^#/, ''));
    if (tags.length > 0) data.tags = [...new Set(tags)];
    page.author &&= page.author.replace(/\[\[(?:[^[\]|]*\|)?|\]\]/g, '');
    // A lower heading that opens a note is a section of it.
    if (page.titleIsHeading && page.headings[0]?.depth !== 1 && !isIndexName(origin.source)) {
      page.title = withoutExtension(nameOf(origin.source));
      delete page.titleIsHeading;
    }
    const properties = context.options.properties ? propertiesOf(file) : '';
    page.links = [...findLinks(properties, undefined).map((link) => ({ ...link, line: 1 })), ...page.links];
    file.contents = Buffer.from(properties + respell(html));
  },
});
