/** The offsets of the elements that the selectors match. Few sites have any, so the libraries load late. */
export async function excludedOffsets(html: string, selectors: string[]): Promise<Set<number>> {
  const [{ parseDocument }, { selectAll }] = await Promise.all([import('htmlparser2'), import('css-select')]);
  const document = parseDocument(html, { withStartIndices: true });
  return new Set(selectAll(selectors.join(','), document.children).map((node) => node.startIndex as number));
}
