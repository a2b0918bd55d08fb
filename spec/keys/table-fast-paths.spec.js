import fc from 'fast-check';
import { KeyIndex } from '../../lib/keys/tables/key-index.js';
import { KeyTable } from '../../lib/keys/tables/key-table.js';
import { KeyedMap } from '../../lib/keys/tables/keyed-map.js';
import { groups, sameKey } from '../support/model.js';
import { check, integers } from '../support/random.js';

const EDGES = [0, -0, -1, 2 ** 30, -(2 ** 30), 2 ** 30 - 1, -(2 ** 31), 2 ** 31, 2 ** 53, 0.5, NaN, Infinity];
const single = fc.oneof(fc.nat(300), fc.constantFrom(...EDGES, '', '0', 0n, null, undefined, true, {}, {}));
const { key } = fc.letrec((tie) => ({
  key: fc.oneof({ maxDepth: 2 }, single, fc.array(tie('key'), { maxLength: 3 })),
}));
const keyLists = fc.oneof(...[fc.nat(300), single, key].map((each) => fc.array(each, { maxLength: 600, size: 'max' })));

test('an index and a table agree with a search of the keys seen', () =>
  check(
    fc.property(keyLists, (keys) => {
      const [index, table, seen] = [new KeyIndex(), new KeyTable(150), []];
      for (const each of keys) {
        const id = seen.findIndex((earlier) => sameKey(earlier, each));
        const expected = [id, id >= 0, id < 0 ? seen.push(each === 0 ? 0 : each) - 1 : id, id < 0, seen.length];
        expect([index.find(each), table.hasKey(each), index.add(each), table.addKey(each), index.size]).toEqual(
          expected,
        );
      }
      expect(seen.every((each, id) => Object.is(index.keyAt(id), each))).toBe(true);
      expect([...index.toMap(seen.map((_, id) => `${id}`))]).toEqual(seen.map((each, id) => [each, `${id}`]));
    }),
    100,
    0.02,
  ));

test('a keyed Map holds the last value of each key, whenever its first tuple comes', () =>
  check(
    fc.property(fc.array(key, { maxLength: 30, size: 'max' }), (keys) => {
      const map = new KeyedMap();
      keys.forEach((each, place) => map.set(map.slotOf(each), place));
      expect([...map.toMap()]).toEqual([
        ...groups(
          keys,
          (each) => each,
          (members) => members.at(-1)[1],
        ),
      ]);
    }),
  ));

test('as an item, an array is equal only to itself', () => {
  const [table, array] = [new KeyTable(), [1]];
  table.add(array);
  expect([table.has(array), table.has([1]), table.hasKey([1])]).toEqual([true, false, false]);
});

test('tuples whose hashes collide stay apart', () => {
  // Among this many 32-bit hashes, some twenty pairs are equal.
  const keys = integers(400_000, 2 ** 30).map((n, place) => [n, place]);
  const index = new KeyIndex();
  expect(keys.every((each, id) => index.add(each) === id)).toBe(true);
  expect(keys.every((each, id) => index.find(each) === id)).toBe(true);
});
