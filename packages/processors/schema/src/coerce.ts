import { parseDate } from '@millrace/core';
import { isOff, isOn } from '@millrace/pages';

/** A value as a type, where that is plainly what its writer meant; otherwise undefined. */
export function coerce(value: unknown, type: string, timezone: string): unknown {
  if (type === 'date')
    return typeof value === 'object' && !(value instanceof Date)
      ? undefined
      : parseDate(value, timezone).date;
  if (typeof value === 'object' || value === undefined) return undefined;
  const text = String(value).trim();
  switch (type) {
    case 'string':
      return String(value);
    case 'number':
      return /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
        ? Number(text)
        : undefined;
    case 'integer':
      return /^[-+]?\d+(?:\.0*)?$/.test(text) ? Number(text) : undefined;
    case 'boolean':
      return isOn(text) || isOff(text) ? isOn(text) : undefined;
    case 'url':
      return /^(?:\.{0,2}\/|#)/.test(text) ||
        (URL.canParse(text) && !/^(?:javascript|data|vbscript):$/.test(new URL(text).protocol))
        ? text
        : undefined;
    case 'array':
      return typeof value === 'string'
        ? text
            .split(',')
            .map((item) => item.trim())
            .filter(Boolean)
        : [value];
    default:
      return undefined;
  }
}
