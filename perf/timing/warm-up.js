import { compileFunction } from 'node:vm';
import * as S from 'seqfuse';
import { hasIteratorHelpers } from './contenders.js';
import { doubles, integers, records, words } from '../workloads/inputs.js';
import { asContender } from './measure.js';
import * as peers from '../workloads/peers.js';

const LENGTH = 200;
/** Libraries may treat short arrays differently, so the warm-up has both. */
const SHORT_LENGTHS = [3, 10];

/** V8 marks an array that ever had holes, and stores it as a kind of its own. */
const holey = (items) => Object.assign(new Array(items.length), items);

/** Each kind of array, with the text of a number made from its item `x`. */
const KINDS = [
  [integers(LENGTH), 'x'],
  [doubles(LENGTH), 'x * 1000'],
  [words(LENGTH), 'x.charCodeAt(1)'],
  [records(LENGTH), 'x.price'],
  [holey(integers(LENGTH)), 'x'],
  [holey(doubles(LENGTH)), 'x * 1000'],
  [Int32Array.from(integers(LENGTH)), 'x'],
  [Float64Array.from(doubles(LENGTH)), 'x * 1000'],
];

// In these, `keep` and `change` are the texts of callbacks. Pipelines without any have nothing to tell them apart, so
// they take every kind of array through the same code.
const ours = (keep, change, limit) => [
  `S.seq(xs).filter(${keep}).map(${change}).take(${limit}).uniqued().toArray()`,
  `S.pipe(xs, S.filter(${keep}), S.map(${change}), S.sum())`,
  `[...S.seq(xs).filter(${keep}).map(${change})]`,
  `S.seq(xs).take(20).flatMap(() => S.seq(xs).take(5).map(${change})).zip(S.seq(xs).filter(${keep})).count()`,
  `S.seq(xs).toArray(); S.seq(xs).drop(1).reversed().toArray(); S.seq(xs).includes(-1); [...S.seq(xs)]`,
  `S.pipe(xs, S.concat(xs), S.uniqued(), S.count()); S.pipe(xs, S.zip(xs), S.chunks(8), S.toArray())`,
];

const theirs = (keep, change, limit) => ({
  array: [`xs.filter(${keep}).map(${change}).reduce((a, b) => a + b, 0)`],
  iterTools: [
    `it.execPipe(xs, it.filter(${keep}), it.map(${change}), it.take(${limit}), it.reduce(0, (a, b) => a + b))`,
    `it.toArray(it.drop(1, xs))`,
  ],
  lodash: [
    `_(xs).filter(${keep}).map(${change}).take(${limit}).sum()`,
    `_.sum(_.map(_.filter(xs, ${keep}), ${change})) + _.sumBy(xs, ${change})`,
    `_(xs).drop(1).reverse().value()`,
  ],
  remeda: [
    `R.pipe(xs, R.filter(${keep}), R.map(${change}), R.take(${limit}), R.reduce((a, b) => a + b, 0))`,
    `R.pipe(xs, R.drop(1), R.reverse())`,
  ],
  esToolkit: [
    `E.pipe(xs, E.filter(${keep}), E.map(${change}), E.take(${limit}), es.sum)`,
    `es.sum(E.pipe(xs, E.filter(${keep}), E.map(${change}))) + es.sumBy(xs, ${change})`,
    `E.pipe(xs, E.drop(1), E.reverse())`,
  ],
  lazy: [
    `Lazy(xs).filter(${keep}).map(${change}).take(${limit}).reduce((a, b) => a + b, 0)`,
    `const each = Lazy(xs).filter(${keep}).map(${change}).take(${limit}).getIterator(); while (each.moveNext()) each.current();`,
    `Lazy(xs).drop(1).toArray()`,
  ],
  helpers: hasIteratorHelpers ? [`xs.values().filter(${keep}).map(${change}).take(${limit}).toArray()`] : [],
});

function repeat(text, items) {
  // Unlike `new Function`, this also works in a process that forbids code generation.
  const run = compileFunction(text, ['xs', 'S', ...Object.keys(peers)]);
  // A new copy each time, as a reader may convert the array to another kind.
  const runOn = (length) => run(items.slice(0, length), S, ...Object.values(peers));
  for (let round = 0; round < 110; round++) {
    runOn(LENGTH);
    SHORT_LENGTHS.forEach(runOn);
  }
}

/**
 * Runs other pipelines, with 24 sets of callbacks over 8 kinds of array, long and short, through seqfuse and the peers
 * among `names`, as an application would have. In a fresh process a library's call sites see one callback and one kind
 * of array, which flatters all of them.
 */
export function warmUp(names) {
  for (let variant = 0; variant < 24; variant++) {
    const [items, number] = KINDS[variant % KINDS.length];
    const parts = [`(x) => ${number} % ${variant + 2} >= 1`, `(x) => ${number} + ${variant}`, 150 + variant];
    // Shared code is all that small and rare pipelines ever run, so the first pass over the kinds stays in it.
    const tier = variant < KINDS.length ? 'unfused' : 'chained';
    for (const text of ours(...parts)) asContender(tier, () => repeat(text, items));
    for (const name of names) {
      // Lazy.js takes a typed array for an object.
      if (name === 'lazy' && !Array.isArray(items)) continue;
      for (const text of theirs(...parts)[name] ?? []) repeat(text, items);
    }
  }
}
