import type { Job, Worker } from 'bullmq';
import type { Address } from './address.ts';
import { BuildKeys, PREFIX, type Ticket } from './build-keys.ts';
import type { Connections } from './connections.ts';
import type { Limiter } from './limiter.ts';
import { announce, channelOf } from './notices.ts';

export type Runner = (job: Buffer) => Promise<Buffer>;

/** What the builds that a worker has joined share. */
export interface Shared {
  address: Address;
  redis: Connections;
  Worker: typeof Worker;
  slots: number;
  /** Keeps to `slots` across builds. */
  limiter: Limiter;
  prepare(setup: Buffer, signal: AbortSignal): Promise<Runner>;
}

/** A dead worker's jobs are handed on within about six seconds; BullMQ's defaults take a minute. */
const RECOVERY = {
  lockDuration: 4000,
  lockRenewTime: 1000,
  stalledInterval: 1000,
  maxStalledCount: 3,
  runRetryDelay: 1000,
};

/** A worker's part in one build. */
export class JoinedBuild {
  readonly keys: BuildKeys;
  readonly #worker: Worker<Ticket>;
  readonly #runners = new Map<string, Promise<Runner | undefined>>();
  readonly #ending = new AbortController();
  /** Since the build last called. */
  silentTicks = 0;
  done = 0;

  constructor(
    build: string,
    readonly place: Shared,
  ) {
    this.keys = new BuildKeys(build);
    this.#worker = new place.Worker<Ticket>(build, (job) => this.#work(job), {
      ...RECOVERY,
      connection: place.redis.control,
      prefix: PREFIX,
      concurrency: place.slots,
    });
    // These are lost locks and connections, from which BullMQ recovers.
    this.#worker.on('error', () => {});
  }

  #runnerFor(field: string): Promise<Runner | undefined> {
    const { redis, prepare } = this.place;
    let runner = this.#runners.get(field);
    if (!runner) {
      runner = redis.bytes
        .hgetBuffer(this.keys.bytes, field)
        .then((setup) => (setup ? prepare(setup, this.#ending.signal) : undefined));
      this.#runners.set(field, runner);
      runner.catch(() => this.#runners.delete(field));
    }
    return runner;
  }

  async #work({ id = '', data }: Job<Ticket>): Promise<void> {
    const { address, redis, limiter } = this.place;
    const { signal } = this.#ending;
    const release = await limiter.enter();
    try {
      const [run, job] = await Promise.all([
        this.#runnerFor(data.setup),
        redis.bytes.hgetBuffer(this.keys.bytes, id),
      ]);
      // A worker that was taken for dead has answered after all, or the build is over.
      if (!run || !job || signal.aborted) return;
      const answer = await run(job);
      if (signal.aborted) return;
      await this.keys.put(redis.bytes, this.keys.answerOf(id), answer);
      this.done++;
      await announce(redis.control, channelOf(address, this.keys.build), { kind: 'finished', id });
    } finally {
      release();
    }
  }

  /** Takes no more jobs, and finishes those in hand. */
  finish(): Promise<void> {
    return this.#worker.close();
  }

  /** Drops the jobs in hand. Once it resolves, nothing more is written for this build. */
  async abandon(): Promise<void> {
    this.#ending.abort();
    await this.#worker.close(true);
    await this.place.redis.bytes.ping();
  }
}
