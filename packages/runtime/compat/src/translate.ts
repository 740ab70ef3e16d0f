import type { Context } from '@millrace/core';
import { candidatesIn } from './kinds.ts';
import type { Part, Surroundings, Translation } from './translation.ts';

async function recognise(context: Context, known: Surroundings): Promise<Translation | undefined> {
  for (const { load, ...place } of candidatesIn(context, known)) {
    const translation = await (await load()).read(place, context, known);
    if (translation) return translation;
  }
  return undefined;
}

/** Describes another generator's site as pipelines. Undefined for any other folder. */
export async function translate(
  context: Context,
  known: Surroundings = {},
): Promise<Translation | undefined> {
  const translation = await recognise(context, known);
  if (!translation || !context.listFolder('').includes('data/')) return translation;
  // To these tools data/ is a folder like any other: its scripts are not loaders, and must not be run.
  const parts = translation.parts.map(({ pipelines, finish, ...top }) => ({
    ...top,
    data: top.data ?? '.data',
    pipelines,
    ...(finish && { finish }),
  }));
  return { ...translation, parts: parts as Translation['parts'] };
}

/** The pipeline file for one build of such a site. What does not carry over becomes warnings. */
export async function inferPipelines(context: Context, known: Surroundings = {}): Promise<Part | undefined> {
  const translation = await translate(context, known);
  if (!translation) return undefined;
  const [first, ...others] = translation.parts;
  const chosen = known.site?.swingorOutput;
  const other = others.find(({ output }) => output === String(chosen));
  if (other) return other;
  for (const problem of translation.problems) context.warn(problem);
  for (const { output } of chosen === undefined ? others : []) {
    context.warn({
      message: `The output "${output}" lies apart from "${first.output}", so it needs a build of its own.`,
      remedy: `A plain "ssg build" makes both; --set site.swingorOutput=${output} chooses that one.`,
    });
  }
  return first;
}
