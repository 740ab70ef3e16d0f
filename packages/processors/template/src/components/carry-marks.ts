import { CALL_MARK, withoutCallMarks } from '@millrace/pages';
import { diffArrays } from 'diff';

/** Lines are compared first, so that the time goes only to those that both changed and hold a mark. */
const CUTS = [/[^\n]*\n|[^\n]+/g, /<[^<>]*>|\s+|[\p{L}\d]+|./gsu];

interface Mark {
  text: string;
  /** In the HTML without marks. */
  offset: number;
  isEnd: boolean;
}

/** Writes `after` with the marks of `before`. Where their place is gone, they go around what replaced it. */
function carry(before: string, after: string, marks: Mark[], level: number): string {
  const cut = CUTS[level];
  if (marks.length === 0) return after;
  if (before === after) {
    const parts = marks.map(
      ({ text, offset }, index) => after.slice(marks[index - 1]?.offset ?? 0, offset) + text,
    );
    return parts.join('') + after.slice(marks.at(-1)?.offset);
  }
  if (!cut) {
    const firstEnd = marks.findIndex(
      ({ offset, isEnd }) => offset === before.length || (isEnd && offset > 0),
    );
    const texts = marks.map(({ text }) => text);
    return texts.toSpliced(firstEnd === -1 ? marks.length : firstEnd, 0, after).join('');
  }
  const runs: { before: string; after: string; isChanged: boolean }[] = [];
  for (const { value, added, removed } of diffArrays(before.match(cut) ?? [], after.match(cut) ?? [])) {
    const isChanged = added || removed;
    const run = isChanged && runs.at(-1)?.isChanged ? runs.pop() : undefined;
    runs.push({
      before: (run?.before ?? '') + (added ? '' : value.join('')),
      after: (run?.after ?? '') + (removed ? '' : value.join('')),
      isChanged,
    });
  }
  let [start, next] = [0, 0];
  const written = runs.map((run, index) => {
    const end = start + run.before.length;
    // At an edge, an end stays with the text before it and a start with the text after it.
    const isHere = ({ offset, isEnd }: Mark): boolean =>
      offset < end || (offset === end && isEnd) || index === runs.length - 1;
    const own: Mark[] = [];
    for (let mark = marks[next]; mark && isHere(mark); mark = marks[++next])
      own.push({ ...mark, offset: mark.offset - start });
    start = end;
    return carry(run.before, run.after, own, level + 1);
  });
  return written.join('');
}

/** Finds the places of a page's calls in its present HTML, which other steps have changed since it was made. */
export function carryMarks(marked: string, html: string): string {
  let length = 0;
  const marks = [...marked.matchAll(CALL_MARK)].map(({ 0: text, 1: slash, index }): Mark => {
    length += text.length;
    return { text, offset: index + text.length - length, isEnd: slash === '/' };
  });
  return carry(withoutCallMarks(marked), html, marks, 0);
}
