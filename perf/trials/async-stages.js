// The fastest milliseconds of three synchronous stages over an async generator. Arguments: items, rounds.
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import * as it from 'iter-tools';
import * as A from 'seqfuse/async';

async function* countTo(end) {
  for (let n = 0; n < end; n++) yield n;
}

// prettier-ignore
const CONTENDERS = {
  async hand(end) {
    let total = 0;
    for await (const n of countTo(end)) if (n % 3 > 0 && (n * 7) % 5 > 0) total += n * 7;
    return total;
  },
  chained: (end) => A.asyncSeq(countTo(end)).filter((n) => n % 3 > 0).map((n) => n * 7).filter((n) => n % 5 > 0).sum(),
  piped: (end) => A.pipe(countTo(end), A.filter((n) => n % 3 > 0), A.map((n) => n * 7), A.filter((n) => n % 5 > 0), A.sum()),
  iterTools: (end) => it.execPipe(countTo(end), it.asyncFilter((n) => n % 3 > 0), it.asyncMap((n) => n * 7), it.asyncFilter((n) => n % 5 > 0), it.asyncReduce(0, (a, b) => a + b)),
  readable: (end) => Readable.from(countTo(end)).filter((n) => n % 3 > 0).map((n) => n * 7).filter((n) => n % 5 > 0).reduce((a, b) => a + b, 0),
};

/** As in the synchronous comparison, every contender first meets other callbacks. */
async function warmUp() {
  for (let variant = 0; variant < 24; variant++) {
    const [keep, change] = [`n % ${variant + 2}`, `n + ${variant}`].map((text) => new Function('n', `return ${text}`));
    await A.asyncSeq(countTo(500)).filter(keep).map(change).take(400).toArray();
    await A.asyncSeq(countTo(500)).map(change).count(keep);
    await it.execPipe(countTo(500), it.asyncFilter(keep), it.asyncMap(change), it.asyncToArray);
    await Readable.from(countTo(500)).filter(keep).map(change).toArray();
  }
}

const [size, rounds] = process.argv.slice(2).map(Number);
await warmUp();
const expected = await CONTENDERS.hand(size);
const times = {};
for (let round = 0; round < 3 * rounds; round++) {
  for (const [name, run] of Object.entries(CONTENDERS)) {
    // These two take ten times as long as the rest, so they get a third of the turns.
    if (round >= rounds && ['iterTools', 'readable'].includes(name)) continue;
    const start = performance.now();
    const total = await run(size);
    times[name] = Math.min(times[name] ?? Infinity, performance.now() - start);
    assert.equal(total, expected, `wrong result from ${name}`);
  }
}
console.log(JSON.stringify(times));
