export interface Line {
  text: string;
  /** Its place in the fence, from 0. */
  index: number;
}

/** A diagram's text, less its comments and what all kinds have in common. */
export interface Source {
  header: Line;
  lines: Line[];
  title?: string;
  accTitle?: string;
  accDescr?: string;
  /** What the drawing does without, for warnings. */
  omissions: { what: string; line: Line }[];
}

export const LIMITS = {
  characters: 50_000,
  'characters in a line': 2000,
  boxes: 200,
  connections: 300,
  rows: 1000,
};

/** Why a diagram cannot be drawn. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly line?: Line,
    readonly remedy?: string,
  ) {
    super(message);
  }
}

export function unreadable(line: Line): Fault {
  return new Fault(`"${line.text.split('\n')[0]?.slice(0, 60)}" is not understood`, line);
}

export function checkLimit(what: keyof typeof LIMITS, count: number, line?: Line): void {
  if (count <= LIMITS[what]) return;
  throw new Fault(
    `it has over ${LIMITS[what].toLocaleString('en')} ${what}`,
    line,
    'Split it into smaller diagrams.',
  );
}

export const unquoted = (text: string): string => text.trim().replace(/^"(.*)"$/s, '$1');

export function readSource(typed: string): Source {
  checkLimit('characters', typed.length);
  const names: Pick<Source, 'title' | 'accTitle' | 'accDescr'> = {};
  const blank = (text: string): string => text.replace(/.+/g, '');
  const lines = typed
    .replace(/[\ufdd0-\ufdef\r]/g, '')
    .replace(/^\s*---\n.*?\n[ \t]*---/s, (matter) => {
      names.title = /^[ \t]*title:[ \t]*(["']?)(.+)\1$/m.exec(matter)?.[2];
      return blank(matter);
    })
    .replace(/%%\{.*?(?:\}%%|$)/gs, blank)
    .replace(
      /^[ \t]*(accTitle|accDescr)[ \t]*(?::(.*)|\{([^}]*)\})/gm,
      (all, key: 'accTitle', line, block) => {
        names[key] = (line ?? block).trim();
        return blank(all);
      },
    )
    .split('\n')
    .map((text, index) => {
      checkLimit('characters in a line', text.length, { text, index });
      return {
        text: text.replace(/"[^"]*"|(?:^|\s)%%.*/g, (part) => (part[0] === '"' ? part : '')).trim(),
        index,
      };
    })
    .filter(({ text }) => text !== '');
  const header = lines.shift();
  if (!header) throw new Fault('it is empty');
  return { ...names, header, lines, omissions: [] };
}

/** A pattern, and what to do with its groups. A group that did not match is empty. */
export interface Rule {
  pattern: RegExp;
  run(groups: string[], line: Line): unknown;
}

export const rule = (pattern: RegExp, run: Rule['run']): Rule => ({ pattern, run });

/** Runs the first rule that matches. A line that none does is a fault, so nothing goes missing unseen. */
export function applyRules(line: Line, rules: Rule[]): void {
  for (const { pattern, run } of rules) {
    const match = pattern.exec(line.text);
    if (!match) continue;
    run(
      match.slice(1).map((group = '') => group),
      line,
    );
    return;
  }
  throw unreadable(line);
}

/** For lines that only decorate. */
export const omitting = (source: Source, pattern: RegExp, what: string): Rule =>
  rule(pattern, (_groups, line) => source.omissions.push({ what, line }));
