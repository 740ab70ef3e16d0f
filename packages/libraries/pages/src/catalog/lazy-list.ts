/** Items that many lists can show without each holding a copy. */
export interface SharedList<Item> {
  length: number;
  slice(start: number, end: number): Item[];
}

/** All of `items`, or all but the one at the index `except`. */
export function sharedList<Item>(items: readonly Item[], except = items.length): SharedList<Item> {
  return {
    length: except < items.length ? items.length - 1 : items.length,
    slice: (start, end) =>
      end <= except
        ? items.slice(start, end)
        : items.slice(start, except).concat(items.slice(Math.max(start, except) + 1, end + 1)),
  };
}

const isIndex = (key: string | symbol): key is string => typeof key === 'string' && /^\d+$/.test(key);

/**
 * An array that costs nothing until it is used, and whose length, items and slices cost no more than
 * their size. Any other use makes it a private copy. "The five newest" on every page thus stays linear.
 */
export function lazyList<Item>(load: () => SharedList<Item>): Item[] {
  const copy: Item[] = [];
  let shared: SharedList<Item> | undefined;
  const source = (): SharedList<Item> => {
    shared ??= load();
    return shared;
  };
  const slice = (start = 0, end = source().length): Item[] => {
    const { length } = source();
    const within = (at: number): number =>
      at < 0 ? Math.max(0, length + Math.trunc(at)) : Math.min(Math.trunc(at) || 0, length);
    return source().slice(within(start), within(end));
  };
  const own = (): Item[] => {
    for (const item of slice()) copy.push(item);
    // With no traps left, the proxy is the copy.
    for (const trap of Object.keys(traps)) delete traps[trap as keyof typeof traps];
    return copy;
  };
  const get = (key: string | symbol): unknown => {
    if (key === 'length') return source().length;
    if (key === 'slice') return slice;
    if (key === 'constructor') return Array;
    if (isIndex(key)) return slice(Number(key), Number(key) + 1)[0];
    return key in copy ? Reflect.get(own(), key) : undefined;
  };
  const has = (key: string | symbol): boolean => (isIndex(key) ? Number(key) < source().length : key in copy);
  const traps: ProxyHandler<Item[]> = {
    get: (_copy, key) => get(key),
    has: (_copy, key) => has(key),
    getOwnPropertyDescriptor(_copy, key) {
      if (key === 'length') return Reflect.getOwnPropertyDescriptor(own(), key);
      if (!isIndex(key) || !has(key)) return undefined;
      return { value: get(key), writable: true, enumerable: true, configurable: true };
    },
    ownKeys: () => Reflect.ownKeys(own()),
    set: (_copy, key, value) => Reflect.set(own(), key, value),
    defineProperty: (_copy, key, descriptor) => Reflect.defineProperty(own(), key, descriptor),
    deleteProperty: (_copy, key) => Reflect.deleteProperty(own(), key),
    preventExtensions: () => Reflect.preventExtensions(own()),
  };
  return new Proxy(copy, traps);
}
