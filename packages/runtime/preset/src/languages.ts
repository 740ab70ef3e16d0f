import { type Context, joinPath, projectPath } from '@millrace/core';
import type { PipelineFile } from '@millrace/engine';
import { languagesOf, mayBePage, PAGE_FILES } from '@millrace/pages';
import { findSources } from '@millrace/pages/survey';
import { nameOfStep } from './switches.ts';

type Pipeline = NonNullable<PipelineFile['pipelines']>[number];

/** The steps that have something to do with files other than pages. */
const FILE_STEP = /^(?:copy|copy-linked|exif|resize|video|watermark|styles|script|minify)$/;

const listOf = (patterns: unknown): string[] => [patterns ?? []].flat().map(String);
const has = ({ steps }: Pipeline, name: string): boolean => steps.some((step) => nameOfStep(step) === name);

/** A pipeline of pages as one for each language, and one for the files that they share if no language has those. */
function inLanguages(
  pipeline: Pipeline,
  paths: string[],
  codes: string[],
  tags: string[],
  context: Context,
): Pipeline[] | undefined {
  const input = projectPath(context.root, String(pipeline.input));
  const names = context.listFolder(input);
  const inputs = codes.map((code) => (names.includes(`${code}/`) ? joinPath(input, code) : input));
  const [top = input] = inputs;
  const isMarked = (path: string): boolean => codes.slice(1).some((code) => path.includes(`.${code}.`));
  const isTranslated =
    inputs.some((each) => each !== input) || findSources(input, context).markdown.some(isMarked);
  // A site from before this setting may have used its name for data of its own.
  if (!isTranslated && !has(pipeline, 'theme')) return undefined;
  const [include, exclude] = [listOf(pipeline.include), listOf(pipeline.exclude)];
  const languageInputs = Object.fromEntries(
    codes.map((code, at) => [code, inputs[at] === input ? top : inputs[at]]),
  );
  const pipelines = codes.map((language, at): Pipeline => {
    const own = String(languageInputs[language]);
    const fallback = at > 0 && { fallback: top || '.', only: include, without: exclude };
    const output = joinPath(paths[at] ?? '', String(pipeline.output ?? '').replace(/^\.$/, ''));
    return {
      ...pipeline,
      name: at === 0 ? pipeline.name : [pipeline.name, language].filter(Boolean).join(' '),
      input: own || '.',
      output,
      site: { ...pipeline.site, language: tags[at], languageInputs },
      include: at > 0 && own === top ? [`*.${language}.*`] : include,
      exclude: [...exclude, ...codes.filter((code) => code !== language).map((code) => `*.${code}.*`)],
      steps: [{ translations: { language, languages: codes, ...fallback } }, ...pipeline.steps],
    };
  });
  if (top === input) return pipelines;
  for (const name of names.filter(mayBePage)) {
    const message = "This page is in no language's folder, so it is left out.";
    context.warn({ file: joinPath(input, name), message, remedy: `Move it to ${top}/.` });
  }
  const steps = pipeline.steps.filter((step) => FILE_STEP.test(nameOfStep(step)));
  return steps.length > 0
    ? [
        ...pipelines,
        { ...pipeline, name: `${input || '.'} shared`, exclude: [...exclude, ...PAGE_FILES], steps },
      ]
    : pipelines;
}

/** `site.languages` stands for a copy of each pipeline of Markdown in each language. */
export function withLanguages(file: PipelineFile, context: Context): PipelineFile {
  const [site, pipelines] = [file.site ?? {}, file.pipelines ?? []];
  const languages = languagesOf(site);
  if (languages.length === 0 || pipelines.some((each) => each.site?.language !== undefined)) return file;
  const codes = (site.languages as unknown[]).map((entry) => String(Object(entry).code ?? entry));
  const [paths, tags] = [languages.map(({ path }) => path), languages.map(({ code }) => code)];
  const made = pipelines.map((each) =>
    has(each, 'markdown') ? inLanguages(each, paths, codes, tags, context) : undefined,
  );
  if (!made.some(Boolean)) return file;
  // The first language keeps each pipeline's place, by which faults are traced to their lines.
  const firsts = pipelines.map((each, at) => made[at]?.[0] ?? each);
  return {
    ...file,
    site: { ...site, language: tags[0] },
    pipelines: [...firsts, ...made.flatMap((each) => each?.slice(1) ?? [])],
  };
}
