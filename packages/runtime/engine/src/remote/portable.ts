import path from 'node:path';
import type { SiteFile } from '@millrace/core';
import { isRecord, pathOf, withoutExtension } from '@millrace/core';
import type { Host, Step } from '@millrace/core/run';
import { createVinyl, propertiesOf } from '@millrace/core/run';
import { splitFact } from '../cache/reads.ts';
import { decodeValue, encodeValue } from '../cache/values.ts';
import type { MadeFile, Setup } from './messages.ts';

/** Only costly steps, and those that share a task with them, travel. Others may run a program or a site's code, and a worker must never do that for a job. */
export function mayTravel({ traits, definition }: Step): boolean {
  return (traits.costly || !!traits.decoded) && !traits.alwaysRuns && !traits.wholeSite && !definition.end;
}

/** A step may look for files that go with a source by their name, and mostly finds none. */
export const stemsOf = (source: string): string[] => [source, withoutExtension(source)];

/** Whether a setup and a job hold what a step read, so that it found the same as it would have locally. */
export function isCarried(key: string, { files, absentFiles }: Setup, source?: string): boolean {
  const { kind, argument } = splitFact(key);
  if (kind === 'named') return source !== undefined && stemsOf(source).includes(argument);
  if (kind === 'file') return files.includes(argument) || absentFiles.includes(argument);
  if (kind === 'clock') return ['year', 'day', 'exact'].includes(argument);
  return kind === 'site' || kind === 'drafts' || kind === 'always';
}

/** Undefined for a file that cannot travel. */
export function toMessage(file: SiteFile): MadeFile | undefined {
  const properties = encodeValue(propertiesOf(file));
  if (!properties || file.body) return undefined;
  return { origin: file.origin, path: pathOf(file), taken: file.taken === true, properties };
}

export function fromMessage(sent: MadeFile, contents: Buffer | undefined, { root, input }: Host): SiteFile {
  if (!contents) throw new Error(`"${sent.path}" has no contents`);
  const base = path.resolve(root, input);
  const file = createVinyl({ cwd: root, base, path: path.join(base, sent.path), contents });
  const properties = decodeValue<unknown>(sent.properties);
  const isOwn = (name: string): boolean => !(name in file) && !['origin', 'taken', 'body'].includes(name);
  if (!isRecord(properties) || !isRecord(properties.data) || !Object.keys(properties).every(isOwn))
    throw new Error(`the properties of "${sent.path}" have the wrong shape`);
  return Object.assign(file, properties, { origin: sent.origin, taken: sent.taken || undefined });
}
