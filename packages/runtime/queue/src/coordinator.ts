import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { isSiteError, type Problem, SiteError } from '@millrace/core';
import type { Queue } from 'bullmq';
import type { Address } from './address.ts';
import { BuildKeys, PREFIX, type Ticket } from './build-keys.ts';
import { type Connections, connect, redisFault, within } from './connections.ts';
import { bullmq } from './libraries.ts';
import { Limiter } from './limiter.ts';
import { announce, channelOf, listen, type Notice, TICK_MS } from './notices.ts';
import { WorkerList } from './worker-list.ts';

export interface CoordinatorOptions {
  /** Only workers of this version get jobs. */
  version: string;
  /** The most bytes of jobs under way at once. */
  mostBytes?: number;
  /** How long to bear with no worker, or no word from Redis. */
  patienceMs?: number;
  onWarning?(problem: Problem): void;
}

export type Outcome = { answer: Buffer } | { failure: string };

interface Pending {
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
  isQueued: boolean;
}

const DEFAULTS = { mostBytes: 512 * 1024 * 1024, patienceMs: 6000 };
/** One job runs in a worker's slot while the next is on its way. */
const JOBS_PER_SLOT = 2;
const JOB_OPTIONS = { attempts: 3, removeOnComplete: true, stackTraceLimit: 0 };
const FAREWELL_MS = { workers: 1000, redis: 3000 };

/** One build's end of the queue. It connects only when there is something to send. */
export class Coordinator {
  readonly #keys = new BuildKeys(randomUUID());
  readonly #pending = new Map<string, Pending>();
  readonly #setups = new WeakMap<Buffer, Promise<string>>();
  readonly #limiter: Limiter;
  readonly #workers: WorkerList;
  readonly #silentTicks = { redis: 0, workers: 0 };
  #opening: Promise<void> | undefined;
  #redis: Connections | undefined;
  #queue: Queue<Ticket> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #fault: unknown;
  #isChecking = false;
  #count = 0;

  constructor(
    readonly address: Address,
    options: CoordinatorOptions,
  ) {
    const { version, mostBytes = DEFAULTS.mostBytes, patienceMs = DEFAULTS.patienceMs } = options;
    this.#limiter = new Limiter(0, mostBytes);
    this.#workers = new WorkerList(version, patienceMs / TICK_MS, (problem) => options.onWarning?.(problem));
  }

  readonly #fail = (error: unknown): void => {
    this.#fault ??= isSiteError(error) ? error : redisFault(this.address, error);
    this.#limiter.shut(this.#fault);
    for (const { reject } of this.#pending.values()) reject(this.#fault);
    this.#pending.clear();
  };

