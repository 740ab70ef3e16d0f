/** Something wrong with a user's file: where it is, why, and what to do about it. */
export interface Problem {
  message: string;
  /** Relative to the project. Defaults to the file being processed. */
  file?: string;
  line?: number;
  column?: number;
  remedy?: string;
}

export interface Diagnostic extends Problem {
  severity: 'error' | 'warning';
  step?: string;
  /** Present only for faults in code, never for a user's mistake. */
  stack?: string;
}

export type Warn = (problem: Problem) => void;

/** A user's mistake. It is reported without a stack trace. */
export class SiteError extends Error {
  override readonly name = 'SiteError';
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const all = [problems].flat();
    super(all.map(formatProblem).join('\n'));
    this.problems = all;
  }
}

/** Tests the name, since a processor may bring its own copy of this package. */
export function isSiteError(error: unknown): error is SiteError {
  return error instanceof Error && error.name === 'SiteError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function formatPlace({ file, line, column }: Problem): string {
  if (!file) return '';
  return line ? `${file}:${line}:${column ?? 1}` : file;
}

export function formatProblem(problem: Problem): string {
  const place = formatPlace(problem);
  return `${place ? `${place}: ` : ''}${problem.message}${problem.remedy ? ` ${problem.remedy}` : ''}`;
}

/** Turns anything thrown into errors, filling in the file and step where it names none. */
export function toDiagnostics(error: unknown, where: { file?: string; step?: string } = {}): Diagnostic[] {
  if (isSiteError(error)) {
    return error.problems.map((problem) => ({
      severity: 'error',
      step: where.step,
      ...problem,
      file: problem.file ?? where.file,
    }));
  }
  const isCodeFault = error instanceof Error && !('syscall' in error);
  return [
    { severity: 'error', ...where, message: messageOf(error), stack: isCodeFault ? error.stack : undefined },
  ];
}

/** `a, b and 3 more`. */
export function firstOf(names: readonly unknown[], most: number): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
