import fs from 'node:fs';
import nativePath from 'node:path';
import { firstOf, foldedPath, folderOf, usablePath, windowsPath } from '@millrace/core';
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

const tellsCaseApart = (folder: string): boolean =>
  !fs.existsSync(nativePath.join(folder, '..', nativePath.basename(folder).toUpperCase()));

/** Reports outputs that could not all be written, on any system, and returns each path's one file. */
export function withoutCollisions<File extends Item>(
  files: File[],
  { report, project, staging }: Job,
): File[] {
  const isForgiven = project.collisions === 'warn';
  const clash = (kept: File, lost: File, fault?: string): void => {
    const [first, second] = [kept, lost].sort(compareRecords) as [File, File];
    const error = clashOf(first, second, rules.howToMove, fault);
    const message = `${error.message.slice(0, -1)}, so ${ownerOf(lost)} is left out.`;
    report.add([isForgiven ? { ...error, severity: 'warning', message } : error]);
  };
  const byPath = new Map<string, File>();
  const inOtherCase = new Map<string, File>();
  for (const file of isForgiven ? files.toSorted(byClaim) : files) {
    const path = file.sitePath;
    const key = foldedPath(usablePath(path));
    const other = inOtherCase.get(path) ?? byPath.get(key);
    const fault = pathFault(path);
    if (fault) {
      const remedy = 'Check the address that it asks for, and the steps that rename it.';
      report.add([{ severity: 'error', file: file.origin.source, message: `"${path}" ${fault}.`, remedy }]);
    } else if (!other) {
      byPath.set(key, file);
    } else if (isForgiven && other.sitePath.normalize() !== path.normalize() && tellsCaseApart(staging)) {
      inOtherCase.set(path, file);
      report.add([{ ...clashOf(other, file, rules.howToMove), severity: 'warning' }]);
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
  return [...byPath.values(), ...inOtherCase.values()].filter((file) => !inTheWay.has(file));
}

/** Reports folders that Windows and macOS would merge, and names that Windows cannot hold. */
export function checkNames(files: Item[], { report, project }: Job): void {
  const folders = new Map<string, { folder: string; file: Item }>();
  const seen = new Set(['']);
  for (const file of files) {
    for (let folder = folderOf(file.sitePath); !seen.has(folder); folder = folderOf(folder)) {
      seen.add(folder);
      const other = folders.get(foldedPath(folder));
      if (!other) folders.set(foldedPath(folder), { folder, file });
      else if (folderOf(other.folder) === folderOf(folder)) {
        const [first, second] = [other.file, file].sort(compareRecords) as [Item, Item];
        const names = [other.folder, folder].sort().join('" and "');
        const error = clashOf(
          first,
          second,
          rules.howToMove,
          `lie in the folders "${names}", which Windows and macOS would merge`,
        );
        // A folder that a step names is not the writer's mistake.
        const isForgiven = project.collisions === 'warn' || first.origin.madeBy || second.origin.madeBy;
        report.add([isForgiven ? { ...error, severity: 'warning' } : error]);
      }
    }
  }
  const odd = files.filter(({ sitePath }) => windowsPath(sitePath) !== sitePath).sort(compareRecords);
  if (!odd[0]) return;
  const changes = odd.map(({ sitePath }) => `${sitePath} as ${windowsPath(sitePath)}`);
  report.add([
    {
      severity: 'warning',
      file: odd[0].origin.madeBy ? undefined : odd[0].origin.source,
      message: `Windows cannot hold some names, so a build there publishes ${firstOf(changes, 3)}.`,
      remedy: 'For the same addresses everywhere, choose other names.',
    },
  ]);
}
