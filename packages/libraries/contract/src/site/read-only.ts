/** Names that `await` and template engines probe every object for. */
const PROBES = new Set(['then', 'toJSON', 'toLiquid', 'toValue', 'liquidMethodMissing']);

/** A read-only object whose properties are worked out when they are asked for. */
export function computedObject<Shape>(
  get: (key: string) => unknown,
  keys: () => string[],
  has: (key: string) => boolean = (key) => get(key) !== undefined,
): Shape {
  const isOwn = (key: string | symbol): key is string =>
    typeof key === 'string' && !PROBES.has(key) && !(key in Object.prototype);
  return new Proxy(
    {},
    {
      get: (target, key) => (isOwn(key) ? get(key) : Reflect.get(target, key)),
      has: (_target, key) => isOwn(key) && has(key),
      ownKeys: () => keys(),
      getOwnPropertyDescriptor: (_target, key) =>
        isOwn(key) && has(key) ? { get: () => get(key), enumerable: true, configurable: true } : undefined,
      set: () => false,
      deleteProperty: () => false,
    },
  ) as Shape;
}

/** A step may sort or change what it is given, which must not reach the next file. */
export function copyOf<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (value instanceof Date) return new Date(value) as Value;
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) as Value;
}
