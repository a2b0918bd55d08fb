import fc from 'fast-check';
import { assign, changeIf, eraseIf, seq } from 'seqfuse';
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
