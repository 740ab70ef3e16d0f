import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, joinPath } from '@millrace/core';
import { compileFileTest, isEditorTemporary, toDiagnostics } from '@millrace/core/run';
import { isPipelineFileName, type Project, SPARE_OUTPUT, STATE_FOLDER } from '@millrace/project';
import type { Source } from '../cache/bytes.ts';
import { statKeyOf } from '../cache/stat-keys.ts';
import { isWithin, realPathOf } from '../plan/guards.ts';
import type { Pipeline, Plan } from '../plan/plan.ts';
import type { Report } from '../report.ts';
import { describeSystemError } from '../system-errors.ts';
import type { LastWalk } from './last-walk.ts';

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
    /** Real paths: what steps reserve, modules and the inputs of other pipelines. */
    readonly skipped: Set<string>,
    readonly report: (diagnostics: Diagnostic[], relative: string) => void,
    readonly lastWalk: LastWalk | undefined,
  ) {
    this.#realInput = realPathOf(path.resolve(project.root, input));
    this.#attempt('', () => this.#folder('', [this.#realInput]));
  }

  #warn(relative: string, message: string, remedy: string): undefined {
    this.report([{ severity: 'warning', file: joinPath(this.input, relative), message, remedy }], relative);
    return undefined;
  }

  #follow(symlink: string, relative: string, trail: string[]): string | undefined {
    if (!fs.existsSync(symlink))
      return this.#warn(relative, 'This link leads nowhere.', 'Mend or remove it.');
    const real = fs.realpathSync.native(symlink);
    if (trail.some((folder) => isWithin(folder, real))) {
      return this.#warn(
        relative,
        'This link leads to a folder that holds it, so it is not followed.',
        'Remove it.',
      );
    }
    if (this.closed.some((folder) => isWithin(real, folder))) return undefined;
    const top = [this.#realInput, this.project.root].find((folder) => isWithin(real, folder));
    // GitHub shows what is in its own folder, such as a code of conduct, to everyone who sees the repository.
    const isHidden = (name: string): boolean => name[0] === '.' && name !== '.github' && isIgnoredName(name);
    const names = top ? path.relative(top, real).split(path.sep) : [];
    const isSecret = !names.includes('node_modules') && names.some(isHidden);
    if (this.project.followLinks || (top && !isSecret)) return real;
    const where = top ? 'to a hidden file' : 'outside the site';
    return this.#warn(
      relative,
      `This link leads ${where}, so it is not published.`,
      'Set "followLinks: true" to allow it.',
    );
  }

  #entry(entry: fs.Dirent, relative: string, trail: string[]): void {
    const here = trail.at(-1) + path.sep + entry.name;
    if (this.skipped.has(here)) return;
    if (trail.at(-1) === this.project.root && isPipelineFileName(entry.name)) return;
    const known = entry.isFile() && this.lastWalk?.unchanged(here, joinPath(this.input, relative), relative);
    if (known) {
      this.sources.push(known);
      return;
    }
    const real = entry.isSymbolicLink() ? this.#follow(here, relative, trail) : here;
    if (!real) return;
    const stats = fs.statSync(real, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      if (!this.closed.includes(real)) this.#folder(relative, [...trail, real]);
    } else if (stats?.isFile()) {
      const origin = { source: joinPath(this.input, relative), relative };
      const isLoader =
        /\.[cm]?[jt]s$/.test(relative) && origin.source.startsWith(`${this.project.dataFolder}/`);
      if (!isLoader) this.sources.push({ origin, file: real, size: stats.size, statKey: statKeyOf(stats) });
    } else if (!stats && entry.name.includes('\uFFFD')) {
      this.#warn(relative, 'This name is not UTF-8, so the file cannot be read.', 'Rename it.');
    }
  }

  #attempt(relative: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      const file = joinPath(this.input, relative);
      this.report(toDiagnostics(describeSystemError(error, this.project.root), { file }), relative);
    }
  }

  #folder(folder: string, trail: string[]): void {
    for (const entry of fs.readdirSync(trail.at(-1) as string, { withFileTypes: true })) {
      const relative = joinPath(folder, entry.name);
      if (!isIgnoredName(entry.name)) this.#attempt(relative, () => this.#entry(entry, relative, trail));
    }
  }
}

/** The files of each pipeline. `outputs` are the absolute folders that builds of this project write to. */
export function findSources(
  project: Project,
  plan: Plan,
  outputs: string[],
  report: Report,
  lastWalk?: LastWalk,
): Map<Pipeline, Source[]> {
  const real = (inProject: string): string => realPathOf(path.resolve(project.root, inProject));
  const inputs = [...new Set(plan.pipelines.map(({ input }) => input))];
  // The default outputs are read only by a pipeline that names them.
  const unread = [SPARE_OUTPUT, ...(project.passedOver ? [project.passedOver.folder] : [])]
    .map(real)
    .filter((folder) => !inputs.some((input) => isWithin(real(input), folder)));
  const closed = [...[STATE_FOLDER, ...outputs].map(real), ...unread];
  // One that is a symlink is skipped under its own name too.
  const asNamed = (inProject: string): string =>
    path.join(real(path.dirname(inProject)), path.basename(inProject));
  const skipped = new Set([...plan.reserved, ...inputs].flatMap((each) => [real(each), asNamed(each)]));
  const walk = (input: string): Source[] => {
    const readers = project.pipelines.filter((pipeline) => pipeline.input === input);
    const tests = readers.map(({ exclude }) => compileFileTest([], exclude));
    // What every pipeline excludes is no reason to warn, or to fail.
    const reportUnlessExcluded = (diagnostics: Diagnostic[], relative: string): void => {
      const origin = { source: joinPath(input, relative), relative };
      if (tests.some((isKept) => isKept(relative, origin))) report.add(diagnostics);
    };
    return new Walk(project, input, closed, skipped, reportUnlessExcluded, lastWalk).sources;
  };
  const found = new Map(inputs.map((input) => [input, walk(input)]));
  lastWalk?.keep(found.values());
  return new Map(
    plan.pipelines.map((pipeline) => [
      pipeline,
      (found.get(pipeline.input) ?? []).filter(({ origin }) => pipeline.reads(origin.relative, origin)),
    ]),
  );
}
