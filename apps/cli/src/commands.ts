import type { FlagName, Flags } from './flags.ts';

export interface Invocation {
  /** As many as the command's `operands`, or fewer where those are optional. */
  operands: string[];
  flags: Flags;
}

/** Resolves with the exit code. */
export type Run = (invocation: Invocation) => Promise<number>;

export interface Command {
  /** `<required>` or `[optional]`. */
  operands: string[];
  summary: string;
  flags: FlagName[];
  load(): Promise<{ run: Run }>;
}

export const EXIT = { done: 0, failed: 1, wrongUsage: 2 } as const;

const PROJECT: FlagName[] = ['input', 'output', 'config', 'set'];
const SERVING: FlagName[] = ['port', 'host'];
const VOLUME: FlagName[] = ['quiet', 'verbose'];
const BUILDING: FlagName[] = [...PROJECT, 'drafts', 'strict', 'clean', 'jobs'];

export const COMMANDS: Record<string, Command> = {
  build: {
    operands: ['[dir]'],
    summary: 'Build the site (the default command)',
    flags: [...BUILDING, 'plain', 'queue', 'serve', ...SERVING, 'json', ...VOLUME],
    load: () => import('./commands/build.ts'),
  },
  watch: {
    operands: ['[dir]'],
    summary: 'Build, serve, rebuild on every change, and reload the browser',
    flags: [...BUILDING, ...SERVING, 'no-serve', ...VOLUME],
    load: () => import('./commands/watch.ts'),
  },
  serve: {
    operands: ['[dir]'],
    summary: 'Serve the output as it is',
    flags: [...PROJECT, ...SERVING, 'quiet'],
    load: () => import('./commands/serve.ts'),
  },
  new: {
    operands: ['[dir]'],
    summary: 'Write a starter site',
    flags: ['quiet'],
    load: () => import('./commands/new.ts'),
  },
  check: {
    operands: ['[dir]'],
    summary: 'Check the pipeline file, front matter, layout types and links; leave the output alone',
    flags: [...BUILDING, 'json', ...VOLUME],
    load: () => import('./commands/check.ts'),
  },
  explain: {
    operands: ['<file>', '[dir]'],
    summary: 'Say where an output came from, what it read, and why it was last rebuilt',
    flags: [...PROJECT, 'json'],
    load: () => import('./commands/explain.ts'),
  },
  clean: {
    operands: ['[dir]'],
    summary: 'Remove what ssg wrote, and its cache',
    flags: [...PROJECT, ...VOLUME],
    load: () => import('./commands/clean.ts'),
  },
  import: {
    operands: ['[dir]'],
    summary: 'Write an ssg.yaml for a swingor, Nimatic or IronBeard site',
    flags: ['quiet'],
    load: () => import('./commands/import.ts'),
  },
  worker: {
    operands: [],
    summary: 'Take the jobs of an "ssg build --queue URL"',
    flags: ['queue', 'jobs', ...VOLUME],
    load: () => import('./commands/worker.ts'),
  },
  version: {
    operands: [],
    summary: 'Show the version',
    flags: [],
    load: () => import('./commands/version.ts'),
  },
  help: {
    operands: ['[command]'],
    summary: 'Show help',
    flags: [],
    load: () => import('./commands/help.ts'),
  },
};
