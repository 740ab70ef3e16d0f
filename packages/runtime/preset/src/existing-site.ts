import fs from 'node:fs';
import path from 'node:path';
import type { Translation } from '@millrace/compat';
import { detachedContexts, Trace } from '@millrace/core/run';
import { asUsageError, namesIn, pipelineFileIn } from '@millrace/project';
import type { SiteOptions } from './toolbox.ts';

/** Reads another generator's site in a folder, outside of a build. */
export async function readExistingSite(dir: string, trace = new Trace()): Promise<Translation | undefined> {
  const context = detachedContexts({ root: fs.realpathSync(dir) })(trace);
  const { translate } = await import('@millrace/compat');
  return translate(context, { environment: process.env }).catch(asUsageError);
}

/** Moves arguments such as `AppConfiguration:Serve=true` into the environment, where swingor has them too. */
export async function withoutSwingorArguments(args: string[]): Promise<string[]> {
  if (!args.some((word) => /^-{0,2}AppConfiguration:/i.test(word))) return args;
  const taken = await import('@millrace/compat')
    .then(({ takeSwingorArguments }) => takeSwingorArguments(args, process.env))
    .catch(asUsageError);
  Object.assign(process.env, taken.variables);
  return taken.args;
}

/** The builds that make a site, and a folder that it asks to have served. Only swingor's have more than one. */
export async function planBuilds(options: SiteOptions): Promise<{ builds: SiteOptions[]; serve?: string }> {
  const { dir = '.', set = [] } = options;
  const names = options.config || options.input ? [] : namesIn(dir);
  const mayBeSwingor = names.some((name) => /^appsettings\.json$/i.test(name)) && !pipelineFileIn(dir);
  // The build itself reports a fault in the settings.
  const site = mayBeSwingor && (await readExistingSite(dir).catch(() => undefined));
  if (!site) return { builds: [options] };
  const isChosen = options.output || set.some((each) => /^(?:output|site\.swingorOutput)=/.test(each));
  const outputs = site.parts.map(({ output }) => [...set, `site.swingorOutput=${output}`]);
  const clean = options.clean || site.clean;
  return {
    builds: (isChosen || outputs.length === 1 ? [set] : outputs).map((set) => ({ ...options, set, clean })),
    serve: site.serve && path.resolve(fs.realpathSync(dir), site.serve),
  };
}
