import { callerOf } from './caller.ts';
import type { ReadLog } from './read-log.ts';

export type Holder = Record<string, unknown>;
export type Note = (log: ReadLog, args: unknown[]) => void;

const standIns = new WeakSet<object>();

/** Puts a proxy in a property's place, unless one of these is there. It keeps names, symbols and prototypes. */
export function standIn<Target extends object>(
  holder: object | undefined,
  name: string,
  handler: ProxyHandler<Target>,
): void {
  const target = (holder as Holder | undefined)?.[name] as Target;
  if (Object(target) !== target || standIns.has(target)) return;
  const proxy = new Proxy(target, handler);
  standIns.add(proxy);
  if (!Reflect.set(holder as object, name, proxy))
    Reflect.defineProperty(holder as object, name, { value: proxy });
}

/** Tells `note` of each call that a site's code makes to a function or class, before it is made. */
export function probe(holder: object | undefined, name: string, note: Note): void {
  if (typeof (holder as Holder | undefined)?.[name] !== 'function') return;
  standIn<(...args: unknown[]) => unknown>(holder, name, {
    apply: function apply(target, self, args): unknown {
      const log = callerOf(apply);
      if (log) note(log, args);
      return Reflect.apply(target, self, args);
    },
    construct: function construct(target, args, newTarget): object {
      const log = callerOf(construct);
      if (log) note(log, args);
      return Reflect.construct(target, args, newTarget);
    },
  });
}

/** For functions whose answers cannot be recorded. `names` is a list with spaces. */
export function distrust(holder: object | undefined, names: string, prefix = ''): void {
  for (const name of names.split(' ')) probe(holder, name, (log) => log.doubt(`uses ${prefix}${name}`));
}

/** The same for a getter. */
export function distrustGetter(holder: object, name: string, label: string): void {
  const { get, value, enumerable } = Object.getOwnPropertyDescriptor(holder, name) ?? {};
  if (get && standIns.has(get)) return;
  function watched(this: unknown): unknown {
    callerOf(watched)?.doubt(`uses ${label}`);
    return get ? get.call(this) : value;
  }
  const set = (next: unknown): boolean =>
    Reflect.defineProperty(holder, name, { value: next, writable: true });
  standIns.add(watched);
  Reflect.defineProperty(holder, name, { get: watched, set, enumerable, configurable: true });
}
