import type { Diagnostic } from '@millrace/core';
import { compareRecords, rules } from '@millrace/core/run';
import type { Item } from './runner.ts';

const MAX_NAME_BYTES = 255;

const describe = ({ origin }: Item): string => (origin.madeBy ? `the ${origin.madeBy} step` : origin.source);

/** How Windows and macOS would see a path. */
const folded = (path: string): string => path.normalize().toLowerCase();

function clash(one: Item, other: Item, what: string, remedy = rules.howToMove): Diagnostic {
  const [first, second] = [one, other].sort(compareRecords) as [Item, Item];
  return {
    severity: 'error',
    file: [first, second].find(({ origin }) => !origin.madeBy)?.origin.source,
    message: `${describe(first)} and ${describe(second)} ${what}.`.replace(/^the /, 'The '),
    remedy,
  };
}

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
): File[] {
  const byPath = new Map<string, File>();
  for (const file of files) {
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
      report([clash(other, file, `become "${names}", which are one file on Windows and macOS`)]);
    } else if (
      other.origin.source !== file.origin.source ||
      other.digest('contents') !== file.digest('contents')
    ) {
      report([clash(other, file, `both become "${path}"`)]);
    }
  }
  for (const [key, file] of byPath) {
    for (let slash = key.indexOf('/'); slash !== -1; slash = key.indexOf('/', slash + 1)) {
      const other = byPath.get(key.slice(0, slash));
      if (other) report([clash(other, file, `need "${other.sitePath}" as a file and as a folder`)]);
    }
  }
  return [...byPath.values()];
}
