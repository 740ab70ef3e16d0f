import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { closestMatch, suggest } from '@millrace/core';
import { UsageError } from '@millrace/engine';
import type { Address } from '@millrace/preset';
import { COMMANDS, type Command, type Invocation } from './commands.ts';
import { FLAGS, type Flag, type FlagName, type Flags } from './flags.ts';

const flagTable: Record<string, Flag> = FLAGS;

export function refuse(message: string, remedy: string): never {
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

export function parseArguments(args: string[]): Invocation & { name: string } {
  const options = Object.fromEntries(
    Object.entries(flagTable).map(([name, { short, value, isRepeatable: multiple = false }]) => [
      name,
      { type: value ? 'string' : 'boolean', multiple, ...(short && { short }) } as const,
    ]),
  );
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const flags = values as Flags;
  if (flags.version) return { name: 'version', operands: [], flags: {}, site: {} };
  if (flags.help) return { name: 'help', operands: positionals, flags: {}, site: {} };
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
  const dir = positionals[command.operands.indexOf('[dir]')];
  // Flags have the names of the options. `from` lets a site's code import this package and what it brings.
  const site = { ...flags, dir, jobs: wholeNumber(flags, 'jobs', 1, 1024), from: import.meta.url };
  return { name, operands: positionals, flags, site };
}

function wholeNumber(flags: Flags, name: 'jobs' | 'port', least: number, most: number): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  return refuse(`--${name} cannot be "${text}".`, `Give a whole number from ${least} to ${most}.`);
}

export function addressOf(flags: Flags): Address {
  return { host: flags.host, port: wholeNumber(flags, 'port', 0, 65_535) };
}
