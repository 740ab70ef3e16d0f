import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { runNode } from '@millrace/testing';
import { build } from '@millrace/testing/site';
import { atTime, withVariables } from './surroundings.js';

/** Builds with these variables and at this time. It gives what was said, and the shortcuts that were taken. */
export async function countedBuild(options, { variables, time }) {
  const shortcuts = {};
  const count = (name) => {
    shortcuts[name] = (shortcuts[name] ?? 0) + 1;
  };
  // A variable that is to be unset is lost on the way to another process.
  const all = { MOOD: undefined, ...variables, SOURCE_DATE_EPOCH: String(Date.parse(time) / 1000) };
  subscribe('millrace:shortcut', count);
  try {
    const { ok, errors, warnings } = await withVariables(all, () => atTime(time, () => build(options)));
    return { ok, errors, warnings, shortcuts };
  } finally {
    unsubscribe('millrace:shortcut', count);
  }
}

/** The same in a process that has nothing in memory. */
export async function countedBuildElsewhere(...args) {
  const script = `import { countedBuild } from ${JSON.stringify(import.meta.url)};
console.log(JSON.stringify(await countedBuild(...${JSON.stringify(args)})));`;
  const { stdout, stderr, code } = await runNode([
    '-e',
    `import(${JSON.stringify(`data:text/javascript,${encodeURIComponent(script)}`)})`,
  ]);
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
