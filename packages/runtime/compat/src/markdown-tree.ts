import { markdownToMdast } from 'satteri';

/** As much of a Markdown syntax tree as a table of contents needs. */
export interface Node {
  type: string;
  depth?: number;
  url?: string;
  value?: string;
  identifier?: string;
  children?: Node[];
  position?: { start: { line: number } };
}

export const textIn = ({ type, value, children = [] }: Node): string =>
  type === 'html' ? '' : (value ?? children.map(textIn).join('')).replaceAll('\n', ' ');

/** The blocks of a document, in which links by reference have their addresses like any other. */
export function blocksOf(text: string): Node[] {
  const tree = markdownToMdast(text, { features: { gfm: false, frontmatter: false } }) as Node;
  const blocks = tree.children ?? [];
  const defined = blocks.filter(({ type }) => type === 'definition');
  const resolved = (node: Node): Node => {
    const { type, depth, url, value, identifier, children, position } = node;
    const target = type === 'linkReference' && defined.find((each) => each.identifier === identifier);
    const copy = { type, depth, url, value, position, children: children?.map(resolved) };
    return target ? { ...copy, type: 'link', url: target.url } : copy;
  };
  return blocks.map(resolved);
}

export const linksIn = (node: Node): Node[] =>
  node.type === 'link' ? [node] : (node.children ?? []).flatMap(linksIn);
