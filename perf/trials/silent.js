// How the heap grows while items pass a source that never answers. Arguments: operation, items. Needs --expose-gc.
import assert from 'node:assert/strict';
import { asyncSeq, merge } from 'seqfuse/async';

const [operation, size] = [process.argv[2], Number(process.argv[3])];
const heaps = [];

/** The heap is read during the traversal, as its end would release whatever had piled up. */
async function* busy() {
  for (let n = 1; ; n++) {
    if (n === Math.ceil(size / 10) || n === size) {
      globalThis.gc();
      heaps.push(process.memoryUsage().heapUsed);
    }
    yield n;
  }
}

const never = new Promise(() => {});
const silent = { [Symbol.asyncIterator]: () => ({ next: () => never, return: async () => ({ done: true }) }) };

const PIPELINES = {
  merge: (items) => items,
  chunks: (items) => items.chunks(10, { within: 1000 }).flat(),
  timeout: (items) => items.timeout(60_000),
};

const total = await PIPELINES[operation](asyncSeq(merge(busy(), silent)))
  .take(size)
  .sum();
assert.equal(total, (size * (size + 1)) / 2, `wrong result from ${operation}`);
console.log(JSON.stringify({ megabytes: (heaps[1] - heaps[0]) / 1e6 }));
