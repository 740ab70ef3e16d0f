import { createRequire } from 'node:module';
import { EXIT, type Run } from '../commands.ts';

export const version: string = createRequire(import.meta.url)('../../package.json').version;

export const run: Run = async () => {
  process.stdout.write(`${version}\n`);
  return EXIT.done;
};
