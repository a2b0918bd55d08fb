/** A sort may make other comparisons in a loop than on the plain tier. */
export const COMPARES_FREELY = /^(sorted|sortedBy)$/;

/** A log of events, and iterables that write to it. The event at `failAt` throws, and so do all from `limit` on. */
export function eventLog(failAt, limit = Infinity) {
  const events = [];
  let sources = 0;

  function record(...event) {
    if (events.push(event) === failAt) throw new Error(`event ${failAt}`);
    if (events.length >= limit) throw new Error('runaway');
  }

  function iterable(list) {
    const id = sources++;
    return {
      [Symbol.iterator]() {
        record('open', id);
        const inner = list.values();
        return { next: () => (record('next', id), inner.next()), return: () => (record('return', id), {}) };
      },
    };
  }

  return { events, record, iterable };
}
