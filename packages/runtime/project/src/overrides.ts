import { isRecord, orUndefined } from '@millrace/core';
import { pipelineFileSchema } from './pipeline-file.ts';
import { type KeyPath, UsageError } from './project.ts';

/** A value from outside the pipeline file. */
export interface Override {
  keys: string[];
  value: unknown;
  /** The flag or variable, for messages. */
  from: string;
}

const TOP_KEYS = Object.keys(pipelineFileSchema.entries);

function typedValue(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  if (text !== '' && String(Number(text)) === text && Number.isFinite(Number(text))) return Number(text);
  return (/^[[{]/.test(text) && orUndefined(() => JSON.parse(text))) || text;
}

const loosely = (key: string): string => key.toLowerCase().replaceAll('_', '');

/** `SSG_SITE__URL` is `site.url`. Variables that name no key of the file are someone else's. */
export function overridesFromEnvironment(env: NodeJS.ProcessEnv): Override[] {
  return Object.keys(env)
    .filter((name) => name.startsWith('SSG_') && env[name] !== '')
    .sort()
    .flatMap((name) => {
      const [first = '', ...rest] = name.slice('SSG_'.length).toLowerCase().split('__');
      const top = TOP_KEYS.find((key) => loosely(key) === loosely(first));
      return top ? [{ keys: [top, ...rest], value: typedValue(env[name] as string), from: name }] : [];
    });
}

export function overrideFromFlag(assignment: string): Override {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
  if (!key || value === undefined) {
    throw new UsageError({
      message: `--set ${assignment} gives no key and value.`,
      remedy: 'Write it as --set site.url=https://example.org/.',
    });
  }
  return { keys: key.trim().split('.'), value: typedValue(value), from: `--set ${key}` };
}

function withValue(holder: unknown, keys: string[], override: Override): unknown {
  const [key, ...rest] = keys;
  if (key === undefined) return override.value;
  if (Array.isArray(holder)) {
    if (/^\d+$/.test(key) && Number(key) < holder.length) {
      return holder.with(Number(key), withValue(holder[Number(key)], rest, override));
    }
    throw new UsageError({
      message: `${override.from}: "${key}" is not a place in that list.`,
      remedy: `Give a number from 0 to ${holder.length - 1}.`,
    });
  }
  // A step that is written as a bare name gains options this way.
  const values = isRecord(holder) ? holder : {};
  const known = Object.keys(values).find((name) => loosely(name) === loosely(key));
  const name = Object.hasOwn(values, key) ? key : (known ?? key);
  return { ...values, [name]: withValue(known && values[name], rest, override) };
}

export function applyOverrides(values: unknown, overrides: Override[]): Record<string, unknown> {
  const result = overrides.reduce((holder, override) => withValue(holder, override.keys, override), values);
  return result as Record<string, unknown>;
}

/** The override that a value came from, if any. */
export function overrideAt(overrides: Override[], at: KeyPath): Override | undefined {
  const isOnPath = (key: string, index: number): boolean =>
    loosely(key) === loosely(String(at[index] ?? key));
  return overrides.findLast(({ keys }) => at.length > 0 && keys.every(isOnPath));
}
