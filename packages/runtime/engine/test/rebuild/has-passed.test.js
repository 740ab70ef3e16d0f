import assert from 'node:assert/strict';
import { makeFolder, readFiles, ssg } from '@millrace/testing';

describe('a result that asked whether a time has passed', () => {
  it('lasts exactly until the answer changes', async () => {
    const dir = makeFolder({
      'ssg.yaml': 'pipelines: [{ input: content, steps: [./open.js] }]',
      'content/door.txt': '',
      'open.js': `import { defineProcessor } from '@millrace/core';
export default defineProcessor({ name: 'open', file(file, context) {
  file.contents = Buffer.from(String(context.hasPassed(new Date(2_000_000))));
} });`,
    });
    const at = async (seconds) => {
      const { stdout } = await ssg(dir, ['build', '--json'], { SOURCE_DATE_EPOCH: String(seconds) });
      return `${readFiles(`${dir}/public`)['door.txt']}, ran ${JSON.parse(stdout).steps[0].ran}`;
    };
    assert.deepEqual(
      [await at(1), await at(1999), await at(2000)],
      ['false, ran 1', 'false, ran 0', 'true, ran 1'],
    );
    assert.match(
      (await ssg(dir, ['explain', 'door.txt'])).stdout,
      /read whether 1970-01-01T00:33:20.000Z has passed/,
    );
  });
});
