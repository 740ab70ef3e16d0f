import { fileURLToPath } from 'node:url';
import { type Command, versionOf } from '../processes.ts';
import { frame, type Generator } from './generator.ts';

const BIN = fileURLToPath(new URL('../../node_modules/@11ty/eleventy/cmd.cjs', import.meta.url));

const command = (...args: string[]): Command => [process.execPath, BIN, ...args];

export function eleventyVersion(): string {
  return versionOf(command('--version'), 'Run pnpm install, or pass --no-eleventy.');
}

export const eleventy: Generator = {
  name: 'Eleventy',
  build: command('--quiet'),
  caches: ['.cache'],
  plain: {
    // By default Eleventy would also run each post through Liquid, which the others do not.
    'eleventy.config.mjs': `export default (config) => config.addGlobalData('layout', 'default.liquid');
export const config = {
  markdownTemplateEngine: false,
  dir: { input: 'content', output: 'public', includes: '../layouts' },
};
`,
    'layouts/default.liquid': frame('{{ title | escape }}', '{{ content }}'),
  },
};
