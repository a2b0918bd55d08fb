import fc from 'fast-check';

const { LAW_RUNS, LAW_SEED = '1974' } = process.env;

const QUICK_RUNS = 200;

function runCount(fullRuns, share) {
  if (!LAW_RUNS) return Math.min(fullRuns, QUICK_RUNS);
  if (LAW_RUNS === 'full') return fullRuns;
  return Math.max(fullRuns, LAW_RUNS * share);
}

/**
 * Tries a law on random cases. By default these are few, and the same at every run.
 * `LAW_RUNS=full` tries `fullRuns` of them. A number there asks for more still, of which a costly law takes its `share`.
 * `LAW_SEED=random` draws a new seed, which a failure prints.
 */
export function check(property, fullRuns = 100, share = 1) {
  const seed = LAW_SEED === 'random' ? undefined : Number(LAW_SEED);
  return fc.assert(property, { seed, numRuns: runCount(fullRuns, share) });
}

/** `length` integers below `bound`, the same at every run. */
export function integers(length, bound, seed = 1) {
  let state = seed;
  return Array.from({ length }, () => (state = (state * 48271) % 2147483647) % bound);
}
