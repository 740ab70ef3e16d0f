import { dayOf, yearOf } from '../outside-values.ts';
import { callerOf, type Probe } from './caller.ts';
import { distrust, distrustGetter, type Holder, standIn } from './probe.ts';
import type { ReadLog } from './read-log.ts';

const TIME = 'uses the time of day';
const PRECISIONS = [
  { name: 'year', methods: /^get(?:UTC)?FullYear$/, valueAt: yearOf },
  { name: 'day', methods: /^(?:get(?:UTC)?(?:Month|Date|Day)|toDateString)$/, valueAt: dayOf },
];

const NativeDate = Date;
/** The dates that a site's code got from `new Date()`. */
const nows = new WeakMap<object, ReadLog>();

/** The prototype of those dates. It sees how much of one is used, so that a footer's year lasts the year. */
const watchedDate: object = Object.create(Date.prototype);
for (const name of Reflect.ownKeys(Date.prototype)) {
  if (name === 'constructor') continue;
  const precision = PRECISIONS.find(({ methods }) => methods.test(String(name)));
  function value(this: Date, ...args: unknown[]): unknown {
    const log = nows.get(this);
    if (precision)
      log?.read(
        'system',
        precision.name,
        precision.valueAt(new NativeDate(NativeDate.prototype.getTime.call(this))),
      );
    else log?.doubt(TIME);
    log?.dispel(this);
    return Reflect.apply(Reflect.get(NativeDate.prototype, name), this, args);
  }
  Object.defineProperty(watchedDate, name, { value, writable: true, configurable: true });
}

function watchNow(date: Date, log: ReadLog): void {
  if (log.doubts.has(TIME)) return;
  // Until it is seen to be used for less, it may have gone anywhere.
  if (log.doubts.size > 100 || Object.getPrototypeOf(date) !== NativeDate.prototype) {
    log.doubt(TIME);
    return;
  }
  log.doubt(TIME, date);
  nows.set(Object.setPrototypeOf(date, watchedDate), log);
}

function probeDate(): void {
  const before = Date;
  standIn<DateConstructor>(globalThis, 'Date', {
    apply: function apply(target): string {
      callerOf(apply)?.doubt(TIME);
      return target();
    },
    construct: function construct(target, args, newTarget): Date {
      const date: Date = Reflect.construct(target, args, newTarget === Date ? target : newTarget);
      const log = args.length === 0 ? callerOf(construct) : undefined;
      if (log) watchNow(date, log);
      else if (typeof args[0] === 'object') nows.get(args[0])?.doubt(TIME);
      return date;
    },
  });
  if (Date.prototype.constructor === before) Date.prototype.constructor = Date;
  distrust(Date, 'now', 'Date.');
}

/** A format that is given no date shows the present. */
const formatting: ProxyHandler<Probe> = {
  apply: function apply(target, self, args): unknown {
    (args[0] === undefined ? callerOf(apply) : nows.get(args[0]))?.doubt(TIME);
    return Reflect.apply(target, self, args);
  },
};

const formats = Intl.DateTimeFormat.prototype;
const nativeFormat = Object.getOwnPropertyDescriptor(formats, 'format')?.get as () => Probe;

function format(this: Intl.DateTimeFormat): Probe {
  return new Proxy(nativeFormat.call(this), formatting);
}

export function probeClock(): void {
  probeDate();
  Object.defineProperty(formats, 'format', { get: format });
  standIn(formats, 'formatToParts', formatting);
  distrust(Object.getPrototypeOf(performance), 'now mark measure', 'performance.');
  distrustGetter(Object.getPrototypeOf(performance), 'timeOrigin', 'performance.timeOrigin');
  distrust(process.hrtime, 'bigint', 'process.hrtime.');
  distrust(process, 'hrtime uptime', 'process.');
  const temporal = (globalThis as Holder).Temporal as { Now: object } | undefined;
  distrust(
    temporal?.Now,
    'instant plainDateISO plainDateTimeISO plainTimeISO zonedDateTimeISO',
    'Temporal.Now.',
  );
}
