import assert from 'node:assert/strict';
import path from 'node:path';
// By path: as a dependency, this would put the packages that it is made of in a circle.
import { build } from '../../runtime/preset/dist/index.js';
import { makeFolder, readFiles } from './index.js';
import { itWith } from './machine.js';

export { clean, explain, toolbox } from '../../runtime/preset/dist/index.js';
export { build };

export const pipelineOf = (steps, more = '') =>
  `pipelines:\n  - input: content\n    steps: [${steps}]\n${more}`;

/** A project that renders content/ with no layout and copies the rest, unless `files` says otherwise. */
export const project = (files) => makeFolder({ 'ssg.yaml': pipelineOf('markdown, copy'), ...files });

/** The text of a local step with this `file` hook. */
export const stepOf = (hook, head = '') =>
  `import { defineProcessor } from '@millrace/core';\n${head}\nexport default defineProcessor({ name: 'mine', include: ['**'], ${hook} });\n`;

export const outputOf = (dir, folder = 'public') => readFiles(path.resolve(dir, folder));

export const sourcesOf = (dir, encoding = 'utf8') =>
  Object.fromEntries(
    Object.entries(readFiles(dir, encoding)).filter(([name]) => !/^(?:public|\.ssg)\//.test(name)),
  );

export const wordsOf = (diagnostics) =>
  diagnostics
    .map(({ file, line, message, remedy }) => `${file}:${line ?? ''} ${message} ${remedy ?? ''}`)
    .join('\n');

/** Builds in this process, and returns the output. */
export async function built(dir, options = {}) {
  const result = await build({ dir, ...options });
  assert.equal(wordsOf(result.errors), '');
  return readFiles(result.output);
}

/** Builds in this process, and returns the errors as text. */
export async function refused(dir, options = {}) {
  const { ok, errors } = await build({ dir, ...options });
  assert.equal(ok, false, 'the build should fail');
  assert.deepEqual(
    errors.flatMap(({ stack }) => stack ?? []),
    [],
  );
  return wordsOf(errors);
}

export async function assertNextBuildIsClean(dir) {
  assert.deepEqual(await built(dir), await built(makeFolder(sourcesOf(dir, null))));
}

export const itOnPosix = (title, test) => itWith('a POSIX system')(title, test);
