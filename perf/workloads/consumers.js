import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import { integers, records } from '../inputs.js';
import { _, it, Lazy, R } from '../peers.js';

/** Lazy.js predates the iteration protocol. */
function iterableOf(sequence) {
  const iterator = sequence.getIterator();
  const next = () =>
    iterator.moveNext() ? { value: iterator.current(), done: false } : { value: undefined, done: true };
  return { [Symbol.iterator]: () => ({ next }) };
}

// prettier-ignore
export default [
  {
    name: 'for…of over filter·map',
    group: 'for…of',
    input: integers,
    hand(xs) { let t = 0; for (const x of xs) if (x % 2 === 1) t += x + 1; return t; },
    chained(xs) { let t = 0; for (const y of seq(xs).filter((x) => x % 2 === 1).map((x) => x + 1)) t += y; return t; },
    piped(xs) { let t = 0; for (const y of pipe(xs, S.filter((x) => x % 2 === 1), S.map((x) => x + 1))) t += y; return t; },
    array(xs) { let t = 0; for (const y of xs.filter((x) => x % 2 === 1).map((x) => x + 1)) t += y; return t; },
    iterTools(xs) { let t = 0; for (const y of it.execPipe(xs, it.filter((x) => x % 2 === 1), it.map((x) => x + 1))) t += y; return t; },
    lodash(xs) { let t = 0; for (const y of _(xs).filter((x) => x % 2 === 1).map((x) => x + 1)) t += y; return t; },
    lazy(xs) { let t = 0; for (const y of iterableOf(Lazy(xs).filter((x) => x % 2 === 1).map((x) => x + 1))) t += y; return t; },
    helpers(xs) { let t = 0; for (const y of xs.values().filter((x) => x % 2 === 1).map((x) => x + 1)) t += y; return t; },
  },
  {
    name: 'filter·sortedBy·map',
    group: 'sorting',
    input: records,
    hand(rows) {
      const kept = [];
      for (const row of rows) if (row.quantity === 1) kept.push(row);
      return kept.sort((a, b) => a.price - b.price).map((r) => r.id);
    },
    chained: (rows) => seq(rows).filter((r) => r.quantity === 1).sortedBy((r) => r.price).map((r) => r.id).toArray(),
    piped: (rows) => pipe(rows, S.filter((r) => r.quantity === 1), S.sortedBy((r) => r.price), S.map((r) => r.id), S.toArray()),
    array: (rows) => rows.filter((r) => r.quantity === 1).sort((a, b) => a.price - b.price).map((r) => r.id),
    lodash: (rows) => _(rows).filter((r) => r.quantity === 1).sortBy((r) => r.price).map((r) => r.id).value(),
    remeda: (rows) => R.pipe(rows, R.filter((r) => r.quantity === 1), R.sortBy((r) => r.price), R.map((r) => r.id)),
    lazy: (rows) => Lazy(rows).filter((r) => r.quantity === 1).sortBy((r) => r.price).map((r) => r.id).toArray(),
  },
  {
    name: 'sorted(compare)·take',
    group: 'sorting',
    input: (size) => integers(size, 2 ** 30),
    hand(xs) {
      const top = [];
      for (const x of xs) {
        if (top.length === 5 && x <= top[4]) continue;
        let place = Math.min(top.length, 4);
        for (; place > 0 && top[place - 1] < x; place--) top[place] = top[place - 1];
        top[place] = x;
      }
      return top;
    },
    chained: (xs) => seq(xs).sorted((a, b) => b - a).take(5).toArray(),
    piped: (xs) => pipe(xs, S.sorted((a, b) => b - a), S.take(5), S.toArray()),
    array: (xs) => xs.toSorted((a, b) => b - a).slice(0, 5),
    iterTools: (xs) => it.execPipe(xs, it.takeSorted(5, (a, b) => a - b), it.toArray).reverse(),
    remeda: (xs) => R.pipe(xs, R.takeFirstBy(5, [(x) => x, 'desc']), R.sort((a, b) => b - a)),
  },
];
