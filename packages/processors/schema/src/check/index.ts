import { joinPath, projectPath } from '@millrace/core';
import { COMPILER_OPTIONS } from './compiler.ts';
import { GENERATED, siteDeclarations } from './declarations.ts';
import type { Project } from './project.ts';

export { checkLayouts } from './check-layouts.ts';
export type { PipelineTypes, Project } from './project.ts';
export { GENERATED };

/** The files that give an editor the types of layouts, by their paths in the project. They name no machine's folders. */
export function editorFiles(project: Project): { 'millrace-env.d.ts': string; 'tsconfig.json': string } {
  const inProject = (path: string): string => projectPath(project.root, path) || '.';
  const patterns = project.pipelines.flatMap(({ input, layouts }) => [
    ...layouts.map(inProject),
    joinPath(projectPath(project.root, input), '**/*.tsx'),
  ]);
  const config = {
    $comment: GENERATED,
    compilerOptions: COMPILER_OPTIONS,
    include: ['millrace-env.d.ts', ...new Set(patterns)],
  };
  return {
    'millrace-env.d.ts': siteDeclarations(project, project.pipelines, '.'),
    'tsconfig.json': `${JSON.stringify(config, null, 2)}\n`,
  };
}
