import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { readFiles } from '@millrace/testing';
import { ssg } from '@millrace/testing/command';
import { build } from '@millrace/testing/site';

/** Builds a site that must build, and returns the result with the output's texts as `files`. */
export async function built(dir, options = {}) {
  const result = await build({ dir, jobs: 1, ...options });
  assert.deepEqual(result.errors, []);
  return { ...result, files: readFiles(result.output) };
}

export async function errorsOf(dir) {
  const { errors } = await build({ dir, jobs: 1 });
  return errors.map(({ file, line, message }) => `${[file, line].filter(Boolean).join(':')}: ${message}`);
}

async function bytesAfresh(dir, options) {
  const { output } = await built(dir, options);
  const bytes = readFiles(output, null);
  for (const folder of [output, path.join(dir, '.ssg')]) fs.rmSync(folder, { recursive: true });
  assert.notDeepEqual(bytes, {});
  return bytes;
}

/** The site as it is, with plain streams, and once imported, gives the same bytes. Returns the pipeline file. */
export async function assertSameEveryWay(dir) {
  const expected = await bytesAfresh(dir);
  assert.deepEqual(await bytesAfresh(dir, { plain: true }), expected);
  const { code, stderr } = await ssg(dir, ['import']);
  assert.equal(code, 0, stderr);
  assert.deepEqual(await bytesAfresh(dir), expected);
  return fs.readFileSync(path.join(dir, 'ssg.yaml'), 'utf8');
}
