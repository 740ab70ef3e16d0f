import { type Context, type DateParts, dateParts, parseDate } from '@millrace/core';

const DAY = 86_400_000;
const STYLES = new Set(['full', 'long', 'medium', 'short']);
const SHORTHANDS: Record<string, string> = {
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  R: '%H:%M',
  D: '%m/%d/%y',
  r: '%I:%M:%S %p',
  c: '%a %b %e %T %Y',
  x: '%m/%d/%y',
  X: '%T',
};

const formats = new Map<string, Intl.DateTimeFormat>();

/** Formats wall-clock times given as UTC. An unknown language falls back to English, not to the machine's. */
function intlFormat(language: string, key: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  let format = formats.get(`${language} ${key}`);
  if (!format) {
    try {
      format = new Intl.DateTimeFormat([language.replaceAll('_', '-'), 'en'], {
        ...options,
        timeZone: 'UTC',
      });
    } catch {
      format = intlFormat('en', key, options);
    }
    formats.set(`${language} ${key}`, format);
  }
  return format;
}

const names = new Map<string, string>();

/** Beside a day's number, many languages use another form of the month's name. */
function nameIn(
  language: string,
  wall: Date,
  part: 'month' | 'weekday',
  width: 'long' | 'short',
  withDay: boolean,
): string {
  const kind = `${part} ${width} ${withDay}`;
  const key = `${language} ${kind} ${part === 'month' ? wall.getUTCMonth() : wall.getUTCDay()}`;
  let name = names.get(key);
  if (name === undefined) {
    const format = intlFormat(language, kind, {
      [part]: width,
      calendar: 'gregory',
      ...(withDay && { day: 'numeric' }),
    });
    name = withDay
      ? format.formatToParts(wall).find(({ type }) => type === part)?.value
      : format.format(wall);
    if (name === undefined || (withDay && /^\d+$/.test(name)))
      name = nameIn(language, wall, part, width, false);
    names.set(key, name);
  }
  return name;
}

function wallClock({ offset }: DateParts, date: Date): Date {
  return new Date(date.getTime() + offset * 60_000);
}

function dayOfYear(wall: Date): number {
  return Math.floor((wall.getTime() - Date.UTC(wall.getUTCFullYear(), 0, 1)) / DAY) + 1;
}

function strftime(date: Date, pattern: string, timezone: string, language: () => string): string {
  const parts = dateParts(date, timezone);
  const { year, month, day, hour, minute, second, offset } = parts;
  const wall = wallClock(parts, date);
  const weekday = wall.getUTCDay();
  const thursday = (): Date => new Date(wall.getTime() + (4 - (weekday || 7)) * DAY);
  return pattern.replace(/%([-_0^:]*)([a-zA-Z%])/g, (all, flags: string, code: string) => {
    const number = (value: number, width = 2, padding = '0'): string => {
      if (flags.includes('-')) return String(value);
      return String(value).padStart(width, flags.includes('_') ? ' ' : flags.includes('0') ? '0' : padding);
    };
    const name = (part: 'month' | 'weekday', width: 'long' | 'short'): string => {
      const text = nameIn(language(), wall, part, width, part === 'month' && /%[-_0]?[de]/.test(pattern));
      return flags.includes('^') ? text.toUpperCase() : text;
    };
    // biome-ignore format: a table
    switch (code) {
      case 'Y': return number(year, 4);
      case 'y': return number(year % 100);
      case 'C': return number(Math.floor(year / 100));
      case 'm': return number(month);
      case 'd': return number(day);
      case 'e': return number(day, 2, ' ');
      case 'q': return day % 10 > 3 || Math.floor(day / 10) === 1 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] as string);
      case 'j': return number(dayOfYear(wall), 3);
      case 'B': return name('month', 'long');
      case 'b': case 'h': return name('month', 'short');
      case 'A': return name('weekday', 'long');
      case 'a': return name('weekday', 'short');
      case 'u': return String(weekday || 7);
      case 'w': return String(weekday);
      case 'U': return number(Math.floor((dayOfYear(wall) + 6 - weekday) / 7));
      case 'W': return number(Math.floor((dayOfYear(wall) + 7 - (weekday || 7)) / 7));
      case 'V': return number(Math.ceil(dayOfYear(thursday()) / 7));
      case 'G': return number(thursday().getUTCFullYear(), 4);
      case 'H': return number(hour);
      case 'k': return number(hour, 2, ' ');
      case 'I': return number(hour % 12 || 12);
      case 'l': return number(hour % 12 || 12, 2, ' ');
      case 'M': return number(minute);
      case 'S': return number(second);
      case 'L': return number(wall.getUTCMilliseconds(), 3);
      case 'p': return hour < 12 ? 'AM' : 'PM';
      case 'P': return hour < 12 ? 'am' : 'pm';
      case 's': return String(Math.floor(date.getTime() / 1000));
      case 'z': return `${offset < 0 ? '-' : '+'}${number(Math.floor(Math.abs(offset) / 60))}${flags.includes(':') ? ':' : ''}${number(Math.abs(offset) % 60)}`;
      case 'Z': return timezone;
      case '%': return '%';
      default: return SHORTHANDS[code] ? strftime(date, SHORTHANDS[code], timezone, language) : all;
    }
  });
}

function toDate(value: unknown, format: string, context: Context): Date | undefined {
  if (value === 'now' || value === 'today') {
    // The coarsest clock that the format allows, so that a copyright year rebuilds nothing until New Year.
    if (/^iso$|^rfc822$|%\W*[HkIlMSLpPsTRrcXz]/.test(format)) return context.now('exact');
    return context.now(STYLES.has(format) || /%\W*[^\WYyC]/.test(format) ? 'day' : 'year');
  }
  const { date } = parseDate(value, context.site.timezone);
  return date ?? (/^\d{9,11}$/.test(String(value)) ? new Date(Number(value) * 1000) : undefined);
}

/** Shows a date in the site's time zone and language. What is not a date is shown as it is. */
export function formatDate(
  value: unknown,
  format: string | undefined,
  context: Context,
  zone?: string,
): string {
  if (value === undefined || value === null) return '';
  const style = format ?? 'long';
  const date = toDate(value, style, context);
  if (!date) return String(value);
  const timezone = zone ?? context.site.timezone;
  if (style === 'iso') return strftime(date, '%Y-%m-%dT%H:%M:%S%:z', timezone, () => 'en');
  if (style === 'rfc822') return strftime(date, '%a, %d %b %Y %T %z', timezone, () => 'en');
  if (!STYLES.has(style)) return strftime(date, style, timezone, () => context.site.language);
  const wall = wallClock(dateParts(date, timezone), date);
  return intlFormat(context.site.language, style, { dateStyle: style as 'long' }).format(wall);
}

/** A date that is printed without a format: its day, and its time if it has one. */
export function plainDate(date: Date, context: Context): string {
  return formatDate(date, 'iso', context).replace(/T00:00:00.*/, '');
}
