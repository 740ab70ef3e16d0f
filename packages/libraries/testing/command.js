import { touchCache } from './index.js';

/** Gives an object these properties, and returns the function that takes them back. */
function replace(object, values) {
  const before = Object.keys(values).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]);
  Object.assign(object, values);
  return () => {
    for (const [key, descriptor] of before) {
      if (descriptor) Object.defineProperty(object, key, descriptor);
      else delete object[key];
    }
  };
}

async function run(folder, args) {
  const result = { code: undefined, signal: null, stdout: '', stderr: '' };
  const capture = (name) => {
    const write = (text, done) => {
      result[name] += text;
      done?.();
      return true;
    };
    return replace(process[name], { write, on() {}, isTTY: false });
  };
  const cwd = process.cwd();
  // Some arguments set variables.
  const variables = { ...process.env };
  touchCache(folder);
  process.chdir(folder);
  const exit = (code) => Object.assign(result, { code });
  const undo = [capture('stdout'), capture('stderr'), replace(process, { exit })];
  try {
    // Not earlier, since it may look at the streams as it loads.
    const { main } = await import('../../../apps/cli/dist/main.js');
    await main(args);
  } finally {
    for (const each of undo) each();
    process.chdir(cwd);
    for (const name of Object.keys(process.env)) if (!(name in variables)) delete process.env[name];
    Object.assign(process.env, variables);
  }
  return result;
}

let turn = Promise.resolve();

/**
 * Runs the `ssg` command in this process, one at a time, which saves loading it again. For signals, variables,
 * and whatever else needs a process of its own, use the `ssg` of `@millrace/testing`.
 */
export function ssg(folder, args = ['build'], variables = undefined) {
  if (variables) throw new Error('Variables need a process of their own.');
  const result = turn.then(() => run(folder, args));
  turn = result.catch(() => {});
  return result;
}
