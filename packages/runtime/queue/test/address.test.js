import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { parseAddress } from '@millrace/queue';

describe('the address of a queue', () => {
  it('takes user, password, port and database from the URL, and shows no secret', () => {
    const address = parseAddress('redis://sam:s%2Fcret@[::1]:7000/3', { MILLRACE_QUEUE_PASSWORD: 'other' });
    const expected = { host: '::1', port: 7000, db: 3, username: 'sam', password: 's/cret', tls: undefined };
    assert.deepEqual(address.options(), expected);
    assert.equal(address.label, 'redis://[::1]:7000/3');
    assert.doesNotMatch(inspect(address), /cret/);
    assert.equal(address.describe(new Error('unknown command AUTH s/cret')), 'unknown command AUTH ***');
  });

  it('takes what the URL lacks from the environment', () => {
    const env = { MILLRACE_QUEUE_USERNAME: 'sam', MILLRACE_QUEUE_PASSWORD: 'secret' };
    const { username, password, port, tls } = parseAddress('rediss://localhost', env).options();
    assert.deepEqual([username, password, port, tls.servername], ['sam', 'secret', 6379, 'localhost']);
  });

  it('refuses a malformed URL without quoting it', () => {
    const urls = ['http://:secret@localhost', 'redis://:se/cret@localhost', 'redis://sam:1#secret@localhost'];
    for (const url of [
      ...urls,
      'redis://:secret%@localhost',
      'redis://localhost?password=secret',
      'redis://',
    ]) {
      assert.throws(
        () => parseAddress(url, {}),
        ({ message }) => message.startsWith('The URL of the queue') && !message.includes('cret'),
      );
    }
  });
});
