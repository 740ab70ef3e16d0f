import { encodePath, escapeHtml } from '@millrace/core';
import { WIKI_SCHEME } from '@millrace/pages';
import { escapeText } from './escape-text.ts';
import { anchorOf, type IdStyle } from './heading-ids.ts';

/** Not `\[[escaped]]`, `[[1]](an-ordinary-link)`, `[[^footnote]]` or `[[toc]]`. */
const WIKI_LINK = /(?<!\\)!?\[\[(?!\^|_?toc_?\]\]|[\s|#]*\]\])[^[\]\n`<>]+\]\](?!\()/gi;
const IMAGE = /\.(?:jpe?g|png|gif|webp|avif|svg|tiff?|bmp)$/i;
/** Files whose fragments are not headings. Any ending will not do: `Node.js` is the name of a note. */
const ATTACHMENT = /\.(?:pdf|epub|svg|x?html?|txt|csv|mp[34]|m4[av]|mov|mkv|webm|og[agv]|opus|wav|flac)$/i;

/** Unicode's last private plane. One character each, so that no plugin can split a stand-in. */
const [FIRST_STAND_IN, LAST_STAND_IN] = [0x100000, 0x10fffd];
const STAND_IN = /[\u{100000}-\u{10FFFD}]/gu;
const ENCODED_STAND_IN = /%F4%8[\dA-F](?:%[89AB][\dA-F]){2}/g;
const MARKUP_OR_STAND_IN =
  /(<(script|style|textarea)[\s>][\s\S]*?(?:<\/\2|$)|<!--[\s\S]*?(?:-->|$))|<(\/?)([a-z][a-z\d-]*)(?:[^<>"]|"[^"]*")*>|[\u{100000}-\u{10FFFD}]/giu;
const HOLDS_NO_LINKS = /^(?:a|code|pre|kbd|samp)$/i;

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

function toHtml(written: string, style: IdStyle): string {
  const { name, heading, label, shown } = parse(written);
  const fragment = heading && `#${fragmentOf(name, heading, style)}`;
  const url = escapeHtml((name && WIKI_SCHEME + encodePath(name)) + fragment);
  if (!written.startsWith('!') || !IMAGE.test(name)) return `<a href="${url}">${escapeText(shown)}</a>`;
  const size = /(?:^|\|)(\d+)(?:x(\d+))?$/.exec(label);
  const alt = label.slice(0, size?.index) || name.replace(/^.*\/|\.\w+$/g, '');
  const [width, height] = [size ? ` width="${size[1]}"` : '', size?.[2] ? ` height="${size[2]}"` : ''];
  return `<img src="${url}" alt="${escapeHtml(alt)}"${width}${height}>`;
}

/**
 * Hides a page's wiki links from the parser, which would find emphasis, mail addresses and table
 * cells in their names. The HTML then shows which of them stood in prose and which in code.
 */
export class WikiLinks {
  readonly source: string;
  readonly #written = new Map<string, string>();

  constructor(
    markdown: string,
    readonly idStyle: IdStyle,
  ) {
    const inUse = new Set(markdown.match(STAND_IN));
    let next = FIRST_STAND_IN;
    this.source = markdown.replace(WIKI_LINK, (written) => {
      while (inUse.has(String.fromCodePoint(next))) next++;
      if (next > LAST_STAND_IN) return written;
      const standIn = String.fromCodePoint(next++);
      this.#written.set(standIn, written);
      return standIn;
    });
  }

  #replace(text: string, spell: (written: string) => string): string {
    return text.replace(STAND_IN, (standIn) => {
      const written = this.#written.get(standIn);
      return written ? spell(written) : standIn;
    });
  }

  /** Text with each link as the words that it will show. */
  asWords(text: string): string {
    return this.#replace(text, (written) => parse(written).shown);
  }

  /** Text with each link as it was typed. */
  asTyped(text: string): string {
    return this.#replace(text, (written) => written);
  }

  restore(html: string): string {
    let depthInCode = 0;
    return html.replace(
      MARKUP_OR_STAND_IN,
      (all, rawText?: string, _name?: string, slash?: string, tag?: string) => {
        if (rawText) return this.asTyped(all);
        if (!tag)
          return this.#replace(
            all,
            depthInCode > 0 ? escapeText : (written) => toHtml(written, this.idStyle),
          );
        if (HOLDS_NO_LINKS.test(tag)) depthInCode = Math.max(0, depthInCode + (slash ? -1 : 1));
        return this.#replace(all, (written) => written.replaceAll('"', '&quot;')).replace(
          ENCODED_STAND_IN,
          (encoded) => escapeHtml(encodeURI(this.asTyped(decodeURIComponent(encoded)))),
        );
      },
    );
  }
}
