import fc from 'fast-check';
import { defer, generate, range, seq } from 'seqfuse';
import { chained, expectSame, modelled, piped, prepare, randomChain, randomStages } from '../support/chains.js';
import { items } from '../support/parameters.js';
import { once, probe } from '../support/probes.js';
import { check } from '../support/random.js';

/** Sources that hold just the items of a list. */
const SOURCES = {
  array: (list) => list,
  generator: once,
  iterable: probe,
  generate: (list) => generate(list.length, (i) => list[i]),
  defer: (list) => defer(() => once(list)),
  seq: (list) => seq(list.toReversed()).reversed(),
};

/** These may hold other items, so the model reads them too. */
const ROOTS = {
  ...SOURCES,
  set: (list) => new Set(list),
  map: (list) => new Map([...list].entries()),
  typedArray: (list) => Float64Array.from(list),
  string: (list) => list.join(''),
  range: (list) => range(list.length, 0, -1),
};

const kindOf = (table) => fc.constantFrom(...Object.keys(table));

// From 32 items up, a loop is compiled for its own callbacks.
test.each([
  ['chained', 'short', chained, items(12)],
  ['piped', 'short', piped, items(12)],
  ['chained', 'long', chained, items(40, 32)],
])('a random %s chain on %s input equals the eager model', (_, __, apply, lists) => {
  check(
    fc.property(lists, randomChain, kindOf(ROOTS), kindOf(SOURCES), (list, steps, root, others) => {
      const actual = apply(ROOTS[root](list), prepare(steps, SOURCES[others]));
      expectSame(actual, modelled(ROOTS[root](list), steps));
    }),
    4000,
  );
});

test('traversals of one view agree, in a row, nested and interleaved', () => {
  check(
    fc.property(items(8), randomStages, fc.constantFrom('array', 'iterable'), (list, steps, kind) => {
      const view = chained(SOURCES[kind](list), prepare(steps, SOURCES[kind]));
      const expected = modelled(list, steps);
      const outer = [];
      view.forEach((item, index) => {
        outer.push(item);
        if (index === 1) expect(view.toArray()).toEqual(expected);
      });
      expect(outer).toEqual(expected);
      const iterators = [view[Symbol.iterator](), view[Symbol.iterator]()];
      for (const step of [...expected.map((value) => ({ value, done: false })), { done: true }, { done: true }]) {
        for (const iterator of iterators) expect(iterator.next()).toEqual(step);
      }
    }),
    1500,
    0.3,
  );
});

test('no chain changes its source', () => {
  check(
    fc.property(items(8), randomChain, (list, steps) => {
      const frozen = (each) => Object.freeze(each.slice());
      expect(chained(frozen(list), prepare(steps, frozen))).toEqual(modelled(list, steps));
    }),
    500,
    0.1,
  );
});

test('a callback sees each index at most once in a traversal', () => {
  const TAKES_AN_INDEX =
    /^(map|filter|flatMap|tap|replacedIf|\w+While|\w+By|\w+Join|find\w*|some|every|count|partition|toMap|forEach)$/;
  check(
    fc.property(items(12), randomChain, kindOf(SOURCES), (list, steps, kind) => {
      const calls = [];
      const record = (fn, name) => {
        // In these two, one key function may serve both sides.
        if (!TAKES_AN_INDEX.test(name) || /^(difference|intersection)By$/.test(name)) return fn;
        // The comparator of `minBy` or `mergeJoin` gets two keys.
        if (/^\(a, b\)/.test(String(fn))) return fn;
        const indexes = [];
        calls.push(indexes);
        return (item, index) => (indexes.push(index), fn(item, index));
      };
      chained(SOURCES[kind](list), prepare(steps, SOURCES[kind], record));
      expect(calls.map((indexes) => [...new Set(indexes)])).toEqual(calls);
    }),
    1500,
    0.3,
  );
});
