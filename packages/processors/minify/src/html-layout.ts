import { type Token, VOID } from './html-tokens.ts';

const names = (list: string): Set<string> => new Set(list.split(' '));

/** White space beside these tags is not shown, unless a stylesheet takes a table apart. */
const STRUCTURE = names('html head body caption colgroup col thead tbody tfoot tr td th optgroup option');
/** White space beside these tags is not shown, unless a stylesheet lays them out inline. */
const BLOCKS = names(
  'address article aside blockquote dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre search section summary table ul',
);
/** Menus and the like often do that to these, and then the gap between two of them shows. */
const ITEMS = names('li dt dd');
const UNSEEN = names('base link meta script style title template noscript');
const BEFORE_BODY = names('html head base link meta script style title');
const NOT_A_BLOCK = /\s(?:hidden|popover)(?![\w-])|display\s*:|position\s*:|float\s*:/i;
/** The open elements that a start tag closes without an end tag. */
const CLOSES = new Map(
  Object.entries({ li: 'li', dt: 'dt dd', dd: 'dt dd', td: 'td th', th: 'td th', tr: 'td th tr' })
    .concat(Object.entries({ tbody: 'td th tr thead tbody', option: 'option', body: 'head' }))
    .map(([name, list]) => [name, names(list)]),
);

interface Piece {
  text: string;
  name: string;
  kind: Token['kind'];
  /** Whether white space came before it. */
  gap: boolean;
  depth: number;
  edge: 'structure' | 'block' | false;
  /** The start tag of the element that this tag opens or closes. */
  opener?: Piece;
  holdsBlocks?: boolean;
}

function edgeOf({ kind, name, text }: Token, parent: string | undefined): Piece['edge'] {
  if (kind === 'doctype' || STRUCTURE.has(name)) return 'structure';
  if (UNSEEN.has(name) && (parent === 'head' || parent === 'html')) return 'structure';
  return BLOCKS.has(name) && !NOT_A_BLOCK.test(text) && 'block';
}

/** Drops white space from the tokens, and notes where it was and how deep each token lies. */
function piecesOf(tokens: Token[]): Piece[] {
  const pieces: Piece[] = [];
  const open: Piece[] = [];
  let gap = false;
  for (const token of tokens) {
    const { kind, name } = token;
    const piece: Piece = {
      text: token.text + token.body + token.close,
      name,
      kind,
      gap,
      depth: 0,
      edge: false,
    };
    if (kind === 'text') {
      // Not trim() or \s, which would take no-break spaces too. A line break between two CJK letters is no space.
      const text = token.text.replace(/[ \t\n\f]{2,}|[\t\f]/g, (space) =>
        space.includes('\n') ? '\n' : ' ',
      );
      piece.text = text.replace(/^[ \n]|[ \n]$/g, '');
      piece.gap ||= /^[ \n]/.test(text);
      gap = /[ \n]$/.test(text);
      if (!piece.text) continue;
    } else if (kind === 'end') {
      const index = open.findLastIndex((each) => each.name === name);
      if (index !== -1) [piece.opener] = open.splice(index);
      piece.edge = piece.opener?.edge ?? false;
    } else {
      const isClosed = (inner = ''): boolean =>
        CLOSES.get(name)?.has(inner) || (inner === 'p' && BLOCKS.has(name));
      while (isClosed(open.at(-1)?.name)) open.pop();
      piece.edge = edgeOf(token, open.at(-1)?.name);
      if (piece.edge) for (const ancestor of open) ancestor.holdsBlocks = true;
    }
    if (kind !== 'text') gap = false;
    piece.depth = open.length;
    pieces.push(piece);
    if (kind === 'start' && !VOID.test(name)) {
      piece.opener = piece;
      open.push(piece);
    }
  }
  return pieces;
}

/** Whether white space between two pieces can come or go unseen. */
function isFree(before: Piece, after: Piece, keepGaps: boolean): boolean {
  // It decides whether the element is :empty.
  if (before === after.opener) return false;
  if (before.edge === 'structure' || after.edge === 'structure') return true;
  return !keepGaps && Boolean(before.edge || after.edge);
}

function join(tokens: Token[], between: (before: Piece, after: Piece) => string): string {
  return piecesOf(tokens)
    .map((piece, index, all) => (index > 0 ? between(all[index - 1] as Piece, piece) : '') + piece.text)
    .join('');
}

export function compact(tokens: Token[], keepGaps: boolean): string {
  return join(tokens, (before, after) => {
    const isBetweenItems =
      ITEMS.has(after.name) && after.kind !== 'end' && !before.name.match(/^(?:[oud]l|menu)$/);
    return after.gap && (isBetweenItems || !isFree(before, after, keepGaps)) ? ' ' : '';
  });
}

/**
 * For a page whose CSS may lay out any block inline, or keep the white space of any text. So every gap
 * and line break in the body stays, and only the indentation between the tags of two blocks goes.
 */
export function unindent(tokens: Token[]): string {
  const isEdge = ({ name }: Token): boolean => BLOCKS.has(name) || STRUCTURE.has(name) || UNSEEN.has(name);
  let html = '';
  let space = '';
  let before: Token | undefined;
  let isInBody = false;
  for (const token of tokens) {
    if (token.kind === 'text' && !/[^ \t\r\n\f]/.test(token.text)) {
      space += token.text;
      continue;
    }
    const isIndentation = before && isEdge(before) && isEdge(token) && space.includes('\n');
    if (isInBody) html += isIndentation ? space.replace(/[ \t]/g, '') : space;
    html += token.text + token.body + token.close;
    isInBody ||= token.kind !== 'doctype' && token.kind !== 'comment' && !BEFORE_BODY.has(token.name);
    before = token;
    space = '';
  }
  return html + (isInBody && before?.name !== 'html' ? space : '');
}

/** Blocks go on lines of their own. A line is never broken where that would put a space into the text. */
export function indent(tokens: Token[], keepGaps: boolean): string {
  const lineAt = ({ depth }: Piece): string => `\n${'  '.repeat(Math.min(depth, 40))}`;
  const pieces = join(tokens, (before, after) => {
    if (after.kind === 'text') after.text = after.text.replaceAll('\n', lineAt(after));
    const isFreeHere = isFree(before, after, keepGaps);
    if (!isFreeHere && !after.gap) return '';
    const opensLeaf = before.opener === before && !before.holdsBlocks && !after.edge;
    const closesLeaf = after.kind === 'end' && !after.opener?.holdsBlocks;
    if (opensLeaf || closesLeaf) return isFreeHere ? '' : ' ';
    const standsAlone = (piece: Piece): boolean => Boolean(piece.edge) || UNSEEN.has(piece.name);
    return standsAlone(before) || standsAlone(after) ? lineAt(after) : ' ';
  });
  return pieces && `${pieces}\n`;
}
