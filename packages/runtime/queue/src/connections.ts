import { SiteError } from '@millrace/core';
import type { Redis } from 'ioredis';
import type { Address } from './address.ts';
import { ioredis } from './libraries.ts';

const CONNECT_MS = 5000;
const RECONNECT_MS = 500;

export interface Connections {
  /** For BullMQ and notices, which must not wait behind a photo. */
  control: Redis;
  bytes: Redis;
  listener: Redis;
  close(): void;
}

/** Waits for something that a lost connection would put off for ever. False when the time ran out. */
export async function within(ms: number, work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, ms, false);
  });
  return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer));
}

function remedyFor(reason: string): string {
  if (/NOAUTH|WRONGPASS|password/i.test(reason))
    return 'Give the right password in the URL, or in MILLRACE_QUEUE_PASSWORD.';
  if (/NOPERM/.test(reason))
    return 'Give this user the rights "~millrace:* &millrace:* +@all -@dangerous +info".';
  if (/^OOM/.test(reason)) return 'Give Redis more memory, or lower MILLRACE_QUEUE_MEGABYTES.';
  if (/certificate/i.test(reason))
    return 'Check the certificates. MILLRACE_QUEUE_CA names the file of a private authority.';
  return 'Check that Redis is running there, and whether it wants redis:// or rediss://.';
}

export function redisFault(address: Address, error: unknown): SiteError {
  const reason = address.describe(error);
  return new SiteError({
    message: `Cannot use Redis at ${address.label}: ${reason}.`,
    remedy: remedyFor(reason),
  });
}

/**
 * ioredis hears only a socket's first error. One that is closed during its TLS handshake has a second, which
 * would end the process. BullMQ waits for jobs on a duplicate, which needs the same care.
 */
function withQuietSockets(redis: Redis): Redis {
  const duplicate = redis.duplicate.bind(redis);
  redis.duplicate = ((options) => withQuietSockets(duplicate(options) as Redis)) as Redis['duplicate'];
  return redis.on('connecting', () => setImmediate(() => redis.stream?.on('error', () => {})));
}

/** Fails at once if Redis is not there now. Connections that break later are made again. */
export async function connect(address: Address): Promise<Connections> {
  const { Redis } = ioredis();
  const open = (): Redis =>
    withQuietSockets(
      new Redis({
        ...address.options(),
        protocol: 2,
        lazyConnect: true,
        maxRetriesPerRequest: null,
        retryStrategy: () => RECONNECT_MS,
      }),
    );
  const [control, bytes, listener] = [open(), open(), open()];
  const all = [control, bytes, listener];
  const close = (): void => {
    for (const redis of all) redis.disconnect();
  };
  // The event has the cause, where `connect` would only say that the connection closed.
  const ready = new Promise((resolve, reject) => {
    for (const redis of all) redis.on('error', reject);
    Promise.all(all.map((redis) => redis.connect())).then(resolve, reject);
  });
  try {
    if (!(await within(CONNECT_MS, ready))) throw new Error(`no answer in ${CONNECT_MS / 1000} seconds`);
  } catch (error) {
    close();
    throw redisFault(address, error);
  }
  return { control, bytes, listener, close };
}
