import { type Context, compilePatterns, joinPath } from '@millrace/core';
import { below, filesBelow, literally } from '../folders.ts';
import type { Task } from './directories.ts';
import { fromWithin } from './wildcards.ts';

/** The same work in a nested input, less what that input's own directory sends to the same place. */
function continued(task: Task, input: string, inner: string, producers: Task[]): Task | undefined {
  const output = joinPath(task.output, inner);
  const [include, exclude] = [fromWithin(inner, task.include), fromWithin(inner, task.exclude)];
  if (exclude.includes('*') || (include.length === 0 && task.include.length > 0)) return undefined;
  const rivals = producers.flatMap((other) => {
    const [from, to] = [below(other.input, input), below(other.output, output)];
    const isDeeper = other.input !== task.input && below(task.input, other.input) !== undefined;
    if (other.kind !== task.kind || !isDeeper || from === undefined || from !== to) return [];
    return other.include.length > 0 ? fromWithin(from, other.include) : '*';
  });
  return { ...task, input, output, include, exclude: [...exclude, ...rivals] };
}

/**
 * swingor's directories each read everything below them, while a file belongs only to the pipelines
 * with the deepest input. So a task is repeated for each nested input that has files for it.
 */
export function withNestedInputs(producers: Task[], outputs: string[], context: Context): Task[] {
  const inputs = [...new Set(producers.map(({ input }) => input))];
  const hasFiles = ({ input, include, exclude }: Task): boolean => {
    if (exclude.includes('*')) return false;
    const [isIncluded, isExcluded] = [
      compilePatterns(include.length > 0 ? include : ['*']),
      compilePatterns(exclude),
    ];
    return filesBelow(input, [...inputs, ...outputs], context).some(
      (path) => isIncluded(path) && !isExcluded(path),
    );
  };
  return producers.flatMap((task) => [
    task,
    ...inputs.flatMap((input) => {
      const inner = below(task.input, input);
      const nested = inner ? continued(task, input, inner, producers) : undefined;
      return nested && hasFiles(nested) ? nested : [];
    }),
  ]);
}

/** Patterns for those of some files and folders of the project that lie in an input. */
export function patternsIn(input: string, paths: string[]): string[] {
  return paths.flatMap((path) => {
    const inner = below(input, path);
    return inner ? `/${literally(inner)}` : [];
  });
}
