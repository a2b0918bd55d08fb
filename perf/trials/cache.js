// The heap that is left after many different pipelines, each compiled. Argument: pipelines. Needs --expose-gc.
import assert from 'node:assert/strict';
import { Seq } from 'seqfuse';

// A pipeline over this many items is compiled at its first run. Each callback then throws at once, to save time.
const source = Seq.range(1e6);
let most = 0;
for (let variant = 1; variant <= Number(process.argv[2]); variant++) {
  // Without the tagged template, V8 would keep the trial's own functions in its cache.
  const view = source.map(new Function('x', `Object\`\`; throw x + ${variant}`));
  assert.throws(
    () => view.sum(),
    (thrown) => thrown === variant,
  );
  if (variant % 1000 > 0) continue;
  globalThis.gc();
  most = Math.max(most, process.memoryUsage().heapUsed);
}
console.log(JSON.stringify({ megabytes: most / 1e6 }));
