// Totals for five groups of generated records, to be run in a heap too small to hold them. Argument: records.
import assert from 'node:assert/strict';
import { getHeapStatistics } from 'node:v8';
import { Seq, sumBy } from 'seqfuse';

const size = Number(process.argv[2]);
const record = (id) => ({ id, shop: id % 5, cents: id % 997 });

const totals = Seq.generate(size, record).grouped((r) => r.shop, sumBy((r) => r.cents)).toArray(); // prettier-ignore
const megabytes = getHeapStatistics().total_heap_size / 1e6;

const expected = [0, 0, 0, 0, 0];
for (let id = 0; id < size; id++) expected[id % 5] += id % 997;
assert.deepEqual(totals, [...expected.entries()], 'wrong result from grouped');
console.log(JSON.stringify({ megabytes }));
