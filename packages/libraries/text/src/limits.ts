import { SiteError } from './diagnostics.ts';

/** Far above real use; past one of these a file is refused by name instead of exhausting the machine. */
export const LIMITS = {
  pageBytes: 16 * 1024 * 1024,
  dataNesting: 100,
  yamlExpandedValues: 1_000_000,
} as const;

export function tooDeep(format: string, file: string, line: number): never {
  const message = `This ${format} is nested more than ${LIMITS.dataNesting} levels deep.`;
  throw new SiteError({ file, line, message, remedy: 'Flatten it.' });
}
