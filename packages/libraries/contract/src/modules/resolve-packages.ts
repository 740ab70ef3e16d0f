import { isBuiltin } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';

/**
 * Leaves installed packages to Node, by absolute URL, since the compiled code has no folder to
 * resolve from. A package that the project lacks is looked for in `fallbacks`.
 */
export function resolvePackages(
  fallbacks: string[],
  found: (specifier: string, file?: string) => void,
): Plugin {
  return {
    name: 'resolve-packages',
    setup(build): void {
      build.onResolve({ filter: /^[^./]/ }, async ({ path: specifier, kind, resolveDir, pluginData }) => {
        if (pluginData === 'inner' || path.isAbsolute(specifier)) return undefined;
        if (isBuiltin(specifier)) {
          found(specifier.replace(/^node:/, ''));
          return { path: specifier, external: true };
        }
        for (const folder of [resolveDir, ...fallbacks]) {
          const result = await build.resolve(specifier, { kind, resolveDir: folder, pluginData: 'inner' });
          if (result.errors.length > 0) continue;
          // An alias from tsconfig.json, or a linked package in TypeScript, is the project's own code.
          if (!/\.(?:[cm]?js|node)$/.test(result.path)) return { path: result.path };
          found(specifier, result.path);
          return {
            path: kind === 'require-call' ? result.path : pathToFileURL(result.path).href,
            external: true,
          };
        }
        return undefined;
      });
    },
  };
}
