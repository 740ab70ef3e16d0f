/**
 * What an address is for. A reader follows a `link`; a browser loads an `image`, a `stylesheet` or another
 * `file`; `form` is where one is sent; `base` is what `<base>` says. A `possible` one is a value that only
 * looks like a file's path, as in a `data-` attribute.
 */
export type ReferenceKind = 'link' | 'image' | 'stylesheet' | 'file' | 'form' | 'base' | 'possible';

/** An address in some HTML or CSS. */
export interface Reference {
  /** With entities and CSS escapes decoded. */
  url: string;
  kind: ReferenceKind;
  /** Where it is written, inside any quotes. */
  start: number;
  end: number;
}

/** Replaces references, which must be in order, by what `rewrite` returns and `spell` makes safe there. */
export function replaceReferences(
  text: string,
  references: Reference[],
  rewrite: (reference: Reference) => string | undefined,
  spell: (url: string) => string,
): string {
  let [result, copied] = ['', 0];
  for (const reference of references) {
    const url = rewrite(reference) ?? reference.url;
    if (url === reference.url) continue;
    result += text.slice(copied, reference.start) + spell(url);
    copied = reference.end;
  }
  return result + text.slice(copied);
}
