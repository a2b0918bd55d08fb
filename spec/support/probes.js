/** A reusable iterable, sync or async, that counts what is done to it. */
export function probe(items) {
  const counts = { opened: 0, reads: 0, closed: 0 };
  return {
    counts,
    [Symbol.iterator]() {
      counts.opened++;
      const inner = items[Symbol.iterator]();
      return {
        next() {
          const step = inner.next();
          if (!step.done) counts.reads++;
          return step;
        },
        return() {
          counts.closed++;
          return { done: true };
        },
      };
    },
  };
}

/** The same items through an async iterator, with a pause before each answer. */
export function asyncOf(iterable) {
  return {
    [Symbol.asyncIterator]() {
      const inner = iterable[Symbol.iterator]();
      return { next: async () => inner.next(), return: async () => inner.return?.() ?? { done: true } };
    },
  };
}

export function* once(items) {
  yield* items;
}

export function* naturals() {
  for (let n = 0; ; n++) yield n;
}

/** `fn`, with the number of its calls in `calls`. Lighter than a mock, which keeps every argument. */
export function counted(fn) {
  const wrapper = (...args) => {
    wrapper.calls++;
    return fn(...args);
  };
  wrapper.calls = 0;
  return wrapper;
}

export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits for something that happens soon after, such as a stream's closing. */
export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 2000) throw new Error(`never came true: ${condition}`);
    await sleep(5);
  }
}
