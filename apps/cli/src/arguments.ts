import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { closestMatch, suggest } from '@millrace/core';
import { type BuildOptions, UsageError } from '@millrace/engine';
import { COMMANDS, type Command, type Invocation } from './commands.ts';
import { FLAGS, type Flag, type FlagName, type Flags } from './flags.ts';

const flagTable: Record<string, Flag> = FLAGS;

function refuse(message: string, remedy: string): never {
  throw new UsageError({ message, remedy });
}

/** The first word is a command, or else the folder to build. */
function takeCommand(words: string[]): string {
  const [first] = words;
  if (first === undefined) return 'build';
  if (Object.hasOwn(COMMANDS, first)) return words.shift() as string;
  if (fs.existsSync(first) || /[/\\]/.test(first)) return 'build';
  return refuse(`"${first}" is neither a command nor a folder.`, suggest(first, Object.keys(COMMANDS)));
}

export function parseArguments(args: string[]): Invocation & { command: Command } {
  const options = Object.fromEntries(
    Object.entries(flagTable).map(([name, { short, value, isRepeatable }]) => [
      name,
      {
        type: value ? ('string' as const) : ('boolean' as const),
        multiple: !!isRepeatable,
        ...(short && { short }),
      },
    ]),
  );
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const flags = values as Flags;
  if (flags.version) return { command: COMMANDS.version as Command, operands: [], flags: {} };
  if (flags.help) return { command: COMMANDS.help as Command, operands: positionals.slice(0, 1), flags: {} };
  // Any other message would quote it, password and all.
  if (positionals.some((word) => /^rediss?:\/\//i.test(word))) {
    refuse('The URL of a queue needs its flag.', 'Write --queue URL.');
  }
  const name = takeCommand(positionals);
  const command = COMMANDS[name] as Command;
  const help = `See "ssg help ${name}".`;
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!command.flags.includes(token.name as FlagName)) {
      const likely = closestMatch(token.name, command.flags);
      refuse(`"ssg ${name}" has no flag ${token.rawName}.`, likely ? `Did you mean --${likely}?` : help);
    }
    const wanted = flagTable[token.name]?.value;
    const isMissing = !token.value || (!token.inlineValue && /^--?[a-z]/.test(token.value));
    if (wanted && isMissing) refuse(`${token.rawName} needs a value.`, `Write ${token.rawName} ${wanted}.`);
    if (!wanted && token.value !== undefined)
      refuse(`${token.rawName} takes no value.`, 'Give it alone, or leave it out.');
  }
  const lacking = command.operands[positionals.length];
  if (lacking?.startsWith('<')) refuse(`"ssg ${name}" needs ${lacking}.`, help);
  if (positionals.length > command.operands.length)
    refuse(`"ssg ${name}" cannot use "${positionals.at(-1)}".`, help);
  return { command, operands: positionals, flags };
}

export function wholeNumber(
  flags: Flags,
  name: 'jobs' | 'port',
  least: number,
  most: number,
): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  return refuse(`--${name} cannot be "${text}".`, `Give a whole number from ${least} to ${most}.`);
}

export function buildOptionsOf(dir: string | undefined, flags: Flags): BuildOptions {
  const { input, output, config, set, drafts, strict, clean, plain } = flags;
  return {
    dir,
    input,
    output,
    config,
    set,
    drafts,
    strict,
    clean,
    plain,
    jobs: wholeNumber(flags, 'jobs', 1, 1024),
  };
}
