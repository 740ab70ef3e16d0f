import type { Figure, Series } from './figures.ts';

const HEADINGS = ['Case', 'Millrace', 'Beside', 'Ratio', 'Target'];

function toCells({ name, unit, ours, others, ratio, ratioOf, target, met }: Figure): string[] {
  const amount = ({ median }: Series): string => `${median.toFixed(unit === 's' ? 2 : 0)} ${unit}`;
  const isSpeed = ratioOf === 'speed';
  return [
    name,
    amount(ours),
    others.map((other) => `${other.name} ${amount(other)}`).join(', '),
    ratio === undefined ? '' : `${ratio.toFixed(2)}× as ${isSpeed ? 'fast' : 'much'}`,
    target === undefined ? '' : `at ${isSpeed ? 'least' : 'most'} ${target}: ${met ? 'met' : 'missed'}`,
  ];
}

/** A table that reads well both in a terminal and as Markdown. */
export function toTable(figures: Figure[]): string {
  const rows = figures.map(toCells);
  const widths = HEADINGS.map((heading, column) =>
    Math.max(heading.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  return [HEADINGS, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}
