import { isAbsolute } from 'node:path';
import { type Context, messageOf, type Problem, projectPath } from '@millrace/core';

/** Otherwise it is a name to look up on PATH. */
export function isPath(program: string): boolean {
  return /[/\\]/.test(program);
}

/** The program if it is the project's own, and the first argument that looks like a script. */
export function projectFilesOf([program = '', ...args]: string[]): string[] {
  const script = args.find((word) => /^[^-][^()\n]*\.\w+$/.test(word));
  return [...(isPath(program) && !isAbsolute(program) ? [program] : []), ...(script ? [script] : [])];
}

/** Reads the command's files, so that editing one starts a rebuild. */
export function watchProgram(command: string[], outer: Context): void {
  outer.memo('program', (context) => {
    for (const path of projectFilesOf(command)) headOf(path, context);
  });
}

function headOf(path: string, context: Context): string | undefined {
  try {
    return context.readFile(path)?.toString('latin1', 0, 256);
  } catch {
    // A program need not be readable to be run.
    return '';
  }
}

/** Why a program did not start. The system says "not found" for a missing interpreter too. */
export function whyNotStarted(program: string, error: unknown, context: Context): Problem {
  const { code } = error as NodeJS.ErrnoException;
  const head = headOf(program, context);
  const file = isPath(program) && head !== undefined ? projectPath(context.root, program) : undefined;
  const interpreter = `Or name its interpreter, as in [python3, ${program}].`;
  if (code === 'EACCES' && file) {
    return {
      file,
      message: 'This program is not executable.',
      remedy: `Run: chmod +x ${file}. ${interpreter}`,
    };
  }
  if (code !== 'ENOENT') {
    return {
      file,
      message: `"${program}" cannot be run: ${messageOf(error)}.`,
      remedy: `Check that it is an executable file. ${interpreter}`,
    };
  }
  if (file) {
    const [first = ''] = (head as string).split('\n');
    if (first.endsWith('\r')) {
      const message = 'This program has Windows line ends, so its "#!" line names no interpreter.';
      return { file, line: 1, message, remedy: 'Save it with LF line ends.' };
    }
    const named = first.startsWith('#!') ? ` "${first.slice(2).trim()}"` : '';
    const message = `The interpreter${named} of this program is not installed.`;
    return { file, line: 1, message, remedy: 'Install it, or correct the "#!" line.' };
  }
  const message = `There is no program "${program}".`;
  if (head !== undefined) return { message, remedy: `For the file in the project, write ./${program}.` };
  if (/\s/.test(program)) {
    return {
      message,
      remedy: `No shell is used, so give arguments as a list: [${program.split(/\s+/).join(', ')}].`,
    };
  }
  return {
    message,
    remedy: isPath(program) ? 'Give its path from the project.' : 'Install it, or give its path.',
  };
}
