import * as S from 'seqfuse';
import { pipe, seq } from 'seqfuse';
import { integers } from '../inputs.js';
import { _, it, Lazy } from '../peers.js';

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
];
