import fc from 'fast-check';

/** A whole number for any item, so that callbacks work wherever in a chain they stand. */
export function score(item) {
  if (Array.isArray(item)) return Array.from(item, score).reduce((total, part) => total + part, 1) % 50;
  return Number.isFinite(item) ? Math.abs(Math.trunc(item)) % 1000 : item === undefined ? 2 : 5;
}

const HOLE = Symbol('hole');
export const item = fc.oneof(
  { weight: 5, arbitrary: fc.integer({ min: 0, max: 5 }) },
  fc.constantFrom(undefined, null, NaN, -0, 1.5, -3),
);
export const items = (maxLength, minLength = 0) =>
  fc
    .array(fc.oneof({ weight: 15, arbitrary: item }, fc.constant(HOLE)), { minLength, maxLength, size: 'max' })
    .map((list) => {
      const holey = new Array(list.length);
      list.forEach((each, index) => each === HOLE || (holey[index] = each));
      return holey;
    });

/** An argument that is a sequence. Each law decides what kind of source holds its items. */
export class Other {
  constructor(list) {
    this.items = list;
  }
}

const wrong = (Fault, ...values) => values.map((value) => [value, Fault]);
const NOT_A_FUNCTION = wrong(TypeError, 1, 'x', null, {});
const NOT_WHOLE = [...wrong(RangeError, 1.5, NaN), ...wrong(TypeError, '2', null, 2n)];
const NOT_A_SEQUENCE = wrong(TypeError, 1, null, undefined, {}, Promise.resolve([]));

/** A kind of parameter: random values, one value for the laws that use an example, and values that it refuses. */
const parameter = (arbitrary, example, bad = []) => ({ arbitrary, example, bad });
const oneOf = (...values) => parameter(fc.constantFrom(...values), values[0]);
const callback = (...fns) => ({ ...oneOf(...fns), bad: [...NOT_A_FUNCTION, ...wrong(TypeError, undefined)] });
const between = (min, max) => fc.integer({ min, max });

export const optional = ({ arbitrary, example, bad }) =>
  parameter(
    fc.option(arbitrary, { nil: undefined, freq: 2 }),
    example,
    bad.filter(([value]) => value !== undefined),
  );

export const byScore = (a, b) => score(a) - score(b);

export const predicate = callback(
  (x) => score(x) % 2 === 0,
  (x, i) => (score(x) + i) % 3,
  (_, i) => i < 3,
  () => true,
  () => false,
);
export const transform = callback(
  (x) => score(x) + 1,
  (x, i) => score(x) * 10 + i,
  (x) => (score(x) % 2 ? undefined : x),
  (x, i) => [x, i],
);
export const valueTransform = callback(
  (value) => score(value) + 1,
  (value, key) => [key, value],
);
export const expander = callback(
  (x) => new Other([x, x]),
  (x, i) => (i % 2 ? [] : [x, , i]),
  (x) => (score(x) % 2 ? 'text' : x),
);
export const children = callback(
  (x) => (score(x) % 4 === 1 ? new Other([0, 2]) : null),
  (x, i) => (i < 3 ? [x, , i] : undefined),
  (x) => (x > 0 && x < 4 ? [x - 1, 0] : []),
);
export const key = callback(
  (x) => score(x) % 3,
  (_, i) => i >> 1,
  (x, i) => [score(x) % 2, [i % 2]],
  (x) => [NaN, 0, null, -0, undefined, 1][score(x) % 6],
);
/** It keeps the order of `byScore`, and so do these orders. */
export const risingKey = callback(score, (x) => score(x) >> 1);
export const risingOrder = { ...oneOf('asc', (a, b) => (a >> 1) - (b >> 1)), bad: wrong(RangeError, 'up') };
export const amount = callback(
  (x) => score(x),
  (x, i) => score(x) / 2 + i,
);
/** The laws expect an injected fault to come out, so this handler passes it on. */
export const rethrow = callback((error) => {
  throw error;
});
export const start = callback(
  () => 3,
  () => undefined,
  () => [1],
);
export const reducer = callback((result, x, i) => (score(result) * 3 + score(x) + i) % 97);
export const accumulator = callback((state, x, i) => [(score(state) * 3 + score(x)) % 97, score(state) + i]);
export const relation = callback(
  (a, b) => score(a) >> 1 === score(b) >> 1,
  (a, b) => score(a) < score(b),
  (a, b) => Math.abs(score(a) - score(b)) <= 1,
);
export const comparator = callback(byScore, (a, b) => (score(b) % 3) - (score(a) % 3));
/** A whole number is no bad value here, since `Array#map` passes one. */
export const keyComparator = { ...optional(comparator), bad: wrong(TypeError, -1, 'desc', null, {}) };
export const undersized = {
  ...oneOf('only-full', 'allow-partial', undefined),
  bad: wrong(TypeError, 'partial', true, null),
};
export const scoreOrder = callback(byScore);
export const random = callback(() => 0);
export const direction = { ...oneOf('asc', 'desc'), bad: [...wrong(RangeError, 'up'), ...wrong(TypeError, -1)] };
export const walkOrder = { ...oneOf('depth', 'breadth'), bad: [...wrong(RangeError, 'up'), ...wrong(TypeError, 1)] };
export const finish = callback((xs) => [xs.length, xs[0]]);
export const finishes = {
  ...oneOf({ length: (xs) => xs.length, last: (xs) => xs.at(-1) }),
  bad: wrong(TypeError, undefined, 1, [], { total: 1 }),
};
export const separator = { ...oneOf('-', ''), bad: wrong(TypeError, 1, null) };
export const value = parameter(item, 3);
export const wanted = oneOf(3, 0, 1, 7);

export const fraction = {
  ...oneOf(0.25, 0, 0.5, 1, [0.75, 0, 0.5], []),
  bad: [...wrong(RangeError, -0.1, 1.1, NaN, [0.5, 2]), ...wrong(TypeError, '0.5', undefined, [, 0.5])],
};

const NOT_A_COUNT = [...NOT_WHOLE, ...wrong(RangeError, -1, -Infinity), ...wrong(TypeError, undefined)];
export const count = parameter(
  fc.oneof({ weight: 9, arbitrary: between(0, 8) }, fc.constant(Infinity)),
  3,
  NOT_A_COUNT,
);
export const smallCount = parameter(between(0, 3), 3, NOT_A_COUNT);
export const times = { ...smallCount, bad: optional(smallCount).bad };
export const size = parameter(fc.constantFrom(1, 2, 3, 4, 9), 3, [...NOT_A_COUNT, ...wrong(RangeError, 0, Infinity)]);
export const offset = parameter(between(-9, 9), 3, [...NOT_WHOLE, ...wrong(RangeError, Infinity)]);
export const bound = parameter(
  fc.oneof({ weight: 9, arbitrary: between(-9, 9) }, fc.constantFrom(Infinity, -Infinity)),
  3,
  NOT_WHOLE,
);

const sequence = (lists, example) =>
  parameter(
    lists.map((list) => new Other(list)),
    new Other(example),
    NOT_A_SEQUENCE,
  );
export const other = sequence(items(4), [0, 1, 3, 9]);
export const needle = sequence(items(2), [2, 3]);
export const sortedOther = sequence(
  items(6).map((list) => [...list].map(score).sort((a, b) => a - b)),
  [1, 3, 4, 9],
);

export const sortedByKey = { ...sortedOther };

/** A new target for each use, as `into` changes it. */
export class Target {}
export const target = parameter(fc.constant(new Target()), new Target(), wrong(TypeError, {}, 'x', Object.freeze([])));
