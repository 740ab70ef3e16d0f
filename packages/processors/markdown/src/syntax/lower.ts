import type { PageText } from '@millrace/core';
import { BlockReader } from './blocks/block-reader.ts';
import { appendFiles } from './includes/directives.ts';
import type { Reading } from './reading.ts';
import { Source } from './source.ts';

/** Plain CommonMark and GFM, with stand-ins for everything else. */
export interface Lowered {
  text: string;
  /** The line of the page from which a line of the text came. */
  lineOf(line: number): number;
}

/** Hugo's way to show a shortcode, which holds in code too. */
const ESCAPED_SHORTCODE = /\{\{([<%])\/\*(.*?)\*\/([>%])\}\}/gs;

/** Rewrites a page's constructs as Markdown that both parsers read alike. */
export function lower({ body, bodyLine }: PageText, reading: Reading): Lowered | undefined {
  const { standIns, syntax, file } = reading;
  standIns.avoid(body);
  const text =
    syntax.dialect === 'hugo' && body.includes('/*')
      ? body.replace(ESCAPED_SHORTCODE, (_all, open: string, inner: string, close: string) => {
          const start = standIns.letter({ typed: `{{${open}`, html: `{{${open === '<' ? '&lt;' : open}` });
          return `${start}${inner}${close}}}`;
        })
      : body;
  const source = new Source(
    text,
    typeof file.data.untranslated === 'string' ? file.data.untranslated : file.origin.source,
    bodyLine,
  );
  const reader = new BlockReader(reading, source);
  reader.readAll(source);
  appendFiles(reader);
  reader.closeFrom(0);
  if (standIns.size === 0 && !reading.isRewritten) return undefined;
  const { lines, origins } = reader.out;
  return {
    text: `${[lines.join('\n'), ...reading.footnotes].join('\n\n')}\n`,
    lineOf: (line) => origins[line - 1] ?? bodyLine,
  };
}
