import { encodePath, escapeHtml } from '@millrace/core';
import { WIKI_SCHEME } from '@millrace/pages';
import { countLines } from '@millrace/text';
import { escapeText } from './escape-text.ts';
import { anchorOf, type IdStyle } from './heading-ids.ts';
import type { Lowered } from './syntax/lower.ts';
import type { Reading } from './syntax/reading.ts';

/** Not `\[[escaped]]`, `[[1]](an-ordinary-link)`, `[[^footnote]]` or `[[toc]]`. */
const WIKI_LINK =
  /(?<!\\)!?\[\[(?!\^|_?toc_?\]\]|[\s|#]*\]\])[^[\]\n`<>|]*(?:\|(?:[^[\]\n`<>]|`[^[\]\n`]+`)*)?\]\](?!\()/gi;
const IMAGE = /\.(?:jpe?g|png|gif|webp|avif|svg|tiff?|bmp)$/i;
/** Files whose fragments are not headings. Any ending will not do: `Node.js` is the name of a note. */
const ATTACHMENT = /\.(?:pdf|epub|svg|x?html?|txt|csv|mp[34]|m4[av]|mov|mkv|webm|og[agv]|opus|wav|flac)$/i;

export const PLAYERS = {
  audio: /\.(?:mp3|m4a|og[ag]|opus|wav|flac|3gp)$/i,
  video: /\.(?:mp4|m4v|mov|mkv|webm|ogv)$/i,
};
/** Obsidian draws these itself, from its own data. */
const VIEW = /\.(base|canvas|excalidraw)$/i;

function parse(written: string): { name: string; heading: string; label: string; shown: string } {
  // In a table the bar is written with a backslash.
  const [target = '', ...labels] = written.replace(/^!?\[\[|\]\]$/g, '').split(/\\?\|/);
  const [, name = '', heading = ''] = /^(.*?)(?:#(?=\S)(.*))?$/s.exec(target.trim()) ?? [];
  const label = labels.join('|').trim();
  return { name: name.trim(), heading, label, shown: label || target.trim().replace(/^#/, '') };
}

/** A heading becomes its anchor. What points into another kind of file, such as `page=3`, stays as typed. */
function fragmentOf(name: string, heading: string, style: IdStyle): string {
  const isForFile = ATTACHMENT.test(name) || (/\.(?!md$)[a-z]\w*$/i.test(name) && /^\w+=/.test(heading));
  return isForFile
    ? encodePath(heading).replace(/%25(?=[\da-f]{2})/gi, '%')
    : encodePath(anchorOf(heading.split('#').at(-1) ?? '', style));
}

function embedded(name: string, url: string, label: string): string | undefined {
  const size = /(?:^|\|)(\d+)(?:x(\d+))?$/.exec(label);
  const words = escapeHtml(label.slice(0, size?.index) || name.replace(/^.*\/|\.\w+$/g, ''));
  const sides = (size ? ` width="${size[1]}"` : '') + (size?.[2] ? ` height="${size[2]}"` : '');
  if (IMAGE.test(name)) return `<img src="${url}" alt="${words}"${sides}>`;
  const link = `<a href="${url}">${words}</a>`;
  if (/\.pdf$/i.test(name))
    return `<object class="pdf" data="${url}" type="application/pdf" aria-label="${words}">${link}</object>`;
  const [player] = Object.entries(PLAYERS).find(([, endings]) => endings.test(name)) ?? [];
  return player && `<${player} src="${url}" controls preload="metadata"${sides}>${link}</${player}>`;
}

function toHtml(written: string, reading: Reading, line: () => number): string | undefined {
  const { idStyle, wikiLinks, components } = reading.syntax;
  const { name, heading, label, shown } = parse(written);
  const fragment = heading && `#${fragmentOf(name, heading, idStyle)}`;
  const url = escapeHtml((name && WIKI_SCHEME + encodePath(name)) + fragment);
  const isEmbed = written.startsWith('!');
  const view = isEmbed && components ? VIEW.exec(name)?.[1]?.toLowerCase() : undefined;
  if (view) {
    const { start, end } = reading.call({
      name: view,
      args: {},
      positional: [name, heading],
      line: line(),
      inline: true,
    });
    return start + end;
  }
  const media = isEmbed ? embedded(name, url, label) : undefined;
  return (
    media ??
    (wikiLinks
      ? `<a href="${url}">${escapeText(shown).replace(/`([^`]+)`/g, '<code>$1</code>')}</a>`
      : undefined)
  );
}

/** Hides wiki links from the parser, which would find emphasis, mail addresses and table cells in their names. */
export function hideWikiLinks({ text, lineOf }: Lowered, reading: Reading): string {
  let [line, counted] = [1, 0];
  return text.replace(WIKI_LINK, (typed, at: number) => {
    const html = toHtml(typed, reading, () => {
      line += countLines(text, counted, at);
      counted = at;
      return lineOf(line);
    });
    return html ? reading.standIns.letter({ typed, html, words: parse(typed).shown, isLink: true }) : typed;
  });
}
