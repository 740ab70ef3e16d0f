export type { ShownError } from './live-reload.ts';
export { type Outcome, type Rebuilder, type RebuildOptions, type Round, rebuildOnChange } from './rebuild.ts';
export { type DevServer, type ServedSite, type ServeOptions, serve } from './serve.ts';
export { type Watcher, type WatchOptions, watch } from './watch.ts';
