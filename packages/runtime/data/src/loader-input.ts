import { type Context, digestOf, type SiteSettings } from '@millrace/core';

/** What a loader's function is given. */
export interface LoaderInput {
  site: Readonly<SiteSettings>;
  /** Fires when time is up or the build is abandoned. Pass it to `fetch`. */
  signal: AbortSignal;
  /** The environment variables. */
  env: Readonly<Record<string, string | undefined>>;
  /** What the YAML, JSON, TOML and CSV files hold; not the results of other loaders. */
  data: Readonly<Record<string, unknown>>;
}

/** The default export of a loader. */
export type Loader<Result = unknown> = (input: LoaderInput) => Result | Promise<Result>;

type Group = 'site' | 'env' | 'data';
type Values = Record<string, unknown>;

/** One thing that a loader read: a key, or with `null` the list of keys. Only a digest, as it may be a secret. */
export type Reading = { group: Group; key: string | null; digest: string };

/** Notes what a loader reads, since its cached result stands only while those things are unchanged. */
export class Readings {
  readonly #seen = new Map<string, Reading>();

  constructor(
    readonly context: Context,
    readonly data: Values,
  ) {}

  #values(group: Group): Values {
    return { site: this.context.site, env: process.env, data: this.data }[group];
  }

  #digest(group: Group, key: string | null): string {
    const values = this.#values(group);
    if (key === null) return digestOf(JSON.stringify(Object.keys(values)));
    return digestOf(JSON.stringify([group === 'env' ? this.context.env(key) : values[key]]));
  }

  note(group: Group, key: string | null): void {
    const id = JSON.stringify([group, key]);
    if (!this.#seen.has(id)) this.#seen.set(id, { group, key, digest: this.#digest(group, key) });
  }

  /** A copy, so that a loader that sorts a list does not sort it for the site. */
  #watched<Copy>(group: Group): Copy {
    return new Proxy(structuredClone({ ...this.#values(group) }), {
      get: (target, key) => {
        if (typeof key === 'string') this.note(group, key);
        return Reflect.get(target, key);
      },
      has: (target, key) => {
        if (typeof key === 'string') this.note(group, key);
        return Reflect.has(target, key);
      },
      ownKeys: (target) => {
        this.note(group, null);
        return Reflect.ownKeys(target);
      },
    }) as Copy;
  }

  input(signal: AbortSignal): LoaderInput {
    return { site: this.#watched('site'), env: this.#watched('env'), data: this.#watched('data'), signal };
  }

  list(): Reading[] {
    return [...this.#seen.values()];
  }

  stillHold(readings: Reading[]): boolean {
    return readings.every(({ group, key, digest }) => this.#digest(group, key) === digest);
  }
}
