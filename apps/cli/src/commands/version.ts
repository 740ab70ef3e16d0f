import { createRequire } from 'node:module';
import type { Run } from '../commands.ts';

export const version: string = createRequire(import.meta.url)('../package.json').version;

export const run: Run = async () => void process.stdout.write(`${version}\n`);
