// The heap that is left after many different pipelines, each compiled. Argument: pipelines. Needs --expose-gc.
import { defer, seq } from 'seqfuse';

// A source of unknown size is compiled by its second traversal.
const source = seq(defer(() => [1, 2, 3]));
let most = 0;
for (let variant = 1; variant <= Number(process.argv[2]); variant++) {
  // Without the tagged template, V8 would keep the trial's own functions in its cache.
  const view = source.map(new Function('x', `Object\`\`; return x + ${variant}`));
  if (view.sum() + view.sum() !== 12 + 6 * variant) throw new Error(`wrong result from pipeline ${variant}`);
  if (variant % 1000 > 0) continue;
  globalThis.gc();
  most = Math.max(most, process.memoryUsage().heapUsed);
}
console.log(JSON.stringify({ megabytes: most / 1e6 }));
