import fc from 'fast-check';
import { assign, changeIf, eraseIf, into, seq } from 'seqfuse';
import { items, predicate, score } from '../support/parameters.js';
import { check } from '../support/random.js';

const CONTAINERS = {
  Array: (list) => [...list],
  Set: (list) => new Set(list),
  Map: (list) => new Map([...list].map((item, index) => [item, index])),
};

describe.each(Object.entries(CONTAINERS))('in a %s', (kind, make) => {
  const change = kind === 'Map' ? ([key], index) => [`key ${index}`, key] : (item) => score(item) % 3;

  test('eraseIf and changeIf agree with filter and map', () => {
    check(
      fc.property(items(12), predicate.arbitrary, (list, matches) => {
        const before = [...make(list)];
        const [erased, changed] = [make(list), make(list)];
        expect([eraseIf(erased, matches), changeIf(changed, matches, change)]).toEqual(
          Array(2).fill(before.filter(matches).length),
        );
        expect([...erased]).toEqual(before.filter((item, index) => !matches(item, index)));
        const mapped = before.map((item, index) => (matches(item, index) ? change(item, index) : item));
        expect([...changed]).toEqual(kind === 'Set' ? [...new Set(mapped)] : mapped);
      }),
    );
  });

  test('assign takes a view of the container', () => {
    const container = make([1, 2, 3]);
    const expected = [...container].reverse().slice(1);
    expect(assign(container, seq(container).reversed().drop(1))).toBe(container);
    expect([...container]).toEqual(expected);
  });

  test('after an error it is as it was', () => {
    const container = make([1, 2, 3]);
    const fault = new Error('third');
    const throwsAtThird = (item, index) => {
      if (index === 2) throw fault;
      return change(item, index) || 1;
    };
    expect(() => eraseIf(container, throwsAtThird)).toThrow(fault);
    expect(() => changeIf(container, throwsAtThird, change)).toThrow(fault);
    expect(() => changeIf(container, () => true, throwsAtThird)).toThrow(fault);
    expect(() => assign(container, seq(container).map(throwsAtThird))).toThrow(fault);
    expect(() => assign(container, seq(container).cycle())).toThrow(/^assign: .*endless/);
    expect(() => eraseIf(container, async () => false)).toThrow(/^eraseIf: .*synchronous/);
    expect([...container]).toEqual([...make([1, 2, 3])]);
  });
});

test('Map keys may swap, but not collide', () => {
  const map = new Map([
    [1, 'a'],
    [2, 'b'],
  ]);
  expect(
    changeIf(
      map,
      () => true,
      ([key, value]) => [3 - key, value],
    ),
  ).toBe(2);
  const collide = () =>
    changeIf(
      map,
      ([key]) => key === 1,
      ([, value]) => [2, value],
    );
  expect(collide).toThrow(new RangeError('changeIf: expected each Map key only once, got 2'));
  expect([...map]).toEqual([
    [2, 'a'],
    [1, 'b'],
  ]);
});

test.each([[{}], ['text'], [new Uint8Array(1)], [Object.freeze([1])], [undefined]])('%p is no container', (value) => {
  for (const edit of [eraseIf, changeIf, assign]) {
    expect(() => edit(value, Boolean, Boolean)).toThrow(new RegExp(`^${edit.name}: expected an [Aa]rray`));
  }
});

