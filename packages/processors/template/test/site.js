import assert from 'node:assert/strict';
import { markdown } from '@millrace/markdown';
import { template, templatePages } from '@millrace/template';
import { makeFolder, throughStreams } from '@millrace/testing';

/** Builds `content/` with Markdown and layouts. `between` are streams that go before the layouts. */
export function build(files, { site, data, between = [], ...options } = {}) {
  const streams = [templatePages({ site, data, ...options }), markdown(), ...between, template(options)];
  return throughStreams(makeFolder(files), streams);
}

/** What `content/a.md` becomes in one default layout. */
export async function render(layout, page = 'Hi', { name = 'default.liquid', files, ...options } = {}) {
  const { texts } = await build({ [`layouts/${name}`]: layout, 'content/a.md': page, ...files }, options);
  return texts['a/index.html'].trim();
}

/** The first error of a build that must fail. */
export async function faultOf(building) {
  const error = await building.then(
    () => assert.fail('The build succeeded.'),
    (thrown) => thrown,
  );
  assert.ok(error.diagnostics, error.stack);
  assert.equal(error.diagnostics[0].stack, undefined);
  return error.diagnostics[0];
}

export const placeOf = ({ file, line }) => `${file}:${line}`;
