import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Arguments, readArguments, USAGE } from './arguments.ts';
import { BenchError } from './bench-error.ts';
import { counted, type Figure } from './figures.ts';
import { hugoAt } from './generators/hugo.ts';
import { baselineAt } from './generators/millrace.ts';
import { readCorpus } from './inputs/corpus.ts';
import { requireGnuTime } from './processes.ts';
import { bare } from './scenarios/bare.ts';
import { blog } from './scenarios/blog.ts';
import { cache } from './scenarios/cache.ts';
import { endurance, enduranceBare } from './scenarios/endurance.ts';
import { moved } from './scenarios/moved.ts';
import { photos } from './scenarios/photos.ts';
import { portfolio } from './scenarios/portfolio.ts';
import { medium, posts, small } from './scenarios/posts.ts';
import { queue } from './scenarios/queue.ts';
import { scale } from './scenarios/scale.ts';
import { watch } from './scenarios/watch.ts';
import { DEFAULTS, progress, type Settings } from './settings.ts';
import { toTable } from './table.ts';

type Scenario = (settings: Settings) => Promise<Figure[]>;

const SCENARIOS: Record<string, Scenario> = {
  posts,
  medium,
  small,
  bare,
  cache,
  scale,
  endurance,
  'endurance-bare': enduranceBare,
  blog,
  photos,
  portfolio,
  watch,
  queue,
  moved,
};
const WITH_HUGO = ['posts', 'medium', 'small', 'blog', 'photos', 'watch'];

function describeMachine(): Record<string, string> {
  return {
    processor: os.cpus()[0]?.model ?? os.arch(),
    cores: counted(os.availableParallelism(), 'core'),
    memory: `${(os.totalmem() / 2 ** 30).toFixed(0)} GB`,
    system: `${os.type()} ${os.arch()}`,
    node: `Node ${process.versions.node}`,
  };
}

/** All sites stay until the very end, since deleting many files slows the disk for some time. */
function makeScratch(keep?: boolean): string {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'millrace-bench-')));
  if (keep) progress(`The sites are in ${scratch}.`);
  else process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  return scratch;
}

async function run(args: Arguments): Promise<void> {
  const { names, counts, folders, baseline, sites, programs } = args;
  requireGnuTime();
  const machine = describeMachine();
  const settings = {
    ...counts,
    sites,
    programs,
    corpora: folders.map(readCorpus),
    hugos: names.some((name) => WITH_HUGO.includes(name)) ? args.hugos.map(hugoAt) : [],
    baselines: baseline ? [baselineAt(baseline)] : [],
  };
  const input = settings.corpora.map(
    ({ name, originals }) => `${name} (${counted(originals.length, 'post')})`,
  );
  const root = makeScratch(args.keep);
  const figures: (Figure & { scenario: string })[] = [];
  const failures: { scenario: string; message: string }[] = [];
  for (const scenario of names) {
    try {
      progress(scenario);
      const scratch = path.join(root, scenario);
      fs.mkdirSync(scratch);
      const found = await (SCENARIOS[scenario] as Scenario)({ ...settings, scratch });
      figures.push(...found.map((figure) => ({ scenario, ...figure })));
    } catch (error) {
      if (!(error instanceof BenchError)) throw error;
      // The other scenarios take minutes, and their figures are still good.
      failures.push({ scenario, message: error.message });
      progress(`${scenario} has no result. ${error.message}`);
      process.exitCode = 1;
    }
  }
  if (args.json) {
    console.log(JSON.stringify({ machine, settings: counts, input, baseline, figures, failures }, null, 2));
  } else if (figures.length > 0) {
    console.log(`\n${toTable(figures)}\n`);
    console.log(`Medians of ${counted(settings.runs, 'run')}. ${Object.values(machine).join(', ')}.`);
    if (names.every((name) => name === 'moved')) return;
    console.log(`Posts: ${input.join(', ') || 'generated'}.${baseline ? ` Baseline: ${baseline}.` : ''}`);
    if (
      input.length === 0 ||
      (['size', 'photos', 'edits'] as const).some((key) => counts[key] !== DEFAULTS[key])
    ) {
      console.log('The targets are meant for real posts, at the default sizes.');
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
