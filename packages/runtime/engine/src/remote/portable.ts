import type { Step } from '@millrace/core/run';
import { splitFact } from '../cache/reads.ts';
import type { Setup } from './messages.ts';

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
