import type { BuildResult } from '@millrace/engine';
import type { SiteOptions } from '@millrace/preset';
import type { FlagName, Flags } from './flags.ts';

export interface Invocation {
  /** As many as the command's `operands`, or fewer where those are optional. */
  operands: string[];
  flags: Flags;
  /** What they say about the site. */
  site: SiteOptions;
}

/** What `commands/<name>.ts` exports as `run`. It resolves with the exit code, or with nothing for success. */
export type Run = (invocation: Invocation) => Promise<unknown>;

export interface Command {
  /** `<required>` or `[optional]`. */
  operands: string[];
  summary: string;
  flags: FlagName[];
}

export function exitCodeOf({ ok, isUsageError }: Pick<BuildResult, 'ok' | 'isUsageError'>): number {
  return ok ? 0 : isUsageError ? 2 : 1;
}

const PROJECT: FlagName[] = ['input', 'output', 'config', 'set'];
const SERVING: FlagName[] = ['port', 'host'];
const VOLUME: FlagName[] = ['quiet', 'verbose'];
const BUILDING: FlagName[] = [...PROJECT, 'drafts', 'strict', 'clean', 'jobs'];

export const COMMANDS: Record<string, Command> = {
  build: {
    operands: ['[dir]'],
    summary: 'Build the site (the default command)',
    flags: [...BUILDING, 'plain', 'queue', 'serve', ...SERVING, 'json', ...VOLUME],
  },
  watch: {
    operands: ['[dir]'],
    summary: 'Build, serve, rebuild on every change, and reload the browser',
    flags: [...BUILDING, ...SERVING, 'no-serve', ...VOLUME],
  },
  serve: {
    operands: ['[dir]'],
    summary: 'Serve the output as it is',
    flags: [...PROJECT, ...SERVING, 'quiet'],
  },
  new: { operands: ['[dir]'], summary: 'Write a starter site', flags: ['portfolio', 'quiet'] },
  check: {
    operands: ['[dir]'],
    summary: 'Check the pipeline file, front matter, layout types and links; leave the output alone',
    flags: [...BUILDING, 'against', 'json', ...VOLUME],
  },
  explain: {
    operands: ['<file>', '[dir]'],
    summary: 'Say where an output came from, what it read, and why it was last rebuilt',
    flags: [...PROJECT, 'json'],
  },
  clean: {
    operands: ['[dir]'],
    summary: 'Remove what ssg wrote, and its cache',
    flags: [...PROJECT, ...VOLUME],
  },
  import: {
    operands: ['[dir]'],
    summary: "Write an ssg.yaml for a bare folder, or another generator's site",
    flags: ['quiet'],
  },
  worker: {
    operands: [],
    summary: 'Take the jobs of an "ssg build --queue URL"',
    flags: ['queue', 'jobs', ...VOLUME],
  },
  version: { operands: [], summary: 'Show the version', flags: [] },
  help: { operands: ['[command]'], summary: 'Show help', flags: [] },
};
