import path from 'node:path';
import type { SiteFile } from '@millrace/core';
import { isRecord, pathOf } from '@millrace/core';
import type { Host, Step } from '@millrace/core/run';
import { createVinyl, propertiesOf } from '@millrace/core/run';
import { splitFact } from '../cache/reads.ts';
import { decodeValue, encodeValue } from '../cache/values.ts';
import type { MadeFile, Setup } from './messages.ts';

/** Only costly steps, and those that share a task with them, travel. Others may run a program or a site's code, and a worker must never do that for a job. */
export function mayTravel({ traits, definition }: Step): boolean {
  return (traits.costly || !!traits.decoded) && !traits.alwaysRuns && !traits.wholeSite && !definition.end;
}

/** Whether a setup holds what a step read, so that it found the same as it would have locally. */
export function isCarried(key: string, { files, absentFiles }: Setup): boolean {
  const { kind, argument } = splitFact(key);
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
