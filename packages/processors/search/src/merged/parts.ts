import { LAST_PART, type Section } from '../browser/format.ts';
import type { Passage } from './page-text.ts';

/** A result fetches one part of its page, so this bounds what a long page costs a reader. */
const PART_BYTES = 20_000;
const LONGEST_PASSAGE = 4000;

export interface Part {
  passages: Passage[];
  sections: Section[];
}

/** Cuts between words, or between the sentences of a script without spaces, where there are any. */
function* shortened(passage: Passage): Generator<Passage> {
  let { text } = passage;
  while (text.length > LONGEST_PASSAGE && passage.id === undefined) {
    const head = text.slice(0, LONGEST_PASSAGE);
    const cut =
      Math.max(head.lastIndexOf(' '), head.lastIndexOf('。'), head.lastIndexOf('，')) + 1 || head.length;
    yield { ...passage, text: head.slice(0, cut).trimEnd() };
    text = text.slice(cut);
  }
  yield { ...passage, text };
}

/** A page's text by section, in parts of a bounded size. There is always one. */
export function toParts(passages: Passage[], title: string): Part[] {
  let section: Section = { text: '' };
  let part: Part = { passages: [], sections: [section] };
  const parts = [part];
  let bytes = 0;
  for (const passage of passages.flatMap((whole) => [...shortened(whole)])) {
    const { text, id } = passage;
    const size = Buffer.byteLength(text);
    if (bytes > 0 && bytes + size > PART_BYTES && parts.length <= LAST_PART) {
      section = { ...section, text: '' };
      part = { passages: [], sections: [section] };
      parts.push(part);
      bytes = 0;
    }
    bytes += size;
    part.passages.push(passage);
    // A result shows the title anyway, and the top of the page is its section.
    if (text === title && section.id === undefined) continue;
    if (id) {
      section = { id, heading: text, text: '' };
      part.sections.push(section);
    } else {
      section.text += section.text ? ` ${text}` : text;
    }
  }
  return parts;
}
