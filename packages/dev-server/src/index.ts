export type { ShownError } from './live-reload.ts';
export { type DevServer, type ServedSite, type ServeOptions, serve } from './serve.ts';
export { type Watcher, type WatchOptions, watch } from './watch.ts';
