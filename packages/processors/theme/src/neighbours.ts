import { linkTo, type NavigationLink } from './links.ts';
import type { Entry } from './outline.ts';

const lastBelow = (entry: Entry): Entry => {
  const last = entry.children.at(-1);
  return last ? lastBelow(last) : entry;
};

function before(entry: Entry, section: Entry): Entry | undefined {
  if (entry === section) return undefined;
  const sibling = entry.parent?.children[entry.position - 1];
  return sibling ? lastBelow(sibling) : entry.parent;
}

function after(entry: Entry, section: Entry): Entry | undefined {
  if (entry.children[0]) return entry.children[0];
  for (let at = entry; at !== section && at.parent; at = at.parent) {
    const sibling = at.parent.children[at.position + 1];
    if (sibling) return sibling;
  }
  return undefined;
}

/** The pages before and after one, as the section is read from top to bottom. */
export function neighbours(
  entry: Entry,
  section: Entry,
): { previous?: NavigationLink; next?: NavigationLink } {
  const [previous, next] = [before, after].map((step) => {
    let found = step(entry, section);
    while (found && (!found.url || found.isElsewhere || found.url === entry.url))
      found = step(found, section);
    return found && linkTo(found);
  });
  return { ...(previous && { previous }), ...(next && { next }) };
}
