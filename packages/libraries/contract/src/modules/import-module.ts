import fs from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isSiteError, joinPath, messageOf, type Problem, projectPath, SiteError } from '@millrace/text';
import type * as Esbuild from 'esbuild';
import type { Context } from '../context.ts';
import type { TaskContext } from '../tasks/task-context.ts';
import { packageFolderOf } from './package-folder.ts';
import type { CodeReads } from './recording/code-reads.ts';
import type * as Recording from './recording/index.ts';
import { resolvePackages } from './resolve-packages.ts';

export interface ImportOptions {
  /** `() => import('esbuild')`. The caller brings it, so that processors which import nothing do without. */
  compiler(): Promise<{ build: unknown }>;
  /** The caller's `import.meta.url`: packages that the project lacks are looked for from there. */
  from: string;
  /** The URL of a second such module. */
  alsoFrom?: string | undefined;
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
  /** What it and its packages have read by themselves so far: variables, files, the date. */
  reads: Pick<CodeReads, 'list' | 'adopt'>;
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

const RECORDING = Symbol.for('millrace.recording');

/** Loaded with a site's first module. Copies of this package share one, or each would hide reads from the other. */
function loadRecording(): Promise<typeof Recording> {
  const shared = globalThis as { [RECORDING]?: Promise<typeof Recording> };
  shared[RECORDING] ??= import('./recording/index.ts');
  return shared[RECORDING];
}

function listBelow(folder: string, context: Context): void {
  for (const name of context.listFolder(folder))
    if (name.endsWith('/') && !/^(?:\.|node_modules\/)/.test(name))
      listBelow(joinPath(folder, name.slice(0, -1)), context);
}

/** An import of `./parts/${name}.ts` takes in every file that fits, so a new one changes the module. */
function recordPatterns({ inputs }: Esbuild.Metafile, context: Context): void {
  for (const [file, { imports }] of Object.entries(inputs)) {
    for (const { path: pattern } of imports.filter((each) => /^\..*\*/.test(each.path))) {
      const folder = path.posix.join(path.posix.dirname(file), pattern.replace(/[^/]*\*.*/, ''), '.');
      if (pattern.includes('**')) listBelow(projectPath(context.root, folder), context);
      else context.listFolder(folder);
    }
  }
}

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

function compileError(error: Partial<Esbuild.BuildFailure>, specifier: string): unknown {
  if (!error.errors) return error;
  return new SiteError(
    error.errors.flatMap(({ text, location, detail }): Problem[] => {
      if (isSiteError(detail)) return detail.problems;
      const at = location?.file === '<entry>' ? null : location;
      const place = at && { file: at.file, line: at.line, column: at.column + 1 };
      const isMissing = text.startsWith('Could not resolve');
      const message = isMissing && !at ? `Cannot find the module "${specifier}".` : `${text}.`;
      const remedy = isMissing ? 'Check the path, or install the package.' : undefined;
      return [{ ...place, message, remedy }];
    }),
  );
}

async function compile(
  specifier: string,
  context: Context,
  options: ImportOptions,
): Promise<Recording.Compiled & { map: string }> {
  // esbuild follows links, so the paths that it reports are below the real folder.
  const root = fs.realpathSync(context.root);
  const isPath =
    /^[./]|^[a-z]:/i.test(specifier) ||
    (/\.[cm]?[jt]sx?$/.test(specifier) && context.readFile(specifier) !== undefined);
  const entry = isPath ? path.resolve(root, projectPath(context.root, specifier)) : specifier;
  const packages: string[] = [];
  const builtins: string[] = [];
  const found = (name: string, file?: string): void => {
    if (file) context.usesPackage(projectPath(root, packageFolderOf(file)));
    (file ? packages : builtins).push(file ?? name);
  };
  const fallbacks = [options.from, options.alsoFrom].flatMap((url) =>
    url ? path.dirname(fileURLToPath(url)) : [],
  );
  const esbuild = (await options.compiler()) as typeof Esbuild;
  const { outputFiles, metafile, warnings } = await esbuild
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
      logOverride: { 'unsupported-dynamic-import': 'warning' },
      metafile: true,
      banner: {
        js: `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(${JSON.stringify(path.join(context.root, 'module.mjs'))});`,
      },
      plugins: [resolvePackages(fallbacks, found), readThroughContext(root, context, options)],
    })
    .catch((error) => Promise.reject(compileError(error, specifier)));
  const textOf = (ending: string): string =>
    outputFiles.find((file) => file.path.endsWith(ending))?.text ?? '';
  recordPatterns(metafile, context);
  const importsUnknown = warnings.some(({ id }) => id === 'unsupported-dynamic-import');
  return { code: textOf('.mjs'), map: textOf('.map'), packages, builtins, importsUnknown };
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
 * package, and records as read its code, all that it imports, and whatever those read while they run.
 * Edited code is always loaded afresh.
 */
export function importModule(
  specifier: string,
  outer: Context,
  options: ImportOptions,
): Promise<ImportedModule> {
  return outer.memo(`module ${specifier}`, async (context) => {
    const [compiled, recording] = await Promise.all([compile(specifier, context, options), loadRecording()]);
    const { code, map } = compiled;
    const { name, url, reads } = recording.prepareModule(compiled, {
      label: specifier,
      root: context.root,
      from: fileURLToPath(options.from),
      fresh: options.fresh ?? false,
    });
    (context as Partial<TaskContext>).shareIn?.(reads);
    const fallback = /\.[cm]?[jt]sx?$/.test(specifier) ? projectPath(context.root, specifier) : undefined;
    const explain = (error: unknown): SiteError =>
      isSiteError(error)
        ? error
        : new SiteError({ file: fallback, ...locate(error, name, map), message: messageOf(error) });
    const { default: exports } = await import(url).catch((error) => Promise.reject(explain(error)));
    return { exports, code, reads, explain };
  });
}
