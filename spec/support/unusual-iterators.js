import { expectEqual } from './equality.js';

/**
 * Iterators that the protocol allows, or that people write, and that hand-written reading code tends to get wrong.
 * Each is made from a `next` and a `close` function, and throws if it is used in a way that it does not allow.
 */
export const UNUSUAL_ITERATORS = {
  'a next getter that may be read once': (next, close) => {
    let reads = 0;
    return {
      get next() {
        if (reads++) throw new Error('next was looked up again');
        return next;
      },
      return: close,
    };
  },
  'a next that is replaced after its first call': (next, close) => ({
    next() {
      this.next = () => ({ value: 'from the replacement', done: true });
      return next();
    },
    return: close,
  }),
  'methods that need their this and take no arguments': (next, close) =>
    new (class {
      #call = (method, args) => (args.length ? fail('an argument was passed') : method());
      next(...args) {
        return this.#call(next, args);
      }
      return(...args) {
        return this.#call(close, args);
      }
    })(),
  'a return that gives nothing': (next, close) => ({ next, return: () => void close() }),
  'a return that gives a primitive': (next, close) => ({ next, return: () => (close(), 1) }),
  'a return that says it is not done': (next, close) => ({ next, return: () => (close(), { value: 1, done: false }) }),
  'a return that appears at the first read': (next, close) => ({
    next() {
      this.return = close;
      return next();
    },
  }),
  'no return': (next) => ({ next }),
  'a return of null': (next) => ({ next, return: null }),
  'a throw method': (next, close) => ({ next, return: close, throw: () => fail('throw was called') }),
  'one result object for all items': (next, close) => {
    const result = {};
    return { next: () => Object.assign(result, next()), return: close };
  },
  'results without done, and a truthy done': withResults(({ value, done }) => (done ? { done: 'yes' } : { value })),
  'results that are functions': withResults((step) => Object.assign(() => {}, step)),
  'results that inherit their fields': withResults((step) => Object.create(step)),
  'a value beside done': withResults((step) => (step.done ? { value: 'no item', done: true } : step)),
  'result getters that may be read once, and no value at the end': withResults((step) => {
    const unread = new Set(step.done ? ['done'] : ['done', 'value']);
    const read = (name) => (unread.delete(name) ? step[name] : fail(`${name} was read when it should not be`));
    return Object.defineProperties({}, { done: { get: () => read('done') }, value: { get: () => read('value') } });
  }),
  'a function as the iterator': (next, close) => Object.assign(() => {}, { next, return: close }),
  'an iterator that is itself iterable, but as something else': (next, close) => ({
    next,
    return: close,
    [Symbol.iterator]: () => fail('the iterator was iterated'),
  }),
  'a generator with methods of its own': (next, close) =>
    Object.assign((function* () {})(), { next, return: () => void close() }),
};

/** Objects that look as if they could be read by a shortcut, each with the given `Symbol.iterator` method. */
export const UNUSUAL_HOLDERS = {
  'a plain object': (open) => ({ [Symbol.iterator]: open }),
  'an object with a false length and size': (open) => ({ length: 1, size: 0, 0: 'no item', [Symbol.iterator]: open }),
  'a function': (open) => Object.assign(() => fail('the source was called'), { [Symbol.iterator]: open }),
  'an array': (open) => Object.assign(['no item'], { [Symbol.iterator]: open }),
  'an array whose iterator is named values': (open) => {
    const values = () => open();
    return Object.assign(['no item'], { [Symbol.iterator]: values });
  },
  'a Set': (open) => Object.assign(new Set(['no item']), { [Symbol.iterator]: open }),
  'a Map': (open) => Object.assign(new Map(), { [Symbol.iterator]: open }),
};

function fail(message) {
  throw new Error(message);
}

function withResults(reshape) {
  return (next, close) => ({ next: () => reshape(next()), return: close });
}

/**
 * `hold(items)` makes a source of the given kind. `expectAllClosed()` checks that each of their iterators was either
 * finished or, if it had a way to be, closed once.
 */
export function unusualWorld(makeIterator, makeHolder = UNUSUAL_HOLDERS['a plain object']) {
  const records = [];

  function open(items) {
    const inner = items[Symbol.iterator]();
    const record = { finished: false, closed: 0 };
    records.push(record);
    const next = () => {
      if (record.finished || record.closed) fail('next was called after the end');
      const step = inner.next();
      record.finished = step.done;
      return step;
    };
    return (record.iterator = makeIterator(next, () => (record.closed++, { done: true })));
  }

  return {
    hold: (items) => makeHolder(() => open(items)),
    expectAllClosed() {
      const due = records.map(({ finished, iterator }) => (finished || !iterator.return ? 0 : 1));
      const closings = records.map(({ closed }) => closed);
      expectEqual(closings, due);
    },
  };
}
