import { githubSlugger } from './libraries.ts';

/** `{#id}` at the end of a heading, also as kramdown spells it. */
export const OWN_ID = /\{:? *#([^\s{}<>"]+) *\}$/;

/** GitHub's anchor for a heading's text. */
export function anchorOf(text: string): string {
  if (/[^ -~]/.test(text)) return githubSlugger().slug(text);
  return text
    .toLowerCase()
    .replace(/[^\w -]+/g, '')
    .replaceAll(' ', '-');
}

/** The ids of one page. Repeats are numbered: `notes`, `notes-1`. */
export class HeadingIds {
  readonly #repeats = new Map<string, number>();

  reserve(id: string): void {
    if (!this.#repeats.has(id)) this.#repeats.set(id, 0);
  }

  next(text: string): string {
    const anchor = anchorOf(text) || 'section';
    let [id, count] = [anchor, this.#repeats.get(anchor) ?? 0];
    while (this.#repeats.has(id)) id = `${anchor}-${++count}`;
    this.#repeats.set(anchor, count).set(id, 0);
    return id;
  }
}
