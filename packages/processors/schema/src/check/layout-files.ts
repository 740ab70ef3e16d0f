import fs from 'node:fs';
import { resolve } from 'node:path';
import { joinPath, projectPath } from '@millrace/core';
import type { PipelineTypes, Project } from './project.ts';

function filesBelow(root: string, path: string, skipped: ReadonlySet<string>): string[] {
  const stats = fs.statSync(resolve(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return fs.readdirSync(resolve(root, path), { withFileTypes: true }).flatMap((entry) => {
    const child = joinPath(path, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules' || skipped.has(child)) return [];
    return entry.isDirectory() ? filesBelow(root, child, skipped) : [child];
  });
}

/** A pipeline's typed layouts and pages, as paths in the project. */
export function layoutFilesOf(pipeline: PipelineTypes, { root, pipelines, ignore = [] }: Project): string[] {
  const inProject = (path: string): string => projectPath(root, path);
  const elsewhere = new Set(
    [...ignore, ...pipelines.flatMap(({ input, layouts }) => [input, ...layouts])].map(inProject),
  );
  const layouts = pipeline.layouts.flatMap((path) => filesBelow(root, inProject(path), new Set()));
  const content = pipeline.layouts.length > 0 ? filesBelow(root, inProject(pipeline.input), elsewhere) : [];
  return [
    ...layouts.filter((path) => /\.tsx?$/.test(path)),
    ...content.filter((path) => /\.tsx$|(?:^|\/)_[lL]ayout\.ts$/.test(path)),
  ].sort();
}
