// Each has enough work to be compiled at run time, had the plugin not fused it.
import * as S from 'seqfuse';
import { count, filter, map, pipe, seq as from, sum } from 'seqfuse';

const numbers = Array.from({ length: 300_000 }, (_, i) => i);
const short = from([1, 2]);

function firstOver(limit) {
  for (const [index, n] of from(numbers).map((n) => n * n).indexed()) if (n > limit) return index; // prettier-ignore
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

export const failure = () => errorOf(() => from([null]).map((item) => item.missing).toArray()); // prettier-ignore

// prettier-ignore
export const results = () => [
  pipe(numbers, filter((n) => n % 2), map(() => 2), sum()),
  from(new Set(numbers)).flatMap((n) => S.Seq.range(n % 3).map((m) => m + 1)).sum(),
  [...from(numbers).grouped((n) => n % 2, count())],
  firstOver(1e10),
  // This one is given a Seq, and hands it to the library. It is too short to be compiled.
  pipe(short, S.reversed(), S.join()),
  errorOf(() => from(numbers).take(-numbers[1]).sum()).name,
];
