// The fastest milliseconds to run a short async task for each item, 16 at a time. Arguments: items, rounds.
import assert from 'node:assert/strict';
import pMap from 'p-map';
import { asyncSeq } from 'seqfuse/async';
import { integers } from '../workloads/inputs.js';

const concurrency = 16;
const CONTENDERS = {
  forEach: (items, task) => asyncSeq(items).forEach(task, { concurrency }),
  pMap: (items, task) => pMap(items, task, { concurrency }),
};

const [size, rounds] = process.argv.slice(2).map(Number);
const expected = integers(size).reduce((a, b) => a + b, 0);
const times = {};
for (let round = 0; round < rounds; round++) {
  for (const [name, run] of Object.entries(CONTENDERS)) {
    const items = integers(size);
    let [total, running, mostRunning] = [0, 0, 0];
    const start = performance.now();
    await run(items, async (item) => {
      mostRunning = Math.max(mostRunning, ++running);
      // Some tasks take longer than others, so they finish out of order.
      for (let step = 0; step <= item % 3; step++) await null;
      total += item;
      running--;
    });
    times[name] = Math.min(times[name] ?? Infinity, performance.now() - start);
    assert.equal(total, expected, `wrong result from ${name}`);
    assert.ok(mostRunning <= concurrency, `${name} ran ${mostRunning} tasks at once`);
  }
}
console.log(JSON.stringify(times));
