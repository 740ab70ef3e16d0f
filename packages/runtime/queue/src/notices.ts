import type { Redis } from 'ioredis';
import type { Address } from './address.ts';

/** Silence is counted in ticks rather than by the clock, so that a process that was busy or asleep blames no one. */
export const TICK_MS = 500;

/** What builds and workers tell each other. It goes by publish and subscribe, which leaves no keys behind. */
export interface Notice {
  /** A build calls every tick until it has `ended`; workers answer `here` until they have `left`. */
  kind: 'call' | 'ended' | 'here' | 'left' | 'finished';
  /** Of the build, the worker, or the job that is `finished`. */
  id: string;
  version?: string;
  host?: string;
  slots?: number;
}

/** Workers listen to the channel with no build. Channels span databases, so they carry the number. */
export function channelOf({ database }: Address, build = 'workers'): string {
  return `millrace:${database}:${build}`;
}

export function announce(redis: Redis, channel: string, notice: Notice): Promise<unknown> {
  return redis.publish(channel, JSON.stringify(notice));
}

function parse(text: string): Notice | undefined {
  try {
    const { kind, id, version, host, slots } = JSON.parse(text);
    if (typeof id !== 'string' || !/^[\w-]{1,64}$/.test(id)) return undefined;
    return { kind, id, version: String(version), host: String(host), slots: slots >= 1 ? Number(slots) : 1 };
  } catch {
    return undefined;
  }
}

export async function listen(redis: Redis, channel: string, hear: (notice: Notice) => void): Promise<void> {
  redis.on('message', (_channel, text) => {
    const notice = parse(text);
    if (notice) hear(notice);
  });
  await redis.subscribe(channel);
}