describe('a callback that changes the container', () => {
  const isEven = (n) => n % 2 === 0;
  /** A predicate for the even numbers, which also calls `meddle` when it sees the 2. */
  const meddling = (meddle) => (n) => {
    if (n === 2) meddle();
    return isEven(n);
  };

  test.each([
    [(list) => list.push(6, 2), [1, 3, 6, 2], [1, -2, 3, -4, 6, 2]],
    [(list) => list.unshift(0), [0, 1, 3], [0, 1, -2, 3, -4]],
    [(list) => list.shift(), [3], [-2, 3, -4]],
    [(list) => list.splice(1, 1), [1, 3], [1, 3, -4]],
    [(list) => list.reverse(), [3, 1], [-4, 3, -2, 1]],
    [(list) => list.fill(7, 0, 1), [7, 3], [7, -2, 3, -4]],
    [(list) => list.fill(null, 1, 2), [1, 3], [1, -2, 3, -4]],
    [(list) => list.splice(0), [], []],
  ])('is not undone in an array: %s', (meddle, afterErasing, afterChanging) => {
    const erased = [1, 2, 3, 4];
    const changed = [1, 2, 3, 4];
    eraseIf(
      erased,
      meddling(() => meddle(erased)),
    );
    changeIf(
      changed,
      meddling(() => meddle(changed)),
      (n) => -n,
    );
    expect([erased, changed]).toEqual([afterErasing, afterChanging]);
  });

  test('is not undone in a Set', () => {
    const set = new Set([1, 2, 3, 4]);
    changeIf(
      set,
      meddling(() => set.add(6).delete(3)),
      (n) => -n,
    );
    expect([...set]).toEqual([1, -2, -4, 6]);
  });

  test('is not undone in a Map, where a key that it adds can collide', () => {
    const map = new Map(Object.entries({ a: 1, b: 2, c: 3 }));
    const matches = meddling(() => map.set('a', 9).set('d', 5).delete('c'));
    const rename = (key) =>
      changeIf(
        map,
        ([, n]) => matches(n),
        ([, n]) => [key, n],
      );
    expect(() => rename('d')).toThrow('each Map key only once');
    rename('e');
    expect([...map]).toEqual(Object.entries({ a: 9, e: 2, d: 5 }));
  });
});

describe('a write that the container refuses leaves it as it was', () => {
  const locked = (key, lock) => () => Object.defineProperty([1, 2, 3, 4], key, lock);
  const refuseThirteen = (value) => {
    if (value === 13) throw new TypeError('unlucky');
  };
  class CheckedSet extends Set {
    add(value) {
      refuseThirteen(value);
      return super.add(value);
    }
    delete(value) {
      if (value === 4) throw new TypeError('protected');
      return super.delete(value);
    }
  }
  class CheckedMap extends Map {
    set(key, value) {
      refuseThirteen(value);
      return super.set(key, value);
    }
  }
  class CheckedArray extends Array {
    splice(start, count, ...added) {
      added.forEach(refuseThirteen);
      return super.splice(start, count, ...added);
    }
  }
  const set = (target, key, value) => refuseThirteen(value) ?? Reflect.set(target, key, value);
  const addTen = (list) => changeIf(list, Boolean, (n) => n + 10);
  const manyThenThirteen = [...Array(40_000).fill(0), 13];

  // prettier-ignore
  test.each([
    ['a read-only item', locked(2, { writable: false }), addTen],
    ['an item that cannot be deleted', locked(3, { configurable: false }), (list) => eraseIf(list, (n) => n < 3)],
    ['a read-only length', locked('length', { writable: false }), (list) => assign(list, [5, 6, 7, 8, 9])],
    ['a Proxy', () => new Proxy([1, 2, 3, 4], { set }), addTen],
    ['a Proxy, appended to', () => new Proxy([1], { set }), (list) => into(list)([12, 13])],
    ['a splice that checks', () => CheckedArray.of(1, 2), (list) => assign(list, manyThenThirteen)],
    ['a Set that checks', () => new CheckedSet([1, 2, 3]), addTen],
    ['a Set that keeps a member', () => new CheckedSet([4, 1, 2]), (members) => assign(members, [2, 1])],
    ['a Set, added to', () => new CheckedSet([1, 2]), (members) => into(members)([2, 12, 13])],
    ['a Map that checks', () => new CheckedMap([[1, 1], [2, 2]]), (map) => assign(map, [[2, 0], [3, 13]])],
    ['a Map, added to', () => new CheckedMap([[1, 1]]), (map) => into(map)([[1, 0], [2, 0], [3, 13]])],
  ])('%s', (_, make, edit) => {
    const container = make();
    expect(() => edit(container)).toThrow(/unlucky|protected|Cannot/);
    expect([...container]).toEqual([...make()]);
  });
});
