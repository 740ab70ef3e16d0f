import path from 'node:path';
import { basePathOf, type Diagnostic, formatProblem } from '@millrace/core';
import { type Outcome, type Rebuilder, type Round, rebuildOnChange, serve } from '@millrace/dev-server';
import { type BuildResult, isIgnoredName, lastDefaultOutput, rootOf } from '@millrace/engine';
import { codeFrame } from './problems/code-frame.ts';
import type { Address } from './serve.ts';
import type { SiteOptions } from './toolbox.ts';

/** The browser shows no more errors than this. */
const MOST_FRAMES = 50;

/** One build of a watched site, with what is news about it. */
export interface Rebuild extends Pick<Round, 'kind' | 'changed'> {
  /** After a change, `ms` is what the writer waited: up to the reload. */
  result: BuildResult;
  newWarnings: Diagnostic[];
  newNotes: string[];
  /** Whether the errors, or the lack of them, are as before. */
  hasSameErrors: boolean;
}

export interface WatchOptions {
  /** Without one, nothing is served. */
  address?: Address;
  ignore(file: string): boolean;
  build(options: SiteOptions, kind: Round['kind']): Promise<BuildResult>;
  onBuilt(rebuild: Rebuild, url: string | undefined): void;
  /** The first build is over, and its sources are watched. */
  onReady(url: string | undefined): void;
  onError(error: unknown): void;
}

/** Names each warning without its line, which moves whenever the writer adds a paragraph above it. */
function keysOf(warnings: Diagnostic[]): string[] {
  const counts = new Map<string, number>();
  return warnings.map(({ file, message }) => {
    const key = `${file}\n${message}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return `${key}\n${counts.get(key)}`;
  });
}

/** Makes a function that compares each result with the earlier ones. */
function newsFinder(): (result: BuildResult) => Omit<Rebuild, 'kind' | 'changed'> {
  const seen = { warnings: new Set<string>(), notes: new Set<string>(), errors: '' };
  return (result) => {
    const keys = keysOf(result.warnings);
    const errors = result.errors.map(formatProblem).join('\n');
    const newWarnings = result.warnings.filter(
      (_warning, index) => !seen.warnings.has(keys[index] as string),
    );
    const newNotes = result.notes.filter((note) => result.ok && !seen.notes.has(note));
    const hasSameErrors = errors === seen.errors;
    // A failed build has not come to all its warnings, so it forgets none.
    seen.warnings = new Set(result.ok ? keys : [...seen.warnings, ...keys]);
    seen.notes = new Set([...seen.notes, ...newNotes]);
    seen.errors = errors;
    return { result, newWarnings, newNotes, hasSameErrors };
  };
}

async function buildRound(round: Round, given: SiteOptions, { build }: WatchOptions): Promise<BuildResult> {
  const { kind, changed, signal } = round;
  const start = performance.now();
  let waited: number | undefined;
  const options: SiteOptions = {
    ...given,
    clean: given.clean && kind === 'first',
    lag: round.mayLag,
    changed,
    signal,
    onLoaded: ({ output, site }) => round.willWrite({ folder: output, basePath: basePathOf(site.url) }),
    onCommit(paths) {
      if (kind === 'change') waited = performance.now() - start;
      return round.didWrite(paths);
    },
  };
  const result = await build(options, kind);
  return { ...result, ms: waited ?? result.ms };
}

function outcomeOf({ ok, errors, lagging, watched }: BuildResult, root: string): Outcome {
  const faulty = errors.flatMap(({ file }) => (file ? path.resolve(root, file) : []));
  return {
    errors: errors.map((error, index) => ({
      ...error,
      frame: index < MOST_FRAMES ? codeFrame(error, root) : undefined,
    })),
    lagging,
    // A failed build has not read all that it would, so the cure may come from anywhere in the project.
    watched: ok ? watched : () => [root, ...watched(), ...faulty],
  };
}

/** Builds now and after every change, and keeps the pages that are open in a browser up to date. */
export async function watchSite(
  options: SiteOptions,
  given: WatchOptions,
): Promise<Pick<Rebuilder, 'close'>> {
  const root = rootOf(options);
  const folder = options.output ?? lastDefaultOutput(root);
  const server = given.address && (await serve({ ...given.address, folder, liveReload: true }));
  const newsOf = newsFinder();
  let isClosed = false;
  const loop = rebuildOnChange({
    server,
    roots: [path.join(root, '*')],
    ignore: (file) => isIgnoredName(path.basename(file)) || given.ignore(file),
    onError: given.onError,
    async build(round) {
      const result = await buildRound(round, options, given);
      // What an earlier run left there is the last good site, even if this build could not start.
      if (round.kind === 'first' && result.output)
        server?.update({ folder: result.output, basePath: basePathOf(result.siteUrl) });
      given.onBuilt({ kind: round.kind, changed: round.changed, ...newsOf(result) }, server?.url);
      return outcomeOf(result, root);
    },
  });
  loop.ready.then(() => isClosed || given.onReady(server?.url));
  return {
    async close() {
      isClosed = true;
      await Promise.all([loop.close(), server?.close()]);
    },
  };
}
