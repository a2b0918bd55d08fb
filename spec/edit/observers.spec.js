import fc from 'fast-check';
import { assign, changeIf, eraseIf } from 'seqfuse';
import { check } from '../support/random.js';

/** An array that records its state after each write. With `bySplice`, only calls of `splice` are seen, as in Vue 2. */
function watched(items, bySplice) {
  const [array, states] = [[...items], []];
  const record = (result) => (states.push([...array]), result);
  const splice = (...args) => record(Array.prototype.splice.apply(array, args));
  const traps = bySplice
    ? { get: (target, key) => (key === 'splice' ? splice : target[key]), set: () => false }
    : { set: (...args) => record(Reflect.set(...args)) };
  return { array, states, proxy: new Proxy(array, traps) };
}

const lists = fc.array(fc.nat(6), { maxLength: 8 });

describe.each([false, true])('an array that is watched (by splice: %s)', (bySplice) => {
  test('never lacks a kept item', () => {
    const property = fc.property(lists, lists, (before, other) => {
      const matches = (n) => other.includes(n);
      for (const [edit, after] of [
        [(list) => assign(list, other), other],
        [(list) => eraseIf(list, matches), before.filter((n) => !matches(n))],
        [(list) => changeIf(list, matches, (n) => n + 10), before.map((n) => (matches(n) ? n + 10 : n))],
      ]) {
        const { array, states, proxy } = watched(before, bySplice);
        edit(proxy);
        expect(array).toEqual(after);
        const kept = before.filter((n) => after.includes(n));
        for (const state of states) expect(state).toEqual(expect.arrayContaining(kept));
      }
    });
    check(property, 300);
  });

  test.each([
    [(list) => eraseIf(list, (n) => n === 4), [[1, 2, 3]]],
    [(list) => assign(list, [1, 9, 3, 4]), [[1, 9, 3, 4]]],
    [(list) => assign(list, [1, 2, 3, 4]), []],
  ])('gets only the writes that change it (%#)', (edit, expected) => {
    const { states, proxy } = watched([1, 2, 3, 4], bySplice);
    edit(proxy);
    expect(states).toEqual(expected);
  });
});

test('more items than fit in one call are spliced in', () => {
  const [{ array, proxy }, many] = [watched([-1, -2], true), [...Array(200_000).keys()]];
  assign(proxy, many);
  expect(array.join()).toBe(many.join());
});

test.each([20_000, 160_000])('%i items that are spliced in take two writes each', (length) => {
  let writes = 0;
  const array = Array.from({ length }, (_, index) => index);
  const counting = new Proxy(array, { set: (...args) => ++writes && Reflect.set(...args) });
  const splice = (...args) => Array.prototype.splice.apply(counting, args);
  const reversed = [...array].reverse();
  assign(Object.defineProperty(array, 'splice', { value: splice }), reversed);
  expect(array.join()).toBe(reversed.join());
  expect(writes / length).toBeCloseTo(2, 1);
});

test('an array is edited to the end, even if its observer throws', () => {
  const array = [1, 2, 3, 4];
  const set = (...args) => Reflect.set(...args) && JSON.parse('observer');
  expect(() => eraseIf(new Proxy(array, { set }), (n) => n === 1)).toThrow('observer');
  expect(array).toEqual([2, 3, 4]);
});

/** A Map that records its calls, and throws from each if `isFailing`. */
function watchedMap(entries, isFailing) {
  const [map, calls] = [new Map(entries), []];
  for (const method of ['set', 'delete', 'clear']) {
    map[method] = (...args) => {
      Map.prototype[method].apply(map, args);
      calls.push(`${method} ${args[0]}`);
      if (isFailing) throw new Error('observer');
    };
  }
  return { map, calls };
}

test.each([
  [{ a: 1, b: 9, c: 3 }, ['set b']],
  [{ a: 1, c: 3, d: 4 }, ['delete b', 'set d']],
  [{ b: 2, c: 3, a: 1 }, ['delete a', 'set a']],
])('a Map becomes %j by the fewest calls, even if its observer throws', (after, expected) => {
  for (const isFailing of [false, true]) {
    const { map, calls } = watchedMap(Object.entries({ a: 1, b: 2, c: 3 }), isFailing);
    const edit = () => assign(map, Object.entries(after));
    if (isFailing) expect(edit).toThrow('observer');
    else edit();
    expect([[...map], calls]).toEqual([Object.entries(after), expected]);
  }
});
