import { randomUUID } from 'node:crypto';
import { type Context, type ImportedModule, importModule } from '@millrace/core';
import type { BuildOptions } from 'esbuild';

export interface LoaderModule extends ImportedModule {
  /** As compiled, with all that it imports from the project. */
  code: string;
}

/**
 * Node evaluates the same code only once. A mark that is new in each build keeps a watcher from
 * reusing what a loader fetched, or threw, at its top level.
 */
export function importLoader(file: string, outer: Context): Promise<LoaderModule> {
  return outer.memo(`loader ${file}`, async (context) => {
    let code = '';
    const build = async (options: BuildOptions): Promise<unknown> => {
      const result = await (await import('esbuild')).build(options);
      const outputFiles = result.outputFiles?.map(({ path, text }) => {
        if (path.endsWith('.map')) return { path, text };
        code = text;
        return { path, text: `${text}\n// ${randomUUID()}` };
      });
      return { ...result, outputFiles };
    };
    const compiler = async (): Promise<{ build: unknown }> => ({ build });
    const module = await importModule(`./${file}`, context, { compiler, from: import.meta.url });
    return { ...module, code };
  });
}
