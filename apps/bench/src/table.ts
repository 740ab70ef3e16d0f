import { counted, type Figure, type Series } from './figures.ts';

const HEADINGS = ['Case', 'Millrace', 'Beside', 'Ratio', 'Target'];

function toCells({ name, unit, ours, rival, others, ratio, ratioOf, target, met }: Figure): string[] {
  const amount = ({ median }: Series): string =>
    `${median.toFixed(unit === 's' || median < 10 ? 2 : 0)} ${unit}`;
  const isSpeed = ratioOf === 'speed';
  const beside = (other: Series): string => {
    const runs = other.samples.length;
    return `${other.name} ${amount(other)}${runs < ours.samples.length ? ` (${counted(runs, 'run')})` : ''}`;
  };
  const verdict = met === undefined ? 'needs --baseline' : met ? 'met' : 'missed';
  return [
    name,
    amount(ours),
    (rival ? [rival, ...others] : others).map(beside).join(', '),
    ratio === undefined ? '' : `${ratio.toFixed(2)}× as ${isSpeed ? 'fast' : 'much'}`,
    target === undefined ? '' : `at ${isSpeed ? 'least' : 'most'} ${target}: ${verdict}`,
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
