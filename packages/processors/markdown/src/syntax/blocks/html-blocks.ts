const BLOCK_NAMES = `address article aside base basefont blockquote body caption center col colgroup dd details dialog
  dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head header hr html iframe legend li link
  main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead title
  tr track ul`;

/** The starts of HTML that, by CommonMark, runs to the next blank line. */
export const HTML_BLOCK: RegExp = new RegExp(
  `^</?(?:${BLOCK_NAMES.replace(/\s+/g, '|')})(?:[ \\t>]|/>|$)`,
  'i',
);
export const LONE_TAG: RegExp =
  /^<(?:[a-z][a-z\d-]*(?:\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?)*\s*\/?|\/[a-z][a-z\d-]*\s*)>\s*$/i;

const RAW: [start: RegExp, end: RegExp][] = [
  [/^<(?:script|pre|style|textarea)(?:[\s>]|$)/i, /<\/(?:script|pre|style|textarea)>/i],
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [/^<![a-z]/i, />/],
];

/** For a line that starts HTML in which nothing is read: what its last line holds. */
export const rawHtmlEnd = (text: string): RegExp | undefined => RAW.find(([start]) => start.test(text))?.[1];

const ENCLOSING =
  /<(\/?)(?:article|aside|blockquote|center|details|div|dl|figure|footer|form|header|nav|[ou]l|p|section|svg|table|video)(?=[\s>]|$)/gi;

export const elementsOpenedBy = (text: string): number =>
  [...text.matchAll(ENCLOSING)].reduce((sum, [, slash]) => sum + (slash ? -1 : 1), 0);
