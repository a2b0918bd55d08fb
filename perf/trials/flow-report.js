// A report of flows over generated records, to be run in a heap too small to hold them. Argument: records.
import assert from 'node:assert/strict';
import { getHeapStatistics } from 'node:v8';
import { count, distinct, filter, flow, map, max, Seq, sumBy, summary } from 'seqfuse';

const SHOPS = 5;
const size = Number(process.argv[2]);
const record = (id) => ({ id, shop: id % SHOPS, customer: id % 10_007, isPaid: id % 3 > 0, cents: id % 997 });

// prettier-ignore
const report = Seq.generate(size, record).grouped((r) => r.shop, summary({
  largest: flow(map((r) => r.cents), max()),
  paid: flow(filter((r) => r.isPaid), sumBy((r) => r.cents)),
  customers: flow(map((r) => r.customer), distinct(), count()),
})).values().toArray();
const megabytes = getHeapStatistics().total_heap_size / 1e6;

const shops = Array.from({ length: SHOPS }, () => ({ largest: 0, paid: 0, customers: new Set() }));
for (let id = 0; id < size; id++) {
  const { shop, customer, isPaid, cents } = record(id);
  shops[shop].largest = Math.max(shops[shop].largest, cents);
  if (isPaid) shops[shop].paid += cents;
  shops[shop].customers.add(customer);
}
const expected = shops.map((shop) => ({ ...shop, customers: shop.customers.size }));
assert.deepEqual(report, expected, 'wrong result from a report of flows');
console.log(JSON.stringify({ megabytes }));
