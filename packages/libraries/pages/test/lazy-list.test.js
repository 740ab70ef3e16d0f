import assert from 'node:assert/strict';
import { lazyList, sharedList } from '@millrace/pages';
import fc from 'fast-check';

describe('a lazy list', () => {
  it('behaves as an array would, and leaves the shared items alone', () => {
    const index = fc.integer({ min: -9, max: 9 });
    const uses = [
      (list, a, b) => list.slice(a, b),
      (list, a, b) => Array.prototype.slice.call(list, a, b),
      (list, a) => [list[a], a in list, Object.hasOwn(list, a), list.length],
      (list, a) => list.at(a),
      (list) => list.reverse().length,
      (list, a) => list.push(a),
      (list) => [].concat(list),
      (list) => [Object.keys(list), JSON.stringify(list), [...list]],
    ];
    const steps = fc.array(fc.tuple(fc.constantFrom(...uses), index, index), { maxLength: 4 });
    const property = fc.property(
      fc.array(fc.nat(), { maxLength: 7 }),
      fc.nat(8),
      steps,
      (items, except, chosen) => {
        const list = lazyList(() => sharedList(Object.freeze(items), except));
        const plain = items.filter((_item, at) => at !== except);
        for (const [use, a, b] of chosen) assert.deepEqual(use(list, a, b), use(plain, a, b));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('loads nothing until it is used', async () => {
    assert.ok(Array.isArray(await lazyList(() => assert.fail('It was loaded.'))));
  });
});