  async #open(): Promise<void> {
    const redis = await connect(this.address);
    this.#redis = redis;
    await listen(redis.listener, channelOf(this.address, this.#keys.build), this.#hear);
    // Workers get ready while BullMQ loads here.
    await this.#call(redis);
    const { Queue } = bullmq();
    const streams = { events: { maxLen: 100 } };
    this.#queue = new Queue<Ticket>(this.#keys.build, { connection: redis.control, prefix: PREFIX, streams });
    // A command that fails says so itself.
    this.#queue.on('error', () => {});
  }

  async #call({ control }: Connections): Promise<void> {
    const { version } = this.#workers;
    await announce(control, channelOf(this.address), { kind: 'call', id: this.#keys.build, version });
    this.#silentTicks.redis = 0;
  }

  readonly #hear = (notice: Notice): void => {
    if (notice.kind === 'finished') {
      this.#collect(notice.id).catch(this.#fail);
      return;
    }
    this.#workers.hear(notice);
    if (notice.kind === 'here' && notice.version === this.#workers.version) this.#silentTicks.workers = 0;
    this.#limiter.resize(JOBS_PER_SLOT * this.#workers.slots);
  };

  #noWorker(): SiteError {
    const { hasHadWorkers, hasRefused, refused, version } = this.#workers;
    const { label } = this.address;
    if (hasRefused && !hasHadWorkers) {
      return new SiteError({
        message: `No worker at ${label} has this build's Millrace ${version}: ${refused}.`,
        remedy: 'Install the same version on every machine.',
      });
    }
    return new SiteError({
      message: hasHadWorkers
        ? `Every worker at ${label} has stopped.`
        : `No worker is listening at ${label}.`,
      remedy: 'Start "ssg worker --queue URL" with the same URL and build again, or build without --queue.',
    });
  }

  #tick(): void {
    const redis = this.#redis;
    if (!redis || this.#fault) return;
    const silent = this.#silentTicks;
    const { patience } = this.#workers;
    this.#workers.tick();
    silent.redis++;
    silent.workers++;
    if (this.#limiter.isIdle) Object.assign(silent, { redis: 0, workers: 0 });
    // Workers fall silent when Redis does, a tick sooner at most.
    if (Math.max(silent.redis, silent.workers) > patience)
      this.#fail(silent.redis > patience / 2 ? new Error('it has stopped answering') : this.#noWorker());
    else if (redis.control.status === 'ready') {
      Promise.all([this.#call(redis), this.#keys.renew(redis.control), this.#check(redis)]).catch(this.#fail);
    }
  }

  /** Finds the jobs of which no notice will come: those that BullMQ gave up, and those whose notice was missed. */
  async #check({ control }: Connections): Promise<void> {
    if (this.#isChecking) return;
    this.#isChecking = true;
    const checks = [...this.#pending].map(async ([id, { isQueued }]) => {
      if (!isQueued) return;
      const [name, finishedOn, reason] = await control.hmget(
        this.#keys.ticketOf(id),
        ...['name', 'finishedOn', 'failedReason'],
      );
      if (name && !finishedOn) return;
      await this.#collect(id);
      if (!this.#pending.has(id)) return;
      if (!name) throw new Error('it has lost jobs, as it does when it restarts or evicts keys');
      const isStalled = reason?.includes('stalled');
      await this.#settle(id, { failure: isStalled ? 'each one that took it died' : String(reason) });
    });
    await Promise.all(checks);
    this.#isChecking = false;
  }

  async #collect(id: string): Promise<void> {
    const { bytes } = this.#redis as Connections;
    const answer = await bytes.hgetBuffer(this.#keys.bytes, this.#keys.answerOf(id));
    if (answer) await this.#settle(id, { answer });
  }

  async #settle(id: string, outcome: Outcome): Promise<void> {
    // Sent before the next job can be, so that the two are never in Redis together.
    const removed = (this.#redis as Connections).bytes.hdel(this.#keys.bytes, id, this.#keys.answerOf(id));
    this.#pending.get(id)?.resolve(outcome);
    this.#pending.delete(id);
    await removed;
  }

  async #send(id: string, setup: Buffer, job: Buffer, pending: Pending): Promise<void> {
    await this.#opening;
    if (this.#fault) return;
    const { bytes, control } = this.#redis as Connections;
    if (!this.#setups.has(setup)) {
      const field = `setup-${++this.#count}`;
      this.#setups.set(
        setup,
        this.#keys.put(bytes, field, setup).then(() => field),
      );
    }
    const [field] = await Promise.all([this.#setups.get(setup), this.#keys.put(bytes, id, job)]);
    if (this.#fault) return;
    await this.#queue?.add('file', { setup: field as string }, { ...JOB_OPTIONS, jobId: id });
    pending.isQueued = true;
    await this.#keys.renew(control, id);
  }

  /** Waits for a worker, and for room for a job of this size. The result gives the room back. */
  admit(bytes: number): Promise<() => void> {
    if (!this.#opening && !this.#fault) {
      this.#opening = this.#open().catch(this.#fail);
      this.#timer = setInterval(() => this.#tick(), TICK_MS);
    }
    return this.#limiter.enter(bytes);
  }

  /** Has a worker run a job that was admitted. A setup is sent once, however many jobs come with it. */
  run(setup: Buffer, job: Buffer): Promise<Outcome> {
    if (this.#fault) return Promise.reject(this.#fault);
    return new Promise((resolve, reject) => {
      const id = `job-${++this.#count}`;
      const pending = { resolve, reject, isQueued: false };
      this.#pending.set(id, pending);
      this.#send(id, setup, job, pending).catch(this.#fail);
    });
  }

  async #clear({ control, bytes }: Connections): Promise<void> {
    await announce(control, channelOf(this.address), { kind: 'ended', id: this.#keys.build });
    // Until they have left, workers may make keys again; and a photo may still be on its way.
    const deadline = performance.now() + FAREWELL_MS.workers;
    while (this.#workers.slots > 0 && performance.now() < deadline) await sleep(2);
    await this.#keys.remove(control);
    await this.#queue?.close();
    await this.#keys.remove(bytes);
  }

  /** Gives up what is under way, and removes all that the build put in Redis. Failing that, it expires. */
  async close(): Promise<void> {
    this.#fail(new SiteError({ message: 'The queue has been closed.' }));
    clearInterval(this.#timer);
    if (this.#opening) await within(FAREWELL_MS.redis, this.#opening);
    const redis = this.#redis;
    if (redis?.control.status === 'ready')
      await within(FAREWELL_MS.redis, this.#clear(redis)).catch(() => {});
    redis?.close();
  }
}
