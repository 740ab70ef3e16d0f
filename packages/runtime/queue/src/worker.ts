import { randomUUID } from 'node:crypto';
import os from 'node:os';
import type { Address } from './address.ts';
import { connect, redisFault, within } from './connections.ts';
import { JoinedBuild, type Shared } from './joined-build.ts';
import { bullmq } from './libraries.ts';
import { Limiter } from './limiter.ts';
import { announce, channelOf, listen, type Notice, TICK_MS } from './notices.ts';

export interface WorkerOptions {
  /** Only builds of this version are served. */
  version: string;
  /** The most jobs to run at once. */
  slots: number;
  /** Makes the function that runs the jobs of one setup. The signal fires when their build is over. */
  prepare: Shared['prepare'];
  onNews?(text: string): void;
  onWarning?(text: string): void;
}

export interface QueueWorker {
  /** Finishes the jobs in hand, and disconnects. */
  stop(): Promise<void>;
}

/** A build that is silent for this long is left. It is joined again if it calls. */
const SILENT_BUILD_TICKS = 20_000 / TICK_MS;
const FINISH_MS = 60_000;

class RunningWorker implements QueueWorker {
  readonly #id = randomUUID();
  readonly #builds = new Map<string, JoinedBuild>();
  /** Builds of another version, with their ticks of silence. */
  readonly #refused = new Map<string, number>();
  readonly #timer = setInterval(() => this.#tick(), TICK_MS);
  #isStopping = false;
  #isConnected = true;

  constructor(
    readonly place: Shared,
    readonly options: WorkerOptions,
  ) {}

  readonly #warn = (error: unknown): void => {
    if (!this.#isStopping) this.options.onWarning?.(redisFault(this.place.address, error).message);
  };

  #tell(build: string, kind: Notice['kind']): Promise<unknown> {
    const { address, redis, slots } = this.place;
    const notice = { kind, id: this.#id, version: this.options.version, host: os.hostname(), slots };
    return announce(redis.control, channelOf(address, build), notice);
  }

  #answer({ id: build, version }: Notice): void {
    const { version: own, onNews, onWarning } = this.options;
    const joined = this.#builds.get(build);
    if (joined) joined.silentTicks = 0;
    else if (this.#isStopping) return;
    else if (version === own) {
      this.#builds.set(build, new JoinedBuild(build, this.place));
      onNews?.(`Joined build ${build.slice(0, 8)}.`);
    } else {
      if (!this.#refused.has(build))
        onWarning?.(`Refused a build of Millrace ${version}: this worker has Millrace ${own}.`);
      this.#refused.set(build, 0);
    }
    this.#tell(build, 'here').catch(this.#warn);
  }

  /** The keys of a build that only fell silent are left to expire, since it may be asleep and not dead. */
  async #leave(build: string, hasEnded: boolean): Promise<void> {
    const joined = this.#builds.get(build);
    if (!joined) return;
    this.#builds.delete(build);
    await joined.abandon();
    const { control } = this.place.redis;
    await (hasEnded ? joined.keys.remove(control) : joined.keys.renew(control));
    await this.#tell(build, 'left');
    const jobs = `${joined.done} ${joined.done === 1 ? 'job' : 'jobs'}`;
    this.options.onNews?.(`Left build ${build.slice(0, 8)} after ${jobs}.`);
  }

  readonly hear = (notice: Notice): void => {
    if (notice.kind === 'call') this.#answer(notice);
    if (notice.kind === 'ended') this.#leave(notice.id, true).catch(this.#warn);
  };

  #tick(): void {
    const { address, redis } = this.place;
    const isConnected = redis.control.status === 'ready';
    if (isConnected && !this.#isConnected) this.options.onNews?.(`Redis at ${address.label} is back.`);
    if (!isConnected && this.#isConnected)
      this.options.onWarning?.(`Lost Redis at ${address.label}. Trying until it is back.`);
    this.#isConnected = isConnected;
    if (!isConnected) return;
    for (const [build, joined] of this.#builds) {
      const isSilent = ++joined.silentTicks > SILENT_BUILD_TICKS;
      // BullMQ makes its lists anew, with no lifetime, whenever they have been empty.
      (isSilent ? this.#leave(build, false) : joined.keys.renew(redis.control)).catch(this.#warn);
    }
    for (const [build, ticks] of this.#refused) {
      if (ticks > SILENT_BUILD_TICKS) this.#refused.delete(build);
      else this.#refused.set(build, ticks + 1);
    }
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    const { redis } = this.place;
    const finished = [...this.#builds].map(async ([build, joined]) => {
      await joined.finish();
      await this.#leave(build, false);
    });
    await within(redis.control.status === 'ready' ? FINISH_MS : 0, Promise.allSettled(finished));
    clearInterval(this.#timer);
    redis.close();
  }
}

/** Serves every build that calls at this address. It resolves once builds can find the worker. */
export async function startWorker(address: Address, options: WorkerOptions): Promise<QueueWorker> {
  const { slots, prepare } = options;
  const { Worker } = bullmq();
  const redis = await connect(address);
  const worker = new RunningWorker(
    { address, redis, Worker, slots, prepare, limiter: new Limiter(slots) },
    options,
  );
  try {
    await listen(redis.listener, channelOf(address), worker.hear);
  } catch (error) {
    await worker.stop();
    throw redisFault(address, error);
  }
  return worker;
}
