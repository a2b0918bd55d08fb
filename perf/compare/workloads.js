import * as A from 'seqfuse/async';
import { asyncSeq } from 'seqfuse/async';
import { WORKLOADS } from '../workloads/index.js';
import { integers, orders, rowsOf } from '../workloads/inputs.js';

async function* arriving(items) {
  for (const item of items) yield item;
}

async function totalOf(items) {
  let total = 0;
  for await (const n of items) total += n;
  return total;
}

// prettier-ignore
const ASYNC = [
  ['three stages', integers, (xs) => asyncSeq(arriving(xs)).filter((n) => n % 3 > 0).map((n) => n * 7).filter((n) => n % 5 > 0).sum()],
  ['a pipe over an array', integers, (xs) => A.pipe(xs, A.filter((n) => n % 2 > 0), A.map((n) => n + 1), A.toArray())],
  ['awaited callbacks', integers, (xs) => asyncSeq(xs).map(async (n) => n * 3).filter(async (n) => n % 2 > 0).count()],
  ['for await', integers, (xs) => totalOf(asyncSeq(arriving(xs)).map((n) => n % 10))],
  ['chunks', integers, (xs) => asyncSeq(arriving(xs)).chunks(4).map((chunk) => chunk.length).sum()],
  ['flatMap', (size) => rowsOf(size, 5), (rows) => asyncSeq(rows).flatMap((row) => arriving(row)).sum()],
  ['concurrent calls', integers, (xs) => asyncSeq(xs).map(async (n) => n + 2, { concurrency: 4 }).sum()],
  ['total by group', orders, (all) => asyncSeq(arriving(all)).grouped((o) => o.status, A.sumBy((o) => o.cents)).toArray()],
  ['top three by group', orders, (all) => asyncSeq(all).grouped((o) => o.status, A.flow(A.sortedBy((o) => o.cents), A.take(3), A.toArray())).toArray()],
].map(([name, input, async]) => ({ group: 'async', name, input, async, sizes: [10, 1000], comparable: (result) => result }));

/** The workloads of the benchmark, and async ones. */
export const COMPARED = [...WORKLOADS, ...ASYNC].map((workload) => ({
  ...workload,
  id: `${workload.group}/${workload.name}`,
}));
