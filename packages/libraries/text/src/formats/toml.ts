import { SiteError } from '../diagnostics.ts';
import { lazy } from '../lazy.ts';
import { LIMITS, tooDeep } from '../limits.ts';

const toml = lazy<typeof import('smol-toml')>('smol-toml', import.meta.url);

/** Dates become text, as in YAML and JSON, so that the site's time zone applies to all alike. */
function withDatesAsText(value: unknown, depth = 0): unknown {
  // The parser's own limit does not count dotted keys.
  if (depth > LIMITS.dataNesting) throw new RangeError('Nested too deeply');
  if (value instanceof Date) return value.toISOString().replace('.000', '');
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value);
  if (Array.isArray(value)) return value.map((item) => withDatesAsText(item, depth + 1));
  if (typeof value !== 'object' || value === null) return value;
  const table: Record<string, unknown> = { ...value };
  for (const key of Object.keys(table)) table[key] = withDatesAsText(table[key], depth + 1);
  return table;
}

/** Quotes a day that its month lacks, which the parser would refuse or move into the next month. */
function quoteImpossibleDates(text: string): string {
  return text.replace(
    /^([ \t]*[\w-]+[ \t]*=[ \t]*)(\d{4}-\d\d-\d\d)([T \d:.+Z-]*)(?=#|$)/gm,
    (all, key, day, time) =>
      new Date(day).toJSON()?.startsWith(day) ? all : `${key}"${day}${time.trimEnd()}"`,
  );
}

export function parseToml(text: string, file: string, firstLine = 1): Record<string, unknown> {
  try {
    const options = { maxDepth: LIMITS.dataNesting, integersAsBigInt: 'asNeeded' } as const;
    return withDatesAsText(toml().parse(quoteImpossibleDates(text), options)) as Record<string, unknown>;
  } catch (error) {
    if (error instanceof RangeError) tooDeep('TOML', file, firstLine);
    if (!(error instanceof toml().TomlError)) throw error;
    const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    throw new SiteError({
      file,
      line: error.line + firstLine - 1,
      column: error.column,
      message: `This is not valid TOML: ${reason}.`,
      remedy: 'Write each entry as key = "value".',
    });
  }
}
