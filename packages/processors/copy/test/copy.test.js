import assert from 'node:assert/strict';
import { copy } from '@millrace/copy';
import { makeFolder, readFiles, throughStreams } from '@millrace/testing';

describe('copy', () => {
  const bytes = Buffer.from([0xef, 0xbb, 0xbf, 0xff, 0x00, 0x0d, 0x0a]);

  it('keeps every byte, a byte-order mark included', async () => {
    const { output } = await throughStreams(makeFolder({ 'content/a/b.bin': bytes }), [copy()]);
    assert.deepEqual(readFiles(output, null), { 'a/b.bin': bytes });
  });

  it('leaves streamed contents as streams', async () => {
    const stream = copy();
    const streamed = [];
    stream.on('data', (file) => streamed.push(file.isStream()));
    const { output } = await throughStreams(makeFolder({ 'content/b.bin': bytes }), [stream], {
      buffer: false,
    });
    assert.deepEqual(streamed, [true]);
    assert.deepEqual(readFiles(output, null), { 'b.bin': bytes });
  });

  it('takes only the files that it matches', async () => {
    const folder = makeFolder({ 'content/a.PNG': 'a', 'content/b.txt': 'b' });
    const { files } = await throughStreams(folder, [copy({ include: '*.png' })]);
    assert.deepEqual(Object.fromEntries(files.map((file) => [file.relative, file.taken])), {
      'a.PNG': true,
      'b.txt': undefined,
    });
  });

  it('names an unknown option', () => {
    assert.throws(() => copy({ exlude: 'a' }), /Unknown key "exlude". Did you mean "exclude"/);
  });
});
