import {
  type Context,
  importModule,
  isRecord,
  type Problem,
  parseJson,
  parseYaml,
  positionAt,
} from '@millrace/core';
import { locateInYaml } from '@millrace/core/run';
import { namesIn } from './folders.ts';
import type { Toolbox } from './options.ts';
import { type KeyPath, type Project, UsageError } from './project.ts';

export const isPipelineFileName = (name: string): boolean =>
  /^ssg\.(?:ya?ml|json|config\.m?[jt]s)$/i.test(name);

export const pipelineFileIn = (folder: string): string | undefined =>
  namesIn(folder).find(isPipelineFileName);

export function findPipelineFile(context: Context): string | undefined {
  const found = context.filesNamed('ssg').filter(isPipelineFileName);
  if (found.length < 2) return found[0];
  throw new UsageError({
    file: found[1],
    message: `There are several pipeline files: ${found.join(', ')}.`,
    remedy: 'Keep one, or choose with --config.',
  });
}

/** Code cannot be walked like data, so this looks for each key after the one before. */
function locateInCode(text: string, at: KeyPath): Partial<Problem> {
  let offset = 0;
  for (const key of at.filter((step) => typeof step === 'string')) {
    offset = Math.max(offset, text.indexOf(key, offset));
  }
  return positionAt(text, offset);
}

export async function readPipelineFile(
  file: string,
  context: Context,
  { from, alsoFrom }: Pick<Toolbox, 'from' | 'alsoFrom'>,
): Promise<{ values: Record<string, unknown>; locate: Project['locate'] }> {
  const text = context.readText(file);
  if (text === undefined) {
    throw new UsageError({ file, message: 'There is no such pipeline file.', remedy: 'Check the path.' });
  }
  const isCode = /\.[cm]?[jt]s$/i.test(file);
  let values: unknown;
  if (isCode) {
    const options = { compiler: () => import('esbuild'), from, alsoFrom };
    values = (await (await importModule(`./${file}`, context, options)).exports.default) ?? false;
  } else {
    values = (/\.json$/i.test(file) ? parseJson(text, file) : parseYaml(text, file)) ?? {};
  }
  if (!isRecord(values)) {
    throw new UsageError({
      file,
      line: 1,
      message: 'A pipeline file holds keys with values.',
      remedy: isCode ? 'Write export default { pipelines: [] }.' : 'Start it with "site:" or "pipelines:".',
    });
  }
  return { values, locate: (at) => ({ file, ...(isCode ? locateInCode : locateInYaml)(text, at) }) };
}
