import { sleep } from './probes.js';

/** Runs each test of the calling spec on fake timers, and fails one that leaves a timer behind. */
export function useFakeTime() {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] }));
  afterEach(() => {
    const left = jest.getTimerCount();
    jest.useRealTimers();
    expect(left).toBe(0);
  });
}

/** Lets all that waits for no timer happen. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Gives each item at its time, counted from the first read: `[[10, 'a']]`. An item that is an Error is thrown. */
export async function* timed(schedule) {
  const start = Date.now();
  for (const [time, item] of schedule) {
    if (start + time > Date.now()) await sleep(start + time - Date.now());
    if (item instanceof Error) throw item;
    yield item;
  }
}

/** Reads a view to its end on fake timers. Gives `[time, item]` for each item, and for its error if it has one. */
export async function timeline(view, afterEachItem = () => {}) {
  const [start, seen] = [Date.now(), []];
  const note = (item) => seen.push([Date.now() - start, item]);
  const reading = view.forEach((item) => (note(item), afterEachItem(item))).catch(note);
  await jest.runAllTimersAsync();
  await reading;
  return seen;
}

/** An async source that gives `items` and then never answers again. */
export function fallingSilent(items = []) {
  const counts = { reads: 0, closed: 0 };
  const next = () => (counts.reads++ < items.length ? { value: items[counts.reads - 1] } : new Promise(() => {}));
  const close = () => (counts.closed++, new Promise(() => {}));
  return { counts, [Symbol.asyncIterator]: () => ({ next, return: close }) };
}
