import fs from 'node:fs';
import { resolve, sep } from 'node:path';
import { toDiagnostics } from '@millrace/core/run';
import type { ShownError } from './live-reload.ts';
import type { DevServer, ServedSite } from './serve.ts';
import { type Watcher, watch } from './watch.ts';

/** One build that the loop asks for. */
export interface Round {
  /** A `catch-up` follows a quiet moment, and does the slow work that earlier rounds put off. */
  kind: 'first' | 'change' | 'catch-up';
  /** The absolute paths whose change caused it. */
  changed: string[];
  /** Whether slow work that no page shows may be put off. */
  mayLag: boolean;
  signal: AbortSignal;
  /** Says where the site will be written, before it is, so that the output is not taken for a change. */
  willWrite(site: ServedSite): void;
  /**
   * Says which paths below the output were written or removed. Pages reload at once. It resolves when they have
   * had time to, so work that would keep the thread from serving them should wait for it.
   */
  didWrite(paths: readonly string[]): Promise<void>;
}

export interface Outcome {
  /** Empty when the build succeeded. */
  errors: readonly ShownError[];
  /** Whether work was put off. */
  lagging?: boolean;
  /** The roots to watch from now on. Asked for only when no change is waiting. */
  watched?(): readonly string[];
}

export interface RebuildOptions {
  build(round: Round): Promise<Outcome>;
  /** What to watch until a build says otherwise, as for `watch`. */
  roots: readonly string[];
  ignore?(path: string): boolean;
  server?: DevServer;
  /** How long nothing must change before a catch-up. 750 unless given. */
  quietMs?: number;
  /** Told when the system refuses to watch a folder, or `build` throws. By default, a process warning. */
  onError?(error: unknown): void;
}

export interface Rebuilder {
  /** Resolves when the first build is over, however it went, and its sources are watched. */
  readonly ready: Promise<void>;
  /** Stops watching, aborts a build that is running, and waits for it. */
  close(): Promise<void>;
}

/** The longest that the report of a change may trail a build which has read it. */
const TRAILING_MS = 300;
/** Long enough for a browser to ask for the page that it was told to reload. */
const FETCHING_MS = 50;

class RebuildLoop implements Rebuilder {
  readonly ready: Promise<void>;
  readonly #options: RebuildOptions;
  readonly #onError: (error: unknown) => void;
  readonly #watcher: Watcher;
  readonly #changed = new Set<string>();
  #running: { kind: Round['kind']; controller: AbortController; over: Promise<void> } | undefined;
  #catchUp: NodeJS.Timeout | undefined;
  #fetching = Promise.resolve();
  #endPause: (() => void) | undefined;
  /** The output as it was named and with links followed, each with a final separator. */
  #outputs: string[] = [];
  /** What the last catch-up wrote. A save that came at that very time may be among it. */
  #unannounced = { paths: [] as readonly string[], at: 0 };
  #hasWritten = false;
  #isFailing = false;
  #isClosed = false;

  constructor(options: RebuildOptions) {
    this.#options = options;
    this.#onError = options.onError ?? ((error) => process.emitWarning(String(error)));
    this.#watcher = watch({
      roots: options.roots,
      ignore: (path) => this.#isOutput(path) || (options.ignore?.(path) ?? false),
      onChange: (paths) => this.#notice(paths),
      onError: this.#onError,
    });
    this.ready = this.#start('first');
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#watcher.close();
    clearTimeout(this.#catchUp);
    this.#running?.controller.abort();
    await this.#running?.over;
  }

  #isOutput(path: string): boolean {
    return this.#outputs.some((output) => (path + sep).startsWith(output));
  }

  #setOutput({ folder }: ServedSite): void {
    const real = fs.existsSync(folder) ? fs.realpathSync.native(folder) : folder;
    this.#outputs = [folder, real].map((output) => resolve(output) + sep);
  }

  #notice(paths: string[]): void {
    for (const path of paths) this.#changed.add(path);
    clearTimeout(this.#catchUp);
    this.#endPause?.();
    if (this.#running?.kind === 'catch-up') this.#running.controller.abort();
    if (this.#running) return;
    if (performance.now() - this.#unannounced.at > TRAILING_MS) this.#unannounced.paths = [];
    this.#start('change');
  }

  #start(kind: Round['kind']): Promise<void> {
    const controller = new AbortController();
    const over = this.#run(kind, controller.signal)
      .catch(this.#onError)
      .then(() => {
        this.#running = undefined;
        if (kind === 'catch-up') this.#unannounced.at = performance.now();
        if (this.#changed.size > 0 && !this.#isClosed) this.#start('change');
      });
    this.#running = { kind, controller, over };
    return over;
  }

  /** Ends early when there is a change to build. */
  async #pause(): Promise<void> {
    if (this.#changed.size > 0) return;
    await new Promise<void>((end) => {
      this.#endPause = end;
      setTimeout(end, FETCHING_MS);
    });
  }

  #showErrors(errors: readonly ShownError[]): void {
    if (errors.length > 0 || this.#isFailing) this.#options.server?.showErrors(errors);
    this.#isFailing = errors.length > 0;
  }

  #announce(kind: Round['kind'], paths: readonly string[]): void {
    const earlier = this.#unannounced.paths;
    const isSilent = kind === 'catch-up' && !this.#isFailing;
    this.#unannounced.paths = isSilent ? paths : [];
    this.#showErrors([]);
    if (!isSilent) this.#options.server?.reload([...earlier, ...paths]);
  }

  #round(kind: Round['kind'], signal: AbortSignal): Round {
    const { server } = this.#options;
    const changed = [...this.#changed];
    this.#changed.clear();
    let target: ServedSite | undefined;
    return {
      kind,
      changed,
      mayLag: kind === 'change' && this.#hasWritten && server !== undefined,
      signal,
      willWrite: (site) => {
        target = { basePath: '/', ...site };
        this.#setOutput(target);
        // Later on, the last good site stays on show until there is a new one.
        if (!this.#hasWritten) server?.update(target);
      },
      didWrite: (paths) => {
        this.#hasWritten = true;
        if (target) {
          this.#setOutput(target);
          server?.update(target);
        }
        this.#announce(kind, paths);
        if (server && kind === 'change' && paths.length > 0) this.#fetching = this.#pause();
        return this.#fetching;
      },
    };
  }

  async #run(kind: Round['kind'], signal: AbortSignal): Promise<void> {
    const startedAt = Date.now();
    let outcome: Outcome;
    try {
      outcome = await this.#options.build(this.#round(kind, signal));
    } catch (error) {
      if (signal.aborted) return;
      this.#onError(error);
      outcome = { errors: toDiagnostics(error) };
    }
    if (signal.aborted) return;
    this.#showErrors(outcome.errors);
    await this.#fetching;
    if (signal.aborted || (this.#changed.size > 0 && kind !== 'first')) return;
    if (outcome.watched) {
      const roots = outcome.watched().filter((root) => !this.#isOutput(root));
      this.#watcher.setRoots(roots, startedAt);
    }
    if (outcome.lagging && kind !== 'catch-up' && this.#changed.size === 0) {
      this.#catchUp = setTimeout(() => this.#start('catch-up'), this.#options.quietMs ?? 750);
    }
  }
}

/** Builds now and after every change, one build at a time, and keeps a server's open pages up to date. */
export function rebuildOnChange(options: RebuildOptions): Rebuilder {
  return new RebuildLoop(options);
}
