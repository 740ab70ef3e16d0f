import fs from 'node:fs';
import path from 'node:path';
import { closestMatch, decodePath, firstOf, joinPath, projectPath, SiteError } from '@millrace/core';
import { rules } from '@millrace/core/run';
import { type ProjectOptions, rootOf } from '@millrace/project';
import { indexFileOf } from './cache/cache.ts';
import { readIndex } from './cache/index-file.ts';
import { factsIn, splitFact } from './cache/reads.ts';
import { REASONS, type Reads, type StoredStage, type StoredTask } from './cache/stored.ts';
import { Ledger, type Written } from './output/ledger.ts';

export interface StepExplanation {
  pipeline: string;
  /** Several when they run as one. */
  steps: string[];
  read: string[];
  /** Why it last ran, and when. Left out for a step that keeps no results. */
  why?: string;
  at?: Date;
}

export interface Explanation {
  /** Both relative to the project. */
  output: string;
  source: string;
  /** True when a step made it, so that its source is not a file. */
  isMade: boolean;
  /** True when it was last written because it had been edited or deleted. */
  wasRestored: boolean;
  steps: StepExplanation[];
}

function describeFields(argument: string): string {
  const [field = '', ...ids] = argument.split('\n').map((id) => id.split('\0')[0]);
  return `${field} of ${firstOf(ids, 3)}`;
}

const FACTS: Record<string, (argument: string, isAbsent: boolean) => string> = {
  file: (file, isAbsent) => (isAbsent ? `${file} (absent)` : file),
  named: (stem, isAbsent) => `the files named ${stem}.*${isAbsent ? ' (none)' : ''}`,
  namesakes: (stem) => `the files named like ${stem}, with any date`,
  folder: (folder) => `the names in ${folder || '.'}/`,
  package: (folder) => `the package ${folder.replace(/^.*(?:node_modules|packages\/\w+)\//, '')}`,
  site: (key) => (key ? `site.${key}` : 'the keys of site'),
  data: (key) => (key ? `data.${key}` : 'the keys of data'),
  env: (name) => `the variable ${name}`,
  clock: (precision) => `the ${precision === 'exact' ? 'time' : precision}`,
  passed: (time) => `whether ${new Date(Number(time)).toJSON()} has passed`,
  entry: (file) => `whether ${file || '.'} exists`,
  stat: (file) => `the size and times of ${file || '.'}`,
  listing: (folder) => `the names in ${folder || '.'}/`,
  tree: (folder) => `the names below ${folder || '.'}/`,
  system: (name) =>
    name === 'machine' ? "the machine's time zone, language and Node" : `the process's ${name}`,
  drafts: () => 'the --drafts flag',
  notes: (topic) => `the notes on ${topic}`,
  members: () => 'the list of files that it matches',
  query: (argument) =>
    `${rules.catalogOf([]).snapshot.questions[splitFact(argument).kind]?.says} ${splitFact(argument).argument}`.trim(),
  column: (field) => `${field} of every file`,
  fields: describeFields,
  always: (reason) => reason,
};

function describeFact(key: string, value?: string): string {
  const { kind, argument } = splitFact(key);
  return FACTS[kind]?.(argument, value === '' || value === '=') ?? key;
}

function describeReason(cause: string): string {
  if (cause === REASONS.first) return 'it had no result in the cache';
  if (cause === REASONS.input) return 'the file that it was given changed';
  if (cause === REASONS.step) return 'its code, libraries or options changed';
  return cause.startsWith('always:')
    ? `it runs every time: ${describeFact(cause)}`
    : `${describeFact(cause)} changed`;
}

function explainTask(stage: StoredStage, task: StoredTask): StepExplanation {
  const [cause = '', time] = Object.entries(factsIn(stage.reads[task.why] as Reads)).flat();
  const read = task.reads.flatMap((place) =>
    Object.entries(factsIn(stage.reads[place] as Reads)).map(([key, value]) => describeFact(key, value)),
  );
  return {
    pipeline: stage.pipeline,
    steps: stage.steps,
    read: [...new Set(read)].sort(),
    why: describeReason(cause),
    at: new Date(Number(time)),
  };
}

/** `output` is its path in the project. */
type Row = Written & { output: string };

function explainWritten({ output, source, mark }: Row, stages: StoredStage[]): Explanation {
  const makes = (task: StoredTask): boolean => task.files.some(({ origin }) => origin?.source === source);
  const isGiven = (task: StoredTask): boolean => task.id === source || task.id.startsWith(`${source}\n`);
  const steps = stages.flatMap((stage): StepExplanation[] => {
    if (stage.sources?.includes(source)) return [{ pipeline: stage.pipeline, steps: stage.steps, read: [] }];
    return stage.tasks
      .filter((task) => isGiven(task) || makes(task))
      .slice(0, 1)
      .map((task) => explainTask(stage, task));
  });
  const isMade = stages.some((stage) => stage.tasks.some(makes));
  return { output, source, isMade, wasRestored: mark === true, steps };
}

/** Explains an output, named by its path or URL, or every output of a source. It reads only the last build's records. */
export function explain(file: string, options: ProjectOptions): Explanation[] {
  const root = rootOf(options);
  const ledger = new Ledger(root, () => {});
  const stages = readIndex(indexFileOf(root))?.stages ?? [];
  const typed = decodePath(file.replaceAll('\\', '/').replace(/^https?:\/\/[^/]*/, ''));
  const spellings = [projectPath(root, path.resolve(file)), typed.replace(/^\.?\/+|\/+$/g, '')];
  // A full address may have the site's sub-path before it.
  if (/^https?:/.test(file)) spellings.push(typed.replace(/^\/[^/]*\/?|\/+$/g, ''));
  const wanted = new Set(spellings.flatMap((name) => [name, joinPath(name, 'index.html')]));
  const rows = ledger.folders.flatMap((folder) =>
    ledger
      .writtenTo(folder)
      .map((row) => ({ ...row, output: joinPath(projectPath(root, folder), row.path) })),
  );
  const outputs = rows.filter((row) => wanted.has(row.path) || wanted.has(row.output));
  const found = outputs.length > 0 ? outputs : rows.filter((row) => wanted.has(row.source));
  if (found.length > 0) return found.map((row) => explainWritten(row, stages));
  const present = spellings.find((name) =>
    fs.statSync(path.join(root, name), { throwIfNoEntry: false })?.isFile(),
  );
  if (present && rows.length > 0) {
    throw new SiteError({
      message: `"${present}" exists, but the last build left it out.`,
      remedy: 'It may be private, excluded, used by no page, or a file that no step of its pipeline takes.',
    });
  }
  const known = rows.flatMap((row) => [row.output, row.path, row.source]);
  const likely = closestMatch(spellings[1] as string, known);
  const otherwise =
    rows.length === 0 ? 'Run "ssg build" first.' : 'It may be a draft, or a file that no step takes.';
  throw new SiteError({
    message: `"${file}" is neither an output of the last build nor the source of one.`,
    remedy: likely ? `Did you mean "${likely}"?` : otherwise,
  });
}
