import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, joinPath, type Origin } from '@millrace/core';
import { isEditorTemporary, toDiagnostics } from '@millrace/core/host';
import { stampOf } from '../cache/stamps.ts';
import type { Pipeline, Plan } from '../plan/plan.ts';
import { isWithin, realPathOf } from '../project/guards.ts';
import { type Project, STATE_FOLDER } from '../project/project.ts';

/** A file of a pipeline's input. */
export interface Source {
  readonly origin: Origin;
  /** Absolute. */
  readonly file: string;
  readonly size: number;
  /** Undefined when the file changed too recently for its times to be trusted. */
  readonly stamp: string | undefined;
}

const PUBLISHED_DOTFILES = new Set(['.well-known', '.htaccess', '.nojekyll']);

/** Names that are never input, wherever they are. */
export function isIgnoredName(name: string): boolean {
  return name[0] === '.' ? !PUBLISHED_DOTFILES.has(name) : name === 'node_modules' || isEditorTemporary(name);
}

class Walk {
  readonly sources: Source[] = [];
  readonly #realInput: string;

  constructor(
    readonly project: Project,
    readonly input: string,
    /** Real paths: outputs and state, in which nothing is input. */
    readonly closed: string[],
    /** Real paths: layouts, modules and the inputs of other pipelines. */
    readonly skipped: Set<string>,
    readonly report: (diagnostics: Diagnostic[]) => void,
  ) {
    this.#realInput = realPathOf(path.resolve(project.root, input));
    this.#folder('', [this.#realInput]);
  }

  #warn(relative: string, message: string, remedy: string): undefined {
    this.report([{ severity: 'warning', file: joinPath(this.input, relative), message, remedy }]);
    return undefined;
  }

  #follow(link: string, relative: string, trail: string[]): string | undefined {
    if (!fs.existsSync(link)) return this.#warn(relative, 'This link leads nowhere.', 'Mend or remove it.');
    const real = fs.realpathSync.native(link);
    if (trail.some((folder) => isWithin(folder, real))) {
      return this.#warn(
        relative,
        'This link leads to a folder that holds it, so it is not followed.',
        'Remove it.',
      );
    }
    if (this.closed.some((folder) => isWithin(real, folder))) return undefined;
    const home = [this.#realInput, this.project.root].find((folder) => isWithin(real, folder));
    const isHidden = (name: string): boolean => name[0] === '.' && isIgnoredName(name);
    const isSecret =
      home && !real.includes('node_modules') && path.relative(home, real).split(path.sep).some(isHidden);
    if (this.project.followLinks || (home && !isSecret)) return real;
    const where = home ? 'to a hidden file' : 'outside the site';
    return this.#warn(
      relative,
      `This link leads ${where}, so it is not published.`,
      'Set "followLinks: true" to allow it.',
    );
  }

  #entry(entry: fs.Dirent, relative: string, trail: string[]): void {
    const here = trail.at(-1) + path.sep + entry.name;
    if (this.skipped.has(here)) return;
    const real = entry.isSymbolicLink() ? this.#follow(here, relative, trail) : here;
    if (!real) return;
    const stats = fs.statSync(real, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      if (!this.closed.includes(real)) this.#folder(relative, [...trail, real]);
    } else if (stats?.isFile()) {
      const origin = { source: joinPath(this.input, relative), relative };
      const isLoader =
        /\.[cm]?[jt]s$/.test(relative) && origin.source.startsWith(`${this.project.dataFolder}/`);
      if (!isLoader) this.sources.push({ origin, file: real, size: stats.size, stamp: stampOf(stats) });
    } else if (!stats && entry.name.includes('\uFFFD')) {
      this.#warn(relative, 'This name is not UTF-8, so the file cannot be read.', 'Rename it.');
    }
  }

  #folder(folder: string, trail: string[]): void {
    let relative = folder;
    try {
      for (const entry of fs.readdirSync(trail.at(-1) as string, { withFileTypes: true })) {
        relative = joinPath(folder, entry.name);
        if (!isIgnoredName(entry.name)) this.#entry(entry, relative, trail);
      }
    } catch (error) {
      this.report(toDiagnostics(error, { file: joinPath(this.input, relative) }));
    }
  }
}

/** The files of each pipeline. `outputs` are the absolute folders that builds of this project write to. */
export function findSources(
  project: Project,
  plan: Plan,
  outputs: string[],
  report: (diagnostics: Diagnostic[]) => void,
): Map<Pipeline, Source[]> {
  const real = (inProject: string): string => realPathOf(path.resolve(project.root, inProject));
  const inputs = [...new Set(plan.pipelines.map(({ input }) => input))];
  const closed = [STATE_FOLDER, ...outputs].map(real);
  const skipped = new Set([...plan.reserved, ...inputs].map(real));
  const found = new Map(
    inputs.map((input) => [input, new Walk(project, input, closed, skipped, report).sources]),
  );
  return new Map(
    plan.pipelines.map((pipeline) => [
      pipeline,
      (found.get(pipeline.input) ?? []).filter(({ origin }) => pipeline.reads(origin.relative, origin)),
    ]),
  );
}
