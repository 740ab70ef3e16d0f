import fs from 'node:fs';
import { isIP } from 'node:net';
import { messageOf, SiteError } from '@millrace/core';
import type { RedisOptions } from 'ioredis';

/** A Redis server. Its secrets are in no property, so that printing one shows none. */
export interface Address {
  /** The URL without user and password. */
  readonly label: string;
  readonly database: number;
  options(): Pick<RedisOptions, 'host' | 'port' | 'db' | 'username' | 'password' | 'tls'>;
  /** An error's message, made safe to print. */
  describe(error: unknown): string;
}

type Environment = Record<string, string | undefined>;

/** Never quotes the URL: in a malformed one, any part may be the password. */
function refuse(fault: string): never {
  throw new SiteError({
    message: `The URL of the queue ${fault}.`,
    remedy:
      'Write redis://[user:password@]host[:port][/database], or rediss:// for TLS. Percent-encode the password, or put it in MILLRACE_QUEUE_PASSWORD.',
  });
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return refuse('has a stray "%"');
  }
}

function readPem(env: Environment, name: string): Buffer | undefined {
  const file = env[name];
  try {
    return file ? fs.readFileSync(file) : undefined;
  } catch {
    // The value may be the key itself.
    throw new SiteError({
      message: `${name} names no readable file.`,
      remedy: 'Give the path of a PEM file.',
    });
  }
}

export function parseAddress(typed: string, env: Environment = process.env): Address {
  if (!/^rediss?:\/\//i.test(typed)) refuse('does not begin with redis:// or rediss://');
  if (!URL.canParse(typed)) refuse('cannot be read');
  const url = new URL(typed);
  if (!url.hostname) refuse('names no host');
  if (!/^\/?\d{0,5}$/.test(url.pathname) || url.search || url.hash)
    refuse('has more than a database number after its host');
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const port = Number(url.port || 6379);
  const db = Number(url.pathname.slice(1));
  const username = decoded(url.username) || env.MILLRACE_QUEUE_USERNAME || undefined;
  const password = decoded(url.password) || env.MILLRACE_QUEUE_PASSWORD || undefined;
  const [ca, cert, key] = ['CA', 'CERT', 'KEY'].map((name) => readPem(env, `MILLRACE_QUEUE_${name}`));
  const isSecure = url.protocol === 'rediss:' || !!(ca || cert || key);
  const tls = isSecure ? { ca, cert, key, servername: isIP(host) ? undefined : host } : undefined;
  return {
    label: `${isSecure ? 'rediss' : 'redis'}://${url.hostname}:${port}${db ? `/${db}` : ''}`,
    database: db,
    options: () => ({ host, port, db, username, password, tls }),
    describe(error) {
      // A host with several addresses fails with an error for each, and no message of its own.
      const text = messageOf(error instanceof AggregateError ? error.errors[0] : error);
      return (password ? text.replaceAll(password, '***') : text).trim().replace(/\.$/, '');
    },
  };
}
