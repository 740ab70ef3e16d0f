import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { type Diagnostic, decodeText, formatProblem, parseFrontMatter, projectPath } from '@millrace/core';
import { COMPILER_OPTIONS, runCompiler } from './compiler.ts';
import { siteDeclarations } from './declarations.ts';
import { layoutFilesOf } from './layout-files.ts';
import { type PipelineTypes, type Project, schemasOf } from './project.ts';

/** Node's own types are not installed in a site, so what layouts use of Node goes unchecked. */
const NODE_DECLARATIONS =
  "declare module 'node:*';\ndeclare const process: any;\ndeclare const Buffer: any;\n";

/** A schema module may import Valibot without installing it, so its types must be found too. */
function fallbackPaths(folder: string): Record<string, string[]> {
  if (fs.existsSync(join(folder, 'node_modules/valibot'))) return {};
  if (folder !== dirname(folder)) return fallbackPaths(dirname(folder));
  return {
    valibot: [
      createRequire(import.meta.url)
        .resolve('valibot')
        .replace(/\.cjs$/, '.d.mts'),
    ],
  };
}

/** TypeScript cannot read front matter, so it gets a copy of such a file with those lines blank. */
function compilable(file: string, root: string, copies: string): string {
  const text = decodeText(fs.readFileSync(resolve(root, file)), file, () => undefined);
  const { body, bodyLine } = parseFrontMatter(text, file);
  if (bodyLine === 1 || file.startsWith('../')) return resolve(root, file);
  const copy = join(copies, file);
  fs.mkdirSync(dirname(copy), { recursive: true });
  fs.writeFileSync(copy, '\n'.repeat(bodyLine - 1) + body);
  return copy;
}

async function checkPipeline(
  project: Project,
  pipeline: PipelineTypes,
  files: string[],
): Promise<Diagnostic[]> {
  const root = fs.realpathSync(project.root);
  const scratch = fs.realpathSync(fs.mkdtempSync(join(os.tmpdir(), 'millrace-types-')));
  const copies = join(scratch, 'site');
  try {
    const [declarations, config] = [join(scratch, 'millrace.d.ts'), join(scratch, 'tsconfig.json')];
    const compilerOptions = { ...COMPILER_OPTIONS, paths: fallbackPaths(root), rootDirs: [root, copies] };
    const sources = files.map((file) => compilable(file, root, copies));
    fs.writeFileSync(
      declarations,
      siteDeclarations(project, [pipeline], projectPath(scratch, root)) + NODE_DECLARATIONS,
    );
    fs.writeFileSync(config, JSON.stringify({ compilerOptions, files: [declarations, ...sources] }));
    const prefix = `${projectPath(root, copies)}/`;
    return (await runCompiler(config, root)).map((found) =>
      found.file?.startsWith(prefix) ? { ...found, file: found.file.slice(prefix.length) } : found,
    );
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * Type-checks a site's TSX and TypeScript layouts against its schemas, writing nothing in the site.
 * A file that several pipelines share must suit one of them; those with a schema come first.
 */
export async function checkLayouts(project: Project): Promise<Diagnostic[]> {
  const runs = [];
  for (const pipeline of project.pipelines) {
    const files = layoutFilesOf(pipeline, project);
    if (files.length === 0) continue;
    runs.push({
      files,
      isTyped: schemasOf(pipeline).length > 0,
      found: await checkPipeline(project, pipeline, files),
    });
  }
  const result = new Map<string, Diagnostic>();
  for (const file of new Set(runs.flatMap(({ found }) => found.map((each) => each.file)))) {
    const owners = runs.filter(({ files }) => file !== undefined && files.includes(file));
    const typed = owners.filter(({ isTyped }) => isTyped);
    const inFile = ({ found }: { found: Diagnostic[] }): Diagnostic[] =>
      found.filter((each) => each.file === file);
    const [fewest] = (typed.length > 0 ? typed : owners).map(inFile).sort((a, b) => a.length - b.length);
    for (const each of fewest ?? runs.flatMap(inFile)) result.set(formatProblem(each), each);
  }
  return [...result.values()];
}
