// The longest time for which async work holds up the event loop, as a share of the whole run. Arguments: job, items.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { Seq } from 'seqfuse';
import { asyncSeq } from 'seqfuse/async';
import { asyncLines, asyncSortedOnDisk } from 'seqfuse/node';

const [job, items] = process.argv.slice(2);
const count = Number(items);

const ids = Seq.range(count).map((index) => `user-${(index * 48271) % 1_000_003}`);
const sorting = (memory) => () => asyncSeq(ids).pipe(asyncSortedOnDisk({ memory }));
const JOBS = {
  '`asyncLines` of gzip that expands greatly': () => asyncLines([gzipSync(`${'x'.repeat(99)}\n`.repeat(count))]),
  '`asyncSortedOnDisk` in memory': sorting(1e9),
  '`asyncSortedOnDisk` with several merge passes': sorting(5e4),
};

const pipeline = JOBS[job]();
const start = performance.now();
let lastTurn = start;
let longest = 0;
function noteTurn() {
  longest = Math.max(longest, performance.now() - lastTurn);
  lastTurn = performance.now();
}

const timer = setInterval(noteTurn, 1);
assert.equal(await pipeline.count(), count, `wrong result from ${job}`);
clearInterval(timer);
noteTurn();
console.log(JSON.stringify({ percent: (100 * longest) / (lastTurn - start) }));
