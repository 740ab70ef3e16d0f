import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Arguments, readArguments, USAGE } from './arguments.ts';
import { counted, type Figure } from './figures.ts';
import { eleventyVersion } from './generators/eleventy.ts';
import { hugoVersion } from './generators/hugo.ts';
import { requireGnuTime } from './processes.ts';
import { blog } from './scenarios/blog.ts';
import { photos } from './scenarios/photos.ts';
import { posts } from './scenarios/posts.ts';
import { queue } from './scenarios/queue.ts';
import { scale } from './scenarios/scale.ts';
import { watch } from './scenarios/watch.ts';
import { BenchError, DEFAULTS, progress, type Settings } from './settings.ts';
import { toTable } from './table.ts';

type Scenario = (settings: Settings) => Promise<Figure[]>;

const SCENARIOS: Record<string, Scenario> = { posts, scale, blog, photos, watch, queue };
const WITHOUT_HUGO = ['scale', 'queue'];

function describeMachine({ names, settings }: Arguments): Record<string, string> {
  return {
    processor: os.cpus()[0]?.model ?? os.arch(),
    cores: counted(os.availableParallelism(), 'core'),
    memory: `${(os.totalmem() / 2 ** 30).toFixed(0)} GB`,
    system: `${os.type()} ${os.arch()}`,
    node: `Node ${process.versions.node}`,
    ...(names.some((name) => !WITHOUT_HUGO.includes(name)) && { hugo: `Hugo ${hugoVersion()}` }),
    ...(names.includes('posts') && settings.eleventy && { eleventy: `Eleventy ${eleventyVersion()}` }),
  };
}

async function runScenario(name: string, { settings, keep }: Arguments): Promise<Figure[]> {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `millrace-bench-${name}-`)));
  const remove = (): void => {
    if (!keep) fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  };
  progress(keep ? `${name}, in ${scratch}` : name);
  process.on('exit', remove);
  try {
    return await (SCENARIOS[name] as Scenario)({ ...settings, scratch });
  } finally {
    process.off('exit', remove);
    remove();
  }
}

async function run(args: Arguments): Promise<void> {
  const { names, settings } = args;
  requireGnuTime();
  const machine = describeMachine(args);
  const figures: (Figure & { scenario: string })[] = [];
  const failures: { scenario: string; message: string }[] = [];
  for (const scenario of names) {
    try {
      figures.push(...(await runScenario(scenario, args)).map((figure) => ({ scenario, ...figure })));
    } catch (error) {
      if (!(error instanceof BenchError)) throw error;
      // The other scenarios take minutes, and their figures are still good.
      failures.push({ scenario, message: error.message });
      progress(`${scenario} has no result. ${error.message}`);
      process.exitCode = 1;
    }
  }
  if (args.json) {
    console.log(JSON.stringify({ machine, settings, figures, failures }, null, 2));
  } else if (figures.length > 0) {
    console.log(`\n${toTable(figures)}\n`);
    console.log(`Medians of ${counted(settings.runs, 'run')}. ${Object.values(machine).join(', ')}.`);
    if (settings.folder || settings.posts !== DEFAULTS.posts || settings.photos !== DEFAULTS.photos) {
      console.log(
        `The targets are meant for ${counted(DEFAULTS.posts, 'seeded post')} and ${DEFAULTS.photos} photos.`,
      );
    }
  }
}

// Exiting, unlike dying of the signal, stops the servers and removes the sites.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
}

try {
  const args = readArguments(process.argv.slice(2), Object.keys(SCENARIOS));
  if (args.help) console.log(USAGE);
  else await run(args);
} catch (error) {
  const isUsage = String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS');
  if (!(isUsage || error instanceof BenchError)) throw error;
  progress(`${(error as Error).message}\nSee pnpm bench --help.`);
  process.exitCode = 2;
}
