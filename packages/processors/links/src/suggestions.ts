import { closestMatch, compareText, decodePath, type FileView, nameOf } from '@millrace/core';
import { mayBePage, placeOf } from '@millrace/pages';
import { DATE_PREFIX } from '@millrace/text';

const NEIGHBOURS = 12;

/** An address without what people leave off or get wrong: case, a page's ending, the last slash. */
function keyOf(url: string): string {
  const path = decodePath(url).normalize().toLowerCase();
  return mayBePage(path) ? placeOf(path) : path.replace(/\/$/, '');
}

const reversed = (text: string): string => [...text].reverse().join('');

function around(sorted: string[], key: string): string[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as string) < key) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS);
}

/** A slip is a small part of a name: "v1.2" is no misspelling of "v1.3", nor "a" of "b". */
function isSlip(typed: string, name: string): boolean {
  const numbers = (text: string): string => text.replace(/\.[a-z][a-z\d]*$/, '').replace(/\D+/g, '');
  return typed.length > 2 && numbers(typed) === numbers(name) && closestMatch(typed, [name]) !== undefined;
}

/**
 * Finds the file that a broken address most likely means. Comparing each with every file would be
 * quadratic. A slip leaves the start or the end intact, so it is enough to look at the address's
 * neighbours in two sorted lists, one read forwards and one backwards.
 */
export function suggester(files: FileView[], basePath: string): (path: string) => FileView | undefined {
  const byKey = new Map(files.map((file) => [keyOf(file.url), file]));
  const forwards = [...byKey.keys()].sort(compareText);
  const backwards = forwards.map(reversed).sort(compareText);
  const base = keyOf(basePath);

  const closestKey = (key: string): string | undefined => {
    const name = nameOf(key).replace(DATE_PREFIX, '');
    const near = [...around(forwards, key), ...around(backwards, reversed(key)).map(reversed)];
    const namesakes = [
      ...new Set(
        around(backwards, reversed(`/${name}`))
          .map(reversed)
          .concat(near),
      ),
    ].filter((candidate) => nameOf(candidate) === name);
    if (namesakes.length === 1) return namesakes[0];
    const slips = near.filter((candidate) => isSlip(name, nameOf(candidate)));
    return closestMatch(key, [...namesakes, ...slips]);
  };
  return (path) => {
    const typed = keyOf(path);
    const key = `${typed}/`.startsWith(`${base}/`) ? typed : base + typed;
    const closest = byKey.has(key) ? key : closestKey(key);
    return closest === undefined ? undefined : byKey.get(closest);
  };
}
