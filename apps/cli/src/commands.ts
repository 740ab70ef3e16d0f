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
const VOLUME: FlagName[] = ['quiet', 'verbose'];
const BUILDING: FlagName[] = [...PROJECT, 'drafts', 'strict', 'clean', 'jobs'];

export const COMMANDS: Record<string, Command> = {
  build: {
    operands: ['[dir]'],
    summary: 'Build the site (the default command)',
    flags: [...BUILDING, 'plain', 'json', ...VOLUME],
    load: () => import('./commands/build.ts'),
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
