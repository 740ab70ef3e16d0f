import type { Context, SiteFile } from '@millrace/contract';
import { htmlToText, type Problem } from '@millrace/text';

/** The `<math>` of a link stands inside that of its formula. */
const FIGURE =
  /<math alttext="([^"]*)".*?(?:<\/math>(?!<\/a>)|$)|<svg class="diagram-drawing".*?(?:<\/svg>|$)/gs;
const MOST_WARNINGS = 20;

/** The words of a page's HTML on one line, with each formula as plain text and without drawn diagrams. */
export function contentToText(html: string): string {
  const hasFigures = html.includes('<math alttext=') || html.includes('"diagram-drawing"');
  return htmlToText(hasFigures ? html.replace(FIGURE, '$1') : html);
}

/**
 * Warns of passages that a step met in a page's HTML, at their lines in its source. `offset` is the faulty
 * line of the passage, from 0. Give them in the page's order. Each message is given once.
 */
export function passageWarner(
  file: SiteFile,
  context: Context,
): (passage: string, problem: Problem, offset?: number) => void {
  const said = new Set<string>();
  let lines: string[] | undefined;
  let last = 0;
  return (passage, problem, offset = 0) => {
    if (said.has(problem.message) || said.size > MOST_WARNINGS) return;
    if (said.add(problem.message).size > MOST_WARNINGS) {
      context.warn({ message: `The page has more such faults than these ${MOST_WARNINGS}.` });
      return;
    }
    lines ??= context.readText(file.origin.source)?.split('\n') ?? [];
    // In the source, a line may be indented or quoted.
    const wanted = passage.split('\n').map((line) => line.trim());
    const start = lines.findIndex(
      (_line, at) =>
        at >= last && wanted.every((line, index) => lines?.[at + index]?.includes(line) ?? !line),
    );
    last = Math.max(last, start);
    context.warn({ ...problem, ...(start !== -1 && { line: start + offset + 1 }) });
  };
}
