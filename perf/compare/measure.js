import { isDeepStrictEqual } from 'node:util';
import { withProcesses } from './side-process.js';
import { WAYS } from './ways.js';

/** With several passes over a batch, one disturbance cannot cover all of a case's samples, and each is timed warm. */
const PASSES = 3;

/** The sides take turns at each case, so a slow spell of the machine hits both. */
async function takeTurns([base, head], each, pass) {
  // By the last pass a pipeline runs compiled, which it may not do in the first.
  const wantsResult = pass === 0 || pass === PASSES - 1;
  const replies = new Map();
  for (const side of pass % 2 === 0 ? [base, head] : [head, base]) {
    replies.set(side, await side.call('time', each, wantsResult));
  }
  return [replies.get(base), replies.get(head)];
}

function outcomeOf(passes) {
  const error = passes.map(([, head]) => head.error).find(Boolean);
  if (error) return { fault: error };
  if (passes.some(([base]) => base.error)) return { isNew: true };
  if (passes.some(([base, head]) => !isDeepStrictEqual(base.value.result, head.value.result))) {
    return { fault: 'the two sides give different results' };
  }
  const fastest = (side) => Math.min(...passes.map((replies) => replies[side].value.milliseconds));
  return { ratio: fastest(1) / fastest(0) };
}

/**
 * Times a batch in a fresh process for each of `[base, head]`. Gives each case with the head's time as a `ratio` of the
 * base's, or with `isNew` if the base cannot run it, or with a `fault`.
 */
export function measure(sides, batch, core) {
  const [{ way, history }] = batch;
  return withProcesses(sides, { flags: WAYS[way].flags, core }, async (processes) => {
    const [, started] = await Promise.all(processes.map((side) => side.call('start', way, history)));
    if (started.error) throw new Error(started.error);
    const passes = batch.map(() => []);
    for (let pass = 0; pass < PASSES; pass++) {
      for (const [at, each] of batch.entries()) passes[at].push(await takeTurns(processes, each, pass));
    }
    return batch.map((each, at) => ({ ...each, ...outcomeOf(passes[at]) }));
  });
}
