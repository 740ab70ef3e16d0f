import { remembered } from './maps.ts';
import { orUndefined } from './or-undefined.ts';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const TIME = String.raw`(?:(?:T|,? (?:at )?)(?<hour>\d{1,2})(?::(?<minute>\d\d)(?::(?<second>\d\d)(?<fraction>\.\d+)?)?|(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\.?)?)?`;
/** Hours east of UTC. CST, BST and IST are left out: each names several zones. */
const ZONES: Record<string, number> = {
  Z: 0,
  UT: 0,
  UTC: 0,
  GMT: 0,
  EST: -5,
  EDT: -4,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
  CET: 1,
  CEST: 2,
  JST: 9,
};
const OFFSET = String.raw`(?: ?(?<zone>${Object.keys(ZONES).join('|')}))?(?: ?(?<sign>[+-])(?<offsetHour>\d\d?)(?::?(?<offsetMinute>[0-5]\d))?)?`;
const SPELLINGS = [
  String.raw`(?<year>\d{4})[-/.:](?<month>\d{1,2})[-/.:](?<day>\d{1,2})`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
  // With the year last, only where no other reading is possible.
  String.raw`(?<day>1[3-9]|[23]\d)[-/.](?<month>\d{1,2})[-/.](?<year>\d{4})`,
  String.raw`(?<month>\d{1,2})[-/.](?<day>1[3-9]|[23]\d)[-/.](?<year>\d{4})`,
  String.raw`(?<day>\d{1,2})[-/.](?<month>\k<day>)[-/.](?<year>\d{4})`,
  String.raw`(?<year>\d{4})年(?<month>\d{1,2})月(?<day>\d{1,2})日`,
  String.raw`(?<month>[a-z]{3,})\.? (?<day>\d{1,2})(?:st|nd|rd|th)?,? (?<year>\d{4})`,
  String.raw`(?<day>\d{1,2})(?:st|nd|rd|th|\.)?(?: of)?[ -](?<month>[a-z]{3,})\.?,?[ -](?<year>\d{4})`,
].map((day) => new RegExp(`^${day}${TIME}${OFFSET}$`, 'i'));

export interface DateParts {
  year: number;
  /** From 1. */
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  /** Minutes east of UTC. */
  offset: number;
}

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

function zoneOffset(time: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const make = (): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const format = remembered(zoneFormats, timeZone, make);
  const [, sign, hours, minutes] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(time)) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : 0;
}

export function isTimeZone(name: string): boolean {
  return orUndefined(() => zoneOffset(0, name)) !== undefined;
}

/** What a clock in the time zone shows at that instant. */
export function dateParts(date: Date, timeZone: string): DateParts {
  const offset = zoneOffset(date.getTime(), timeZone);
  const wall = new Date(date.getTime() + offset * 60_000);
  return {
    year: wall.getUTCFullYear(),
    month: wall.getUTCMonth() + 1,
    day: wall.getUTCDate(),
    hour: wall.getUTCHours(),
    minute: wall.getUTCMinutes(),
    second: wall.getUTCSeconds(),
    offset,
  };
}

function fromWallClock(wall: number, timeZone: string): Date {
  const guess = wall - zoneOffset(wall, timeZone) * 60_000;
  const settled = wall - zoneOffset(guess, timeZone) * 60_000;
  // In the hour that summer time skips, go forward, so that midnight stays on its day.
  const exists = settled + zoneOffset(settled, timeZone) * 60_000 === wall;
  return new Date(exists ? settled : Math.max(guess, settled));
}

export type ParsedDate = { date: Date; fault?: undefined } | { date?: undefined; fault: string };

/** Reads a date as people write it. One with no offset is in `timeZone`; the machine's zone plays no part. */
export function parseDate(value: unknown, timeZone: string): ParsedDate {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? { fault: 'is not a date' } : { date: value };
  if (typeof value === 'object' && !Array.isArray(value)) return { fault: 'is not a date' };
  const text = String(value).trim().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  let parts: Record<string, string | undefined> | undefined;
  for (const spelling of SPELLINGS) parts ??= spelling.exec(text)?.groups;
  if (!parts) {
    const isAmbiguous = /^\d{1,2}[-/.]\d{1,2}[-/.]\d{2,4}\b/.test(text);
    return { fault: isAmbiguous ? 'is ambiguous: day and month could be either way round' : 'is not a date' };
  }
  const number = (name: string): number => Number(parts[name] ?? 0);
  const monthName = parts.month?.toLowerCase() ?? '';
  const month = number('month') || MONTHS.findIndex((name) => name.startsWith(monthName)) + 1;
  const hour = parts.half ? (number('hour') % 12) + (/p/i.test(parts.half) ? 12 : 0) : number('hour');
  const wall = new Date(0);
  wall.setUTCFullYear(number('year'), month - 1, number('day'));
  if (month < 1 || wall.getUTCMonth() !== month - 1) return { fault: 'is not a day in the calendar' };
  if (number('hour') > 23 || number('minute') > 59 || number('second') > 59 || number('offsetHour') > 23) {
    return { fault: 'has a time that does not exist' };
  }
  wall.setUTCHours(hour, number('minute'), number('second'), Math.floor(number('fraction') * 1000));
  if (!parts.sign && !parts.zone) return { date: fromWallClock(wall.getTime(), timeZone) };
  const offset = parts.sign
    ? (parts.sign === '-' ? -1 : 1) * (number('offsetHour') * 60 + number('offsetMinute'))
    : (ZONES[parts.zone?.toUpperCase() ?? ''] ?? 0) * 60;
  return { date: new Date(wall.getTime() - offset * 60_000) };
}

/** The day at the start of a name such as `2031-03-01-kiln`. */
export const DATE_PREFIX = /^(\d{4}-\d{1,2}-\d{1,2})[-_ ](?=.)/;
