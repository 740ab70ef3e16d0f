import type { Diagnostic } from '@millrace/core';
import { compareRecords, rules } from '@millrace/core/run';
import type { Project } from '@millrace/project';
import type { Item } from './runner.ts';

const MAX_NAME_BYTES = 255;

const describe = ({ origin }: Item): string => (origin.madeBy ? `the ${origin.madeBy} step` : origin.source);

/** How Windows and macOS would see a path. */
const folded = (path: string): string => path.normalize().toLowerCase();

/** What a person wrote goes before what a step made. */
const byClaim = (one: Item, other: Item): number =>
  Number(!!one.origin.madeBy) - Number(!!other.origin.madeBy) || compareRecords(one, other);

function pathFault(path: string): string | undefined {
  if (/(?:^|\/)\.{0,2}(?:\/|$)|\0/.test(path)) return 'is not a file inside the output';
  if (/(?:^|\/)\.git(?:\/|$)/i.test(path)) return 'would be written into a git repository';
  const isLong = path.length > 80 && path.split('/').some((name) => Buffer.byteLength(name) > MAX_NAME_BYTES);
  return isLong ? `has a name of more than ${MAX_NAME_BYTES} bytes` : undefined;
}

/** Reports outputs that could not all be written, on any system, and returns each path's one file. */
export function withoutCollisions<File extends Item>(
  files: File[],
  report: (faults: Diagnostic[]) => void,
  policy: Project['collisions'],
): File[] {
  const clash = (kept: File, lost: File, what: string): void => {
    const [first, second] = [kept, lost].sort(compareRecords) as [File, File];
    const outcome = policy === 'warn' ? `, so ${describe(lost)} is left out` : '';
    const message = `${describe(first)} and ${describe(second)} ${what}${outcome}.`.replace(/^the /, 'The ');
    const file = [first, second].find(({ origin }) => !origin.madeBy)?.origin.source;
    report([{ severity: outcome ? 'warning' : 'error', file, message, remedy: rules.howToMove }]);
  };
  const byPath = new Map<string, File>();
  for (const file of policy === 'warn' ? files.toSorted(byClaim) : files) {
    const path = file.sitePath;
    const key = folded(path);
    const other = byPath.get(key);
    const fault = pathFault(path);
    if (fault) {
      const remedy = 'Check the address that it asks for, and the steps that rename it.';
      report([{ severity: 'error', file: file.origin.source, message: `"${path}" ${fault}.`, remedy }]);
    } else if (!other) {
      byPath.set(key, file);
    } else if (other.sitePath !== path) {
      const names = [other.sitePath, path].sort().join('" and "');
      clash(other, file, `become "${names}", which are one file on Windows and macOS`);
    } else if (
      other.origin.source !== file.origin.source ||
      other.digest('contents') !== file.digest('contents')
    ) {
      clash(other, file, `both become "${path}"`);
    }
  }
  const inTheWay = new Set<File>();
  for (const [key, file] of byPath) {
    for (let slash = key.indexOf('/'); slash !== -1; slash = key.indexOf('/', slash + 1)) {
      const other = byPath.get(key.slice(0, slash));
      if (!other) continue;
      clash(file, other, `need "${other.sitePath}" as a file and as a folder`);
      inTheWay.add(other);
    }
  }
  return [...byPath.values()].filter((file) => !inTheWay.has(file));
}
