import { expectEqual } from './equality.js';

/**
 * Sources and callbacks that share a clock. The event at tick `failAt` throws, be it a callback, an opening,
 * a `next()` or a `return()`, and from then on every `return()` throws too.
 */
export function faultyWorld(failAt) {
  const fault = new Error('the first fault');
  const iterators = [];
  let ticks = 0;

  function tick() {
    if (ticks++ === failAt) throw fault;
  }

  function open(items) {
    tick();
    const inner = items[Symbol.iterator]();
    const record = { finished: false, closed: 0, readsAfterEnd: 0 };
    iterators.push(record);
    return {
      next() {
        if (record.finished || record.closed) record.readsAfterEnd++;
        record.finished = true;
        tick();
        const step = inner.next();
        record.finished = step.done;
        return step;
      },
      return() {
        record.closed++;
        if (ticks > failAt) throw new Error('a later fault');
        tick();
        return { done: true };
      },
    };
  }

  return {
    hold: (items) => ({ [Symbol.iterator]: () => open(items) }),
    wrap:
      (fn) =>
      (...args) => {
        tick();
        return fn(...args);
      },
    get hasFailed() {
      return ticks > failAt;
    },
    expectAllClosed(error) {
      expect(error).toBe(this.hasFailed ? fault : undefined);
      this.expectClosedOnce();
    },
    /** For a pipeline that reads ahead, and so may meet a fault whose turn never comes. */
    expectClosedOnce() {
      expectEqual(
        iterators,
        iterators.map(({ finished }) => ({ finished, closed: finished ? 0 : 1, readsAfterEnd: 0 })),
      );
    },
  };
}
