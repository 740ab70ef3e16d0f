import fs from 'node:fs';
import path from 'node:path';
import type { Translation } from '@millrace/compat';
import { isSiteError } from '@millrace/core';
import { createStep, Disk, readClock, TaskContext, Trace, toSiteSettings } from '@millrace/core/run';
import { UsageError } from '@millrace/engine';
import { EXIT, type Invocation, type Run } from './commands.ts';

const asUsageError = (error: unknown): never => {
  throw isSiteError(error) ? new UsageError(error.problems) : error;
};

export const isPipelineFile = (name: string): boolean => /^ssg\.(?:ya?ml|json|config\.m?[jt]s)$/i.test(name);

export function namesIn(folder: string): string[] {
  return fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? fs.readdirSync(folder) : [];
}

/** Reads the swingor, Nimatic or IronBeard site in a folder, outside of a build. */
export async function readExistingSite(
  folder: string,
  trace = new Trace(),
): Promise<Translation | undefined> {
  const root = fs.realpathSync(folder);
  const host = { root, input: '', output: '', site: toSiteSettings({}), data: {}, drafts: false };
  const context = new TaskContext(
    createStep({ name: 'ssg' }),
    { ...host, clock: readClock(), disk: new Disk(root) },
    trace,
  );
  const { translate } = await import('@millrace/compat');
  return translate(context, { environment: process.env }).catch(asUsageError);
}

/** Moves arguments such as `AppConfiguration:Serve=true` into the environment, where swingor has them too. */
export async function withoutSwingorArguments(args: string[]): Promise<string[]> {
  if (!args.some((word) => /^-{0,2}AppConfiguration:/i.test(word))) return args;
  const { takeSwingorArguments } = await import('@millrace/compat');
  try {
    const taken = takeSwingorArguments(args, process.env);
    Object.assign(process.env, taken.variables);
    return taken.args;
  } catch (error) {
    return asUsageError(error);
  }
}

/** Runs `ssg build`. In a swingor folder it honours `Clean` and `Serve`, and builds each of several outputs. */
export async function buildExistingSite(build: Run, { operands, flags }: Invocation): Promise<number> {
  const folder = operands[0] ?? '.';
  const names = flags.config || flags.input ? [] : namesIn(folder);
  const mayBeSwingor = names.some((name) => /^appsettings\.json$/i.test(name)) && !names.some(isPipelineFile);
  // The build reports a fault in the settings, in the form that its flags ask for.
  const site = mayBeSwingor ? await readExistingSite(folder).catch(() => undefined) : undefined;
  if (!site) return build({ operands, flags });

  const { set = [] } = flags;
  const isOneOutput =
    site.parts.length === 1 ||
    flags.output ||
    set.some((each) => /^(?:output|site\.swingorOutput)=/.test(each));
  const choices = isOneOutput
    ? [set]
    : site.parts.map(({ output }) => [...set, `site.swingorOutput=${output}`]);
  for (const choice of choices) {
    const code = await build({
      operands,
      flags: { ...flags, set: choice, serve: false, clean: flags.clean || site.clean },
    });
    if (code !== EXIT.done) return code;
  }
  if (!flags.serve && site.serve === undefined) return EXIT.done;
  const output = flags.output ?? (site.serve && path.resolve(fs.realpathSync(folder), site.serve));
  return (await import('./commands/serve.ts')).run({ operands, flags: { ...flags, output } });
}
