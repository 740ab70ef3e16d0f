import {
  type Context,
  isSiteError,
  messageOf,
  type Problem,
  parseJson,
  parseToml,
  parseYaml,
  projectPath,
  SiteError,
} from '@millrace/core';
import { parseCsv } from './csv.ts';
import { findSources, type Source } from './find-sources.ts';
import type { DataOptions } from './options.ts';

type Data = Record<string, unknown>;

const PARSERS = { yaml: parseYaml, json: parseJson, toml: parseToml };

function parseFile({ file, format }: Source, context: Context): unknown {
  const text = context.readText(file);
  if (text === undefined) {
    throw new SiteError({
      message: 'This file is gone, or is a broken link.',
      remedy: 'Restore or remove it.',
    });
  }
  if (text.includes('\0')) {
    throw new SiteError({ message: 'This is not a text file.', remedy: 'Export it again, as UTF-8 text.' });
  }
  if (format === 'csv') return parseCsv(text, file, context.warn);
  return PARSERS[format as keyof typeof PARSERS](text, file) ?? null;
}

/** Keys follow the order of `sources`, whichever loader finished first. */
function nest(sources: Source[], values: Map<Source, unknown>): Data {
  const data: Data = {};
  for (const source of sources.filter((each) => values.has(each))) {
    let holder = data;
    for (const key of source.keys.slice(0, -1)) {
      if (!Object.hasOwn(holder, key)) holder[key] = {};
      holder = holder[key] as Data;
    }
    holder[source.keys.at(-1) as string] = values.get(source);
  }
  return data;
}

function problemsOf(error: unknown, file: string): Problem[] {
  const problems: Problem[] = isSiteError(error) ? error.problems : [{ message: messageOf(error) }];
  return problems.map((problem) => ({ ...problem, file: problem.file ?? file }));
}

/** Reads a data folder and runs its loaders. Throws one `SiteError` that lists every problem. */
export async function loadData(context: Context, options: DataOptions = {}): Promise<Data> {
  const problems: Problem[] = [];
  const sources = findSources(projectPath(context.root, options.folder ?? 'data'), context, problems);
  const values = new Map<Source, unknown>();
  for (const source of sources.filter(({ format }) => format !== 'loader')) {
    try {
      values.set(source, parseFile(source, context));
    } catch (error) {
      problems.push(...problemsOf(error, source.file));
    }
  }

  const loaders = sources.filter(({ format }) => format === 'loader');
  if (loaders.length > 0) {
    const { runLoader } = await import('./run-loader.ts');
    const data = nest(sources, values);
    const faults = await Promise.all(
      loaders.map(async (source) => {
        try {
          values.set(source, await runLoader(source.file, data, context, options));
          return [];
        } catch (error) {
          return problemsOf(error, source.file);
        }
      }),
    );
    context.signal?.throwIfAborted();
    problems.push(...faults.flat());
  }
  if (problems.length > 0) throw new SiteError(problems);
  return nest(sources, values);
}
