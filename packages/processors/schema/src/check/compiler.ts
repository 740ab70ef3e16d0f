import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Diagnostic, projectPath } from '@millrace/core';

export const COMPILER_OPTIONS = {
  target: 'es2023',
  lib: ['es2023', 'dom'],
  module: 'preserve',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  jsxImportSource: '@millrace/template',
  types: [],
  strict: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

const REPORT = /^(?:(.+)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\n {2}.*)*)/gm;
/** A parameter with no type, or a package with none: unchecked, but not wrong. */
const UNTYPED = new Set(['7006', '7031', '7016']);

function toDiagnostic(
  [, file, line, column, code = '', text = '']: RegExpMatchArray,
  root: string,
): Diagnostic {
  const [first = '', remedy] = (text.split('\n')[0] ?? '').split(/ (?=Did you mean)/);
  // The generated types are long, and mean nothing to someone who has misspelt a field.
  const message = first.replace(
    /^Property '(.*?)' does not exist on type .*/,
    'There is no field "$1" here.',
  );
  const place = file ? { file: projectPath(root, file), line: Number(line), column: Number(column) } : {};
  const hint =
    code === '7016'
      ? undefined
      : "Give it a type, such as LayoutProps from '@millrace/template', so that it is checked.";
  return UNTYPED.has(code)
    ? { severity: 'warning', step: 'types', ...place, message, remedy: hint }
    : { severity: 'error', step: 'types', ...place, message, remedy: remedy?.replaceAll("'", '"') };
}

/** Runs TypeScript on a tsconfig.json, and returns what it found. */
export function runCompiler(config: string, root: string): Promise<Diagnostic[]> {
  const home = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const args = [join(home, 'bin/tsc'), '--project', config, '--pretty', 'false'];
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd: root, maxBuffer: 256 * 1024 * 1024 }, (error, stdout) => {
      const found = [...stdout.replaceAll('\r', '').matchAll(REPORT)].map((match) =>
        toDiagnostic(match, root),
      );
      if (error && found.length === 0) reject(error);
      else resolve(found);
    });
  });
}
