import type { Random } from './random.ts';

const COMMON = 'the of and a to in is that it with for on was as by from at but not when after over before';
export const NOUNS =
  `river mill wheel stone water grain flour bridge meadow willow heron sluice weir current channel
  timber barrel harvest lantern orchard valley morning winter thunder village market ledger engine bearing
  spindle hopper furrow kiln glaze clay ember copper granite pasture footpath`.split(/\s+/);
const OTHERS = `turns carries measures follows gathers settles repairs crosses remembers narrows quiet heavy ancient
  careful shallow restless golden uneven slowly seldom upstream together café naïve Zürich`;
const WORDS = [...COMMON.split(' '), ...NOUNS, ...OTHERS.split(/\s+/)];

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function phrase(random: Random, low: number, high: number): string {
  return capitalised(random.several(low, high, () => random.pickSkewed(WORDS)).join(' '));
}

function sentence(random: Random): string {
  const noun = random.pick(NOUNS);
  const marked = [`*${noun}*`, `**${noun}**`, `\`${noun}()\``, `[${noun}](https://example.com/${noun})`];
  return `${phrase(random, 6, 18)} ${random.fraction() < 0.3 ? random.pick(marked) : noun}.`;
}

export function paragraph(random: Random): string {
  return random.several(2, 7, () => sentence(random)).join(' ');
}

const CODE: Record<string, (name: string, other: string, number: number) => string> = {
  js: (name, other, number) =>
    `export function ${name}(${other}s) {\n  // Keep the large ones\n  return ${other}s.filter((item) => item.size > ${number} && item.kind !== '${name}');\n}`,
  python: (name, other, number) =>
    `def ${name}(${other}s, limit=${number}):\n    """Yield each ${other}."""\n    for item in ${other}s[:limit]:\n        yield f"{item.name}: ${name}"`,
  rust: (name, other, number) =>
    `fn ${name}(${other}s: &[u32]) -> Option<u32> {\n    let limit = ${number};\n    ${other}s.iter().copied().find(|size| *size > limit)\n}`,
  bash: (name, other, number) =>
    `for file in ${name}/*.txt; do\n  head -n ${number} "$file" | grep -c '${other}' >> counts\ndone`,
};

function code(random: Random): string {
  const [language, write] = random.pick(Object.entries(CODE));
  const pieces = random.several(1, 3, () =>
    write(random.pick(NOUNS), random.pick(NOUNS), random.between(1, 999)),
  );
  return `\`\`\`${language}\n${pieces.join('\n\n')}\n\`\`\``;
}

function list(random: Random): string {
  const isNumbered = random.fraction() < 0.4;
  return random
    .several(3, 6, (index) => `${isNumbered ? `${index + 1}.` : '-'} ${sentence(random)}`)
    .join('\n');
}

function table(random: Random): string {
  const row = (): string => `| ${random.pick(NOUNS)} | ${random.between(1, 500)} | ${phrase(random, 2, 5)} |`;
  return ['| Part | Count | Note |', '| --- | ---: | --- |', ...random.several(2, 6, row)].join('\n');
}

/** Mostly a paragraph; else a list, code, a quotation or a table. */
export function block(random: Random): string {
  const chance = random.fraction();
  if (chance < 0.68) return paragraph(random);
  if (chance < 0.8) return list(random);
  if (chance < 0.92) return code(random);
  return chance < 0.97 ? `> ${sentence(random)}` : table(random);
}
