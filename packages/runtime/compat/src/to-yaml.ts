import { createRequire } from 'node:module';
import { formatProblem, isRecord } from '@millrace/core';
import type * as Yaml from 'js-yaml';
import type { Part, Translation } from './translation.ts';

function inline(value: unknown): string {
  const { dump } = createRequire(import.meta.url)('js-yaml') as typeof Yaml;
  // As an item of a list, so that text is quoted wherever brackets would need it to be.
  return dump([value], { flowLevel: 0, lineWidth: -1 }).trim().slice(1, -1).trim();
}

const hasKeys = (value: unknown): value is object => isRecord(value) && Object.keys(value).length > 0;

/** Lists of names stay on one line; all else is indented, as people write it. */
function linesOf(values: object): string[] {
  return Object.entries(values).flatMap(([key, value]) => {
    const isLong = Array.isArray(value) && value.some(isRecord);
    if (!isLong && !hasKeys(value)) return `${inline(key)}: ${inline(value)}`;
    const inner = isLong ? value.flatMap(itemLines) : linesOf(value);
    return [`${inline(key)}:`, ...inner.map((line) => `  ${line}`)];
  });
}

function itemLines(item: unknown): string[] {
  const lines = hasKeys(item) ? linesOf(item) : [inline(item)];
  return lines.map((line, index) => `${index === 0 ? '-' : ' '} ${line}`);
}

/** The text of a pipeline file, headed by some notes. */
export function yamlOf(values: object, notes: string[]): string {
  const comments = notes.map((note) => `# ${note.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}`.trimEnd());
  return `${[...comments, '', ...linesOf(values)].join('\n')}\n`;
}

/** The text of a pipeline file, headed by what did not carry over. */
export function toYaml({ tool, problems, foreseen = [] }: Translation, part: Part): string {
  const left = [...problems, ...foreseen].map((problem) => `- ${formatProblem(problem)}`);
  return yamlOf(part, [
    `Imported from ${tool}.`,
    ...(left.length > 0 ? ['', 'Not carried over:', ...left] : []),
  ]);
}
