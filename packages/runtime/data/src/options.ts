import type { Duration } from './duration.ts';

export interface DataOptions {
  /** In the project. The default is `data`. */
  folder?: string;
  /** Where the results of loaders that export `cache` are kept. Without it, none are. */
  cacheFolder?: string;
  /** For loaders that export no `timeout`. A number is milliseconds. The default is 30 seconds. */
  timeout?: number | Duration;
}
