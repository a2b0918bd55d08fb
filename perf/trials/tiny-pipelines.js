// Many different pipelines of five stages, run at random over a generator of five items. Arguments: runs, compile.
import { configure, seq } from 'seqfuse';

const PIPELINES = 1500;
const [runs, compile] = process.argv.slice(2).map((arg) => JSON.parse(arg));
configure({ compile });

let state = 1;
function below(bound) {
  state = (state * 48271) % 2147483647;
  return state % bound;
}

const STAGES = [
  (n) => `filter((x) => x % ${n + 2} !== 1)`,
  (n) => `map((x) => x + ${n})`,
  (n) => `takeWhile((x) => x !== -${n + 1})`,
  (n) => `scan((total, x) => total + x + ${n}, 0)`,
  (n) => `drop(${n % 2})`,
  () => 'uniqued()',
];

const pipelines = Array.from({ length: PIPELINES }, (_, n) => {
  const stages = Array.from({ length: 5 }, () => STAGES[below(STAGES.length)](n));
  return new Function('seq', 'items', `return seq(items).${stages.join('.')}.sum()`);
});

function* five() {
  for (let n = 0; n < 5; n++) yield n;
}

let total = 0;
const start = performance.now();
for (let run = 0; run < runs; run++) total += pipelines[below(PIPELINES)](seq, five());
console.log(JSON.stringify({ milliseconds: performance.now() - start, total }));
