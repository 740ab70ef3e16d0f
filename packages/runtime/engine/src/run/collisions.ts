import { foldedPath } from '@millrace/core';
import { clashOf, compareRecords, ownerOf, rules } from '@millrace/core/run';
import type { Job } from './job.ts';
import type { Item } from './runner.ts';

const MAX_NAME_BYTES = 255;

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
export function withoutCollisions<File extends Item>(files: File[], { report, project }: Job): File[] {
  const isForgiven = project.collisions === 'warn';
  const clash = (kept: File, lost: File, fault?: string): void => {
    const [first, second] = [kept, lost].sort(compareRecords) as [File, File];
    const error = clashOf(first, second, rules.howToMove, fault);
    const message = `${error.message.slice(0, -1)}, so ${ownerOf(lost)} is left out.`;
    report.add([isForgiven ? { ...error, severity: 'warning', message } : error]);
  };
  const byPath = new Map<string, File>();
  for (const file of isForgiven ? files.toSorted(byClaim) : files) {
    const path = file.sitePath;
    const key = foldedPath(path);
    const other = byPath.get(key);
    const fault = pathFault(path);
    if (fault) {
      const remedy = 'Check the address that it asks for, and the steps that rename it.';
      report.add([{ severity: 'error', file: file.origin.source, message: `"${path}" ${fault}.`, remedy }]);
    } else if (!other) {
      byPath.set(key, file);
    } else {
      const isTwin = other.sitePath === path && other.origin.source === file.origin.source;
      if (!isTwin || other.digest('contents') !== file.digest('contents')) clash(other, file);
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
