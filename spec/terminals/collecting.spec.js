import { seq, Seq } from 'seqfuse';

test.each([50_001, 8192 * 7, 8192 * 7 + 1])(
  'a long result of %i items is whole, and its arrays stay items',
  (length) => {
    const items = Array.from({ length }, (_, i) => (i % 1000 ? i : [i]));
    expect(seq(items).toArray()).toEqual(items);
    expect(seq(items).filter(Array.isArray).toArray()).toEqual(items.filter(Array.isArray));
  },
);

test('__proto__ is an ordinary key', () => {
  const object = seq([
    ['__proto__', { polluted: true }],
    ['a', 1],
    ['a', 2],
  ]).toObject();
  expect([Object.keys(object), object.polluted, object.a]).toEqual([['__proto__', 'a'], undefined, 2]);
});

test.each(['__proto__', 'toString', 'guarded', 'fixed'])('toObject makes the inherited name %s its own key', (key) => {
  const set = jest.fn();
  const inherited = { guarded: { set, configurable: true }, fixed: { value: 0, configurable: true } };
  Object.defineProperties(Object.prototype, inherited);
  const results = [seq([[key, 1], [key, 2]]).toObject(), seq([[[key], 2]]).toObject(), seq([1, 2]).toObject(() => key)]; // prettier-ignore
  for (const name of Object.keys(inherited)) delete Object.prototype[name];

  const own = { value: 2, writable: true, enumerable: true, configurable: true };
  expect(results.map((result) => Object.getOwnPropertyDescriptor(result, key))).toEqual([own, own, own]);
  expect(set).not.toHaveBeenCalled();
});

test.each(['__proto__', 'toString'])('toObject keeps %s, and gives a plain object, after any number of keys', (key) => {
  for (let count = 0; count < 120; count++) {
    const pairs = [...Array.from({ length: count }, (_, i) => [`key${i}`, i]), [key, { polluted: true }]];
    const fromPairs = seq(pairs).toObject();
    const fromCallbacks = seq(pairs).toObject(
      (pair) => pair[0],
      (pair) => pair[1],
    );
    for (const object of [fromPairs, fromCallbacks]) {
      expect(Object.entries(object)).toEqual(pairs);
      expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    }
  }
});

test('toObject gives a plain object, and takes each pair as it comes', () => {
  const refilled = [];
  const object = seq(['a', 'toString'])
    .map((key, index) => Object.assign(refilled, [key, index]))
    .toObject();
  expect(Object.entries(object)).toEqual([
    ['a', 0],
    ['toString', 1],
  ]);
  expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
});

test('into is safe when the view reads its target, however long', () => {
  const [list, set, map] = [Seq.range(200_000).toArray(), new Set([1]), new Map([[1, 2]])];
  expect(seq(list).into(list)).toHaveLength(400_000);
  expect([
    ...seq(set)
      .map((n) => n + 1)
      .into(set),
  ]).toEqual([1, 2]);
  expect([
    ...seq(map)
      .map(([key, value]) => [value, key])
      .into(map),
  ]).toEqual([
    [1, 2],
    [2, 1],
  ]);
});

test('into leaves its target alone after an error', () => {
  const map = new Map();
  expect(() => seq([[1, 2], 3]).into(map)).toThrow('into: expected a [key, value] pair, got 3');
  expect(map.size).toBe(0);
});

test('reduce without an initial value starts from the first item', () => {
  const trace = (text, item, index) => `${text} ${item}${index}`;
  expect(seq('abc').reduce(trace)).toBe('a b1 c2');
  expect(seq('a').reduce(trace, undefined)).toBe('undefined a0');
  expect(seq([]).reduce(trace, -0)).toBe(-0);
  expect(() => seq([]).reduce(trace)).toThrow(/^reduce: .*empty/);
});

test('sum refuses an item that is no number', () => {
  expect(() => seq([1, '2']).sum()).toThrow('sum: expected a number, got "2"');
});

describe('toObject with a key function', () => {
  test('takes a value function, and the last item of each key wins', () => {
    const result = seq(['ant', 'bee', 'ape']).toObject(
      (word) => word[0],
      (word, index) => word + index,
    );
    expect(result).toEqual({ a: 'ape2', b: 'bee1' });
  });

  test('makes __proto__ and a symbol own keys', () => {
    const keys = ['__proto__', Symbol('key')];
    expect(Reflect.ownKeys(seq(keys).toObject((key) => key))).toEqual(keys);
  });

  test('takes a key as it was when it was returned', () => {
    const key = [];
    expect(
      seq([1, 2]).toObject(
        (n) => ((key[0] = n), key),
        () => (key[0] = 0),
      ),
    ).toEqual({ 1: 0, 2: 0 });
  });

  test('refuses a promise for a key, and a value function without a key function', () => {
    expect(() => seq([1]).toObject(async (n) => n)).toThrow(/toObject: expected a synchronous callback/);
    expect(() => seq([1]).toObject(undefined, String)).toThrow(/toObject: expected a function/);
  });
});
