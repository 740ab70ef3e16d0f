import fs from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Esbuild from 'esbuild';
import { isSiteError, messageOf, type Problem, SiteError } from '../diagnostics.ts';
import { digestOf } from '../digest.ts';
import { joinPath, projectPath } from '../paths.ts';
import type { Context } from '../processor/context.ts';
import { recordBuiltin, recordOutsideReads } from './outside-reads.ts';
import { packageFolderOf } from './package-folder.ts';
import { resolvePackages } from './resolve-packages.ts';

export interface ImportOptions {
  /** `() => import('esbuild')`. The caller brings it, so that processors which import nothing do without. */
  compiler(): Promise<{ build: unknown }>;
  /** The caller's `import.meta.url`: packages that the project lacks are looked for from there. */
  from: string;
  /** The package whose `jsx-runtime` JSX compiles to. */
  jsxImportSource?: string;
  /** Changes a file's text before it is compiled. It should keep the lines where they are. */
  prepare?(text: string, file: string): string;
  /** Runs the module's top level in every build, even if its code is unchanged. */
  fresh?: boolean;
}

export interface ImportedModule {
  exports: Record<string, unknown>;
  /** The compiled text of the module and of the project's modules that it imports. */
  code: string;
  /** Turns an error that the module's code threw into one that names its file and line. */
  explain(error: unknown): SiteError;
}

const LOADERS: Record<string, Esbuild.Loader> = {
  ts: 'ts',
  mts: 'ts',
  cts: 'ts',
  tsx: 'tsx',
  js: 'jsx',
  mjs: 'jsx',
  cjs: 'js',
  jsx: 'jsx',
  json: 'json',
};

/** Node runs a module once per URL, so each fresh load needs a text of its own. */
let freshLoads = 0;

function readThroughContext(root: string, context: Context, options: ImportOptions): Esbuild.Plugin {
  return {
    name: 'read-through-context',
    setup(build): void {
      // A file that appears beside the one found may come to be preferred to it.
      build.onResolve({ filter: /^\./ }, ({ path: specifier, resolveDir }) => {
        const stem = projectPath(root, path.resolve(resolveDir, specifier)).replace(/\.[cm]?[jt]sx?$/, '');
        context.filesNamed(stem);
        context.filesNamed(joinPath(stem, 'index'));
        return undefined;
      });
      build.onLoad({ filter: /./ }, ({ path: file }) => {
        const inProject = projectPath(root, file);
        const text = context.readText(inProject) ?? '';
        const loader = LOADERS[path.extname(file).slice(1).toLowerCase()] ?? 'text';
        if (loader === 'text' || loader === 'json') return { contents: text, loader };
        const meta = { url: pathToFileURL(file).href, filename: file, dirname: path.dirname(file) };
        const contents = (options.prepare?.(text, inProject) ?? text).replace(
          /\bimport\.meta\.(url|filename|dirname)\b/g,
          (_all, name: keyof typeof meta) => JSON.stringify(meta[name]),
        );
        return { contents, loader };
      });
    },
  };
}

function compileError(error: unknown, specifier: string): unknown {
  const messages = (error as Partial<Esbuild.BuildFailure>).errors;
  if (!messages) return error;
  return new SiteError(
    messages.flatMap(({ text, location, detail }): Problem[] => {
      if (isSiteError(detail)) return detail.problems;
      const place = location && { file: location.file, line: location.line, column: location.column + 1 };
      const isMissing = text.startsWith('Could not resolve');
      const message = isMissing && !location ? `Cannot find the module "${specifier}".` : `${text}.`;
      return [
        { ...place, message, remedy: isMissing ? 'Check the path, or install the package.' : undefined },
      ];
    }),
  );
}

async function compile(
  specifier: string,
  context: Context,
  options: ImportOptions,
): Promise<{ code: string; map: string }> {
  // esbuild follows links, so the paths that it reports are below the real folder.
  const root = fs.realpathSync(context.root);
  const isPath =
    /^[./]|^[a-z]:/i.test(specifier) ||
    (/\.[cm]?[jt]sx?$/.test(specifier) && context.readFile(specifier) !== undefined);
  const entry = isPath ? path.resolve(root, projectPath(context.root, specifier)) : specifier;
  const found = (name: string, file?: string): void =>
    file
      ? context.usesPackage(projectPath(root, packageFolderOf(file)))
      : recordBuiltin(name, specifier, context);
  const fallbacks = [path.dirname(fileURLToPath(options.from))];
  const esbuild = (await options.compiler()) as typeof Esbuild;
  const { outputFiles } = await esbuild
    .build({
      stdin: {
        contents: `export * as default from ${JSON.stringify(entry)};`,
        resolveDir: root,
        sourcefile: '<entry>',
      },
      absWorkingDir: root,
      outfile: 'module.mjs',
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      conditions: [],
      sourcemap: 'external',
      sourcesContent: false,
      jsx: 'automatic',
      jsxImportSource: options.jsxImportSource,
      // The project's tsconfig.json serves the editor; were it read here, it would be an unrecorded input.
      tsconfigRaw: '{}',
      logLevel: 'silent',
      banner: {
        js: `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(${JSON.stringify(path.join(context.root, 'module.mjs'))});`,
      },
      plugins: [resolvePackages(fallbacks, found), readThroughContext(root, context, options)],
    })
    .catch((error: Partial<Esbuild.BuildFailure>) => {
      for (const message of error.errors ?? [])
        if (message.location?.file === '<entry>') message.location = null;
      throw compileError(error, specifier);
    });
  const textOf = (ending: string): string =>
    outputFiles.find((file) => file.path.endsWith(ending))?.text ?? '';
  return { code: textOf('.mjs'), map: textOf('.map') };
}

function locate(error: unknown, name: string, map: string): Partial<Problem> {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, line, column] = new RegExp(`${name}:(\\d+):(\\d+)`).exec(stack) ?? [];
  if (!line) return {};
  const entry = new SourceMap(JSON.parse(map)).findEntry(Number(line) - 1, Number(column) - 1);
  if (!('originalSource' in entry)) return {};
  return {
    file: decodeURIComponent(entry.originalSource),
    line: entry.originalLine + 1,
    column: entry.originalColumn + 1,
  };
}

/**
 * Imports a module of the project (`./steps/dates.ts`; TypeScript and JSX too) or an installed
 * package, and records it and all that it imports as read. Edited code is always loaded afresh.
 */
export function importModule(
  specifier: string,
  outer: Context,
  options: ImportOptions,
): Promise<ImportedModule> {
  return outer.memo(`module ${specifier}`, async (context) => {
    const { code, map } = await compile(specifier, context, options);
    recordOutsideReads(code, specifier, context);
    const name = `millrace-module-${digestOf(code)}`;
    const fallback = /\.[cm]?[jt]sx?$/.test(specifier) ? projectPath(context.root, specifier) : undefined;
    const explain = (error: unknown): SiteError =>
      isSiteError(error)
        ? error
        : new SiteError({ file: fallback, ...locate(error, name, map), message: messageOf(error) });
    try {
      const source = Buffer.from(
        `${code}\n// ${options.fresh ? ++freshLoads : 0}\n//# sourceURL=${name}`,
      ).toString('base64');
      const loaded = await import(`data:text/javascript;base64,${source}`);
      return { exports: loaded.default, code, explain };
    } catch (error) {
      throw explain(error);
    }
  });
}
