import * as S from 'seqfuse';
import { doubles, integers, records, words } from './inputs.js';
import { _, hasIteratorHelpers, it, Lazy, R } from './peers.js';

const DATA = [
  [integers(300), 'x'],
  [doubles(300), 'x * 1000'],
  [words(300), 'x.charCodeAt(1)'],
  [records(300), 'x.price'],
];

/** The text of a pipeline for each contender, where `keep` and `change` are the texts of callbacks. */
const pipelines = (keep, change, limit) => [
  `S.seq(xs).filter(${keep}).map(${change}).take(${limit}).uniqued().toArray()`,
  `S.pipe(xs, S.filter(${keep}), S.map(${change}), S.sum())`,
  `[...S.seq(xs).filter(${keep}).map(${change})]`,
  `xs.filter(${keep}).map(${change}).reduce((a, b) => a + b, 0)`,
  `it.execPipe(xs, it.filter(${keep}), it.map(${change}), it.take(${limit}), it.reduce(0, (a, b) => a + b))`,
  `_(xs).filter(${keep}).map(${change}).take(${limit}).sum()`,
  `R.pipe(xs, R.filter(${keep}), R.map(${change}), R.take(${limit}), R.reduce((a, b) => a + b, 0))`,
  `Lazy(xs).filter(${keep}).map(${change}).take(${limit}).reduce((a, b) => a + b, 0)`,
  `{ const each = Lazy(xs).filter(${keep}).map(${change}).take(${limit}).getIterator(); while (each.moveNext()) each.current(); }`,
  ...(hasIteratorHelpers ? [`xs.values().filter(${keep}).map(${change}).take(${limit}).toArray()`] : []),
];

/**
 * Runs 48 other pipelines through every contender, as an application would have. In a fresh process a library's
 * call sites see one callback and inline it, which flatters all of them.
 */
export function warmUp() {
  for (let variant = 0; variant < 48; variant++) {
    const [xs, number] = DATA[variant % DATA.length];
    const keep = `(x) => ${number} % ${variant + 2} >= 1`;
    for (const text of pipelines(keep, `(x) => ${number} + ${variant}`, 200 + variant)) {
      const run = new Function('xs', 'S', 'it', '_', 'R', 'Lazy', text);
      for (let round = 0; round < 100; round++) run(xs, S, it, _, R, Lazy);
    }
  }
}
