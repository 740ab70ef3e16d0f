import type { Redis } from 'ioredis';

export const PREFIX = 'millrace';

/** How long a build's keys outlast the last sign of it. */
export const LIFETIME_MS = 5 * 60_000;

/** What BullMQ holds of a job. The bytes are apart, since it would turn them into JSON. */
export interface Ticket {
  setup: string;
}

/** Finds jobs through BullMQ's lists, as a search by pattern would go through everyone else's keys too. */
const EXPIRE = `
local base, ms = ARGV[1], ARGV[2]
local function expireJobs(ids)
  for _, id in ipairs(ids) do
    redis.call('PEXPIRE', base .. id, ms)
    if ms == '0' then redis.call('DEL', base .. id .. ':lock') end
  end
end
if ARGV[3] then
  expireJobs({ ARGV[3] })
else
  expireJobs(redis.call('LRANGE', base .. 'wait', 0, -1))
  expireJobs(redis.call('LRANGE', base .. 'active', 0, -1))
  expireJobs(redis.call('ZRANGE', base .. 'failed', 0, -1))
end
for name in ('bytes wait active failed stalled marker meta id events'):gmatch('%S+') do
  redis.call('PEXPIRE', base .. name, ms)
end
if ms == '0' then redis.call('DEL', base .. 'stalled-check') end`;

/** Each build has a BullMQ queue of its own, so that it can be removed whole while others go on. */
export class BuildKeys {
  readonly #base: string;
  /** A hash of setups, jobs and answers. */
  readonly bytes: string;

  constructor(readonly build: string) {
    this.#base = `${PREFIX}:${build}:`;
    this.bytes = `${this.#base}bytes`;
  }

  ticketOf(job: string): string {
    return this.#base + job;
  }

  answerOf(job: string): string {
    return `${job}-answer`;
  }

  /** Gives the keys their lifetime anew: those of all jobs, or of one. */
  renew(redis: Redis, ...job: [] | [string]): Promise<unknown> {
    return redis.eval(EXPIRE, 0, this.#base, LIFETIME_MS, ...job);
  }

  remove(redis: Redis): Promise<unknown> {
    return redis.eval(EXPIRE, 0, this.#base, 0);
  }

  /** Stores bytes, never without a lifetime. */
  async put(redis: Redis, field: string, value: Buffer): Promise<void> {
    const replies = await redis
      .multi()
      .hset(this.bytes, field, value)
      .pexpire(this.bytes, LIFETIME_MS)
      .exec()
      .catch((error) => {
        throw error.previousErrors?.[0] ?? error;
      });
    for (const [error] of replies ?? []) if (error) throw error;
  }
}
