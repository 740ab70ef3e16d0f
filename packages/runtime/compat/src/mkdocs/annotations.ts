/** A block of code, and the start of the numbered list right after it. */
const ANNOTATED = /(<pre[\s>](?:(?!<\/pre>)[\s\S])*<\/pre>(?:\s*<\/(?:div|figure)>)*\s*)<ol>/g;
const COMMENT = /<span class="token comment[^"]*">([^<]*)<\/span>/g;
const MARK = /\((\d{1,2})\)(!?)/g;

/** The number is no text of the code, so it is not copied with it. */
const markOf = (number: string): string =>
  `<span class="annotation" role="img" aria-label="(${number})" data-number="${number}"></span>`;

function marked(whole: string, words: string): string {
  const marks = [...words.matchAll(MARK)];
  // A mark with "!" stands in for its whole comment.
  if (marks.some(([, , strips]) => strips)) return marks.map(([, number = '']) => markOf(number)).join('');
  return whole.replace(MARK, (_mark, number: string) => markOf(number));
}

/** Material's code annotations: `# (1)!` in a comment points to the first item of the list below. */
export function withAnnotations(html: string): string {
  if (!html.includes('<ol>')) return html;
  return html.replace(ANNOTATED, (whole, block: string) => {
    const code = block.replace(COMMENT, marked);
    return code === block ? whole : `${code}<ol class="annotations">`;
  });
}
