import type { ParseError } from 'jsonc-parser';
import { SiteError } from '../diagnostics.ts';
import { lazy } from '../lazy.ts';
import { LIMITS, tooDeep } from '../limits.ts';
import { orUndefined } from '../or-undefined.ts';
import { positionAt } from '../position.ts';

const jsonc = lazy<typeof import('jsonc-parser')>('jsonc-parser', import.meta.url);

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(item, levels - 1));
}

function parseLeniently(text: string, file: string, firstLine: number): unknown {
  const errors: ParseError[] = [];
  const value: unknown = jsonc().parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (!errors[0]) return value;
  const { line, column } = positionAt(text, errors[0].offset);
  const reason = jsonc()
    .printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new SiteError({
    file,
    line: line + firstLine - 1,
    column,
    message: `This is not valid JSON: ${reason}.`,
    remedy: 'Check the commas, brackets and straight double quotes.',
  });
}

/** JSON, with the comments and trailing commas that people add to it. */
export function parseJson(text: string, file: string, firstLine = 1): unknown {
  try {
    const value = orUndefined(() => JSON.parse(text)) ?? parseLeniently(text, file, firstLine);
    if (!isDeeperThan(value, LIMITS.dataNesting)) return value;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return tooDeep('JSON', file, firstLine);
}
