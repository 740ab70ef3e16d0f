import type { Context } from '@millrace/contract';
import { type DateParts, dateParts, parseDate } from '@millrace/text';

const DAY = 86_400_000;
const STYLES = new Set(['full', 'long', 'medium', 'short']);
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const SHORTHANDS: Record<string, string> = {
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  R: '%H:%M',
  D: '%m/%d/%y',
  r: '%I:%M:%S %p',
  c: '%a %b %e %T %Y',
  x: '%m/%d/%y',
  X: '%T',
  v: '%e-%^b-%Y',
};

const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** Flags, a width, colons, a modifier that changes nothing, and the letter. */
const DIRECTIVE = /%([-_0^#]*)(\d{0,3})(:{0,2})(?:E(?=[cCxXyY])|O(?=[deHkIlmMSuUVwWy]))?([a-zA-Z%])/g;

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
  // Starting Intl takes longer than rendering the few pages of a rebuild.
  if (language === 'en') {
    const name = (part === 'month' ? MONTHS[wall.getUTCMonth()] : WEEKDAYS[wall.getUTCDay()]) as string;
    return width === 'long' ? name : name.slice(0, 3);
  }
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

function offsetText(offset: number, colons: number): string {
  const minutes = Math.abs(offset);
  const parts = [Math.floor(minutes / 60), minutes % 60, ...(colons > 1 ? [0] : [])];
  return (
    (offset < 0 ? '-' : '+') + parts.map((part) => String(part).padStart(2, '0')).join(colons ? ':' : '')
  );
}

function strftime(date: Date, pattern: string, timezone: string, language: () => string): string {
  const parts = dateParts(date, timezone);
  const { year, month, day, hour, minute, second, offset } = parts;
  const wall = wallClock(parts, date);
  const weekday = wall.getUTCDay();
  const thursday = (): Date => new Date(wall.getTime() + (4 - (weekday || 7)) * DAY);
  return pattern.replace(DIRECTIVE, (all, flags: string, digits: string, colons: string, code: string) => {
    const pad = (text: string, width = 0, padding = ' '): string => {
      if (flags.includes('-')) return text;
      return text.padStart(
        Number(digits || width),
        flags.includes('_') ? ' ' : flags.includes('0') ? '0' : padding,
      );
    };
    const number = (value: number, width = 2, padding = '0'): string => pad(String(value), width, padding);
    const word = (text: string): string => pad(/[#^]/.test(flags) ? text.toUpperCase() : text);
    const name = (part: 'month' | 'weekday', width: 'long' | 'short'): string =>
      word(nameIn(language(), wall, part, width, part === 'month' && /%[-_0]?[de]/.test(pattern)));
    const fraction = (width: number): string =>
      String(wall.getUTCMilliseconds()).padStart(3, '0').padEnd(width, '0').slice(0, width);
    if (colons && code !== 'z') return all;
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
      case 'u': return number(weekday || 7, 1);
      case 'w': return number(weekday, 1);
      case 'U': return number(Math.floor((dayOfYear(wall) + 6 - weekday) / 7));
      case 'W': return number(Math.floor((dayOfYear(wall) + 7 - (weekday || 7)) / 7));
      case 'V': return number(Math.ceil(dayOfYear(thursday()) / 7));
      case 'G': return number(thursday().getUTCFullYear(), 4);
      case 'g': return number(thursday().getUTCFullYear() % 100);
      case 'H': return number(hour);
      case 'k': return number(hour, 2, ' ');
      case 'I': return number(hour % 12 || 12);
      case 'l': return number(hour % 12 || 12, 2, ' ');
      case 'M': return number(minute);
      case 'S': return number(second);
      case 'L': return fraction(Number(digits || 3));
      case 'N': return fraction(Number(digits || 9));
      case 'p': return flags.includes('#') ? pad(hour < 12 ? 'am' : 'pm') : pad(hour < 12 ? 'AM' : 'PM');
      case 'P': return word(hour < 12 ? 'am' : 'pm');
      case 's': return number(Math.floor(date.getTime() / 1000), 1);
      case 'z': return offsetText(offset, colons.length);
      case 'Z': return pad(timezone);
      case 'n': return pad('\n');
      case 't': return pad('\t');
      case '%': return digits ? all : '%';
      default: {
        const text = SHORTHANDS[code] && strftime(date, SHORTHANDS[code], timezone, language);
        return text ? pad(flags.includes('^') ? text.toUpperCase() : text) : all;
      }
    }
  });
}

function toDate(value: unknown, format: string, context: Context): Date | undefined {
  if (value === 'now' || value === 'today') {
    // The coarsest clock that the format allows, so that a copyright year rebuilds nothing until New Year.
    const codes = [...format.matchAll(DIRECTIVE)].map((match) => match.at(-1)).join('');
    if (/^iso$|^rfc822$/.test(format) || /[HkIlMSLNpPsTRrcXz]/.test(codes)) return context.now('exact');
    return context.now(STYLES.has(format) || /[^YyC%nt]/.test(codes) ? 'day' : 'year');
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
  language?: string,
): string {
  if (value === undefined || value === null) return '';
  const style = format ?? 'long';
  const date = toDate(value, style, context);
  if (!date) return String(value);
  const timezone = zone ?? context.site.timezone;
  if (style === 'iso') return strftime(date, '%Y-%m-%dT%H:%M:%S%:z', timezone, () => 'en');
  if (style === 'rfc822') return strftime(date, '%a, %d %b %Y %T %z', timezone, () => 'en');
  if (!STYLES.has(style)) return strftime(date, style, timezone, () => language ?? context.site.language);
  const parts = dateParts(date, timezone);
  // The commonest case does without Intl too.
  if (style === 'long' && /^en(?:-US)?$/.test(context.site.language) && parts.year > 1582)
    return `${MONTHS[parts.month - 1]} ${parts.day}, ${parts.year}`;
  const wall = wallClock(parts, date);
  return intlFormat(context.site.language, style, { dateStyle: style as 'long' }).format(wall);
}

/** A date that is printed without a format: its day, and its time if it has one. */
export function plainDate(date: Date, context: Context): string {
  return formatDate(date, 'iso', context).replace(/T00:00:00.*/, '');
}
