import { asyncSeq, AsyncSeq } from 'seqfuse/async';

const same = async (item) => item;
const POOL = { concurrency: 3 };
const LONG = 60_000;

/**
 * The laws' table for what only the async side has. Each row hands on the items of a view as they are, and reads
 * `ahead` more of them than it is asked for, at most.
 */
export const PASSAGES = {
  'map in a pool': { ahead: 2, through: (view) => view.map(same, POOL) },
  'an abortable map': { ahead: 0, through: (view) => view.map(same, { abortable: true }) },
  'filter in a pool': { ahead: 2, through: (view) => view.filter(async () => true, POOL) },
  'tap in a pool': { ahead: 2, through: (view) => view.tap(same, POOL) },
  'flatMap in a pool': { ahead: 2, through: (view) => view.flatMap(async (item) => [item], POOL) },
  'flat in a pool': { ahead: 2, through: (view) => view.map((item) => asyncSeq([item])).flat(POOL) },
  'an inner sequence of flat in a pool': { ahead: 0, through: (view) => asyncSeq([[], view, []]).flat(POOL) },
  merge: { ahead: 0, through: (view) => AsyncSeq.merge([], view, []) },
  'chunks within a time': { ahead: 2, through: (view) => view.chunks(3, { within: LONG }).flat() },
  rateLimited: { ahead: 0, through: (view) => view.rateLimited(1000, LONG) },
  timeout: { ahead: 0, through: (view) => view.timeout(LONG) },
};
