import { seq, Seq } from 'seqfuse';
import { chained, modelled, piped, prepare } from '../support/chains.js';
import { exampleSteps, STAGES } from '../support/operations.js';
import { naturals, probe } from '../support/probes.js';
import { thrownBy } from '../support/thrown.js';

const LIST = [0, 1, 2, 3, 4, 5];
const RUNNING = expect.objectContaining({ name: 'TypeError', message: expect.stringMatching(/already running/) });
const drain = (iterator) => [...{ [Symbol.iterator]: () => iterator }];

/** An iterator over the steps, whose source calls `intrude(iterator)` at each read. */
function intruded(run, steps, intrude) {
  const source = probe({
    *[Symbol.iterator]() {
      for (const item of LIST) {
        intrude(iterator);
        yield item;
      }
    },
  });
  const view = run(
    source,
    prepare(steps, (list) => list),
  );
  const iterator = view[Symbol.iterator]();
  return iterator;
}

describe.each(['next', 'return'])('%s() on a running iterator is a TypeError', (method) => {
  describe.each(Object.keys(STAGES))('%s', (name) => {
    const steps = exampleSteps(name);

    test('that ends the traversal and closes the source', () => {
      for (const run of [chained, piped, chained, piped]) {
        const source = probe(LIST);
        const ready = prepare([['tap', () => iterator[method]()], ...steps], (list) => list);
        const iterator = run(source, ready)[Symbol.iterator]();
        expect(thrownBy(() => drain(iterator))).toEqual(RUNNING);
        expect(source.counts).toEqual({ opened: 1, reads: 1, closed: 1 });
        expect(iterator.next()).toEqual({ value: undefined, done: true });
      }
    });

    test('that disturbs nothing if it is caught', () => {
      for (const run of [chained, piped, chained, piped]) {
        const intrude = jest.fn((iterator) => expect(thrownBy(() => iterator[method]())).toEqual(RUNNING));
        expect(drain(intruded(run, steps, intrude))).toEqual(modelled(LIST, steps));
        expect(intrude).toHaveBeenCalled();
      }
    });
  });

  test('in a callback over an array', () => {
    for (let round = 0; round < 3; round++) {
      const view = seq(LIST).map(() => iterator[method]());
      const iterator = view[Symbol.iterator]();
      expect(() => iterator.next()).toThrow(RUNNING);
      expect(iterator.next().done).toBe(true);
    }
  });

  test('while it closes its source', () => {
    const close = jest.fn(() => iterator[method]());
    const view = seq({ [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: close }) }).map(String);
    const iterator = view[Symbol.iterator]();
    iterator.next();
    expect(() => iterator.return()).toThrow(RUNNING);
    expect([iterator.next().done, iterator.return().done]).toEqual([true, true]);
    expect(close).toHaveBeenCalledTimes(1);
  });
});

test('a callback may start another traversal of its own view', () => {
  const view = seq([1, 2]).map((n) => (n === 2 ? view.first() + 10 : n));
  expect([[...view], view.toArray()]).toEqual([
    [1, 11],
    [1, 11],
  ]);
});

describe('a cached view whose source reads that view', () => {
  function primesBy(divisorsOf, onClose = () => {}) {
    const primes = Seq.defer(function* () {
      try {
        yield 2;
        for (let n = 3; ; n++) if (divisorsOf(primes, n).every((divisor) => n % divisor)) yield n;
      } finally {
        onClose();
      }
    }).cached();
    return primes;
  }

  test('may read the items that are kept', () => {
    const primes = primesBy((known, n) => known.takeWhile((prime) => prime * prime <= n));
    expect(primes.take(6).toArray()).toEqual([2, 3, 5, 7, 11, 13]);
  });

  test('fails, for good, if it asks for the item that it is making', () => {
    const onClose = jest.fn();
    const primes = primesBy((known) => known, onClose);
    for (let round = 0; round < 3; round++) expect(() => primes.take(5).toArray()).toThrow(RUNNING);
    expect(onClose).toHaveBeenCalledTimes(1);
    expect(primes.first()).toBe(2);
  });

  test('fails if it does so while it is being opened', () => {
    const view = Seq.defer(() => [view.first()]).cached();
    expect(() => view.first()).toThrow(RUNNING);
  });

  test('goes on if it catches that error', () => {
    const view = seq(LIST)
      .tap(() => expect(() => view.count()).toThrow(RUNNING))
      .cached();
    expect([view.toArray(), view.toArray()]).toEqual([LIST, LIST]);
  });

  test('may dispose of it', () => {
    const source = probe(naturals());
    const view = seq(source)
      .tap((n) => n === 1 && view[Symbol.dispose]())
      .cached();
    expect(view.take(2).toArray()).toEqual([0, 1]);
    expect(source.counts).toEqual({ opened: 1, reads: 2, closed: 1 });
    expect(() => view.at(2)).toThrow(/disposed/);
  });
});
