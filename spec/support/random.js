import fc from 'fast-check';

const { LAW_RUNS, LAW_SEED = '1974' } = process.env;

/** Seeded and quick by default. `npm run test:laws` runs longer from a new seed, which a failure prints. */
export function check(property, numRuns = 100, share = 1) {
  const seed = LAW_SEED === 'random' ? undefined : Number(LAW_SEED);
  return fc.assert(property, { seed, numRuns: LAW_RUNS ? Math.max(numRuns, LAW_RUNS * share) : numRuns });
}

/** `length` integers below `bound`, the same at every run. */
export function integers(length, bound, seed = 1) {
  let state = seed;
  return Array.from({ length }, () => (state = (state * 48271) % 2147483647) % bound);
}
