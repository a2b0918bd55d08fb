// Every group starts from the same seed of a `reduce`, `scan` or `mapAccum`. A reducer that changed that object in place
// would mix the groups. So a seed is refused if it is seen to change. Some changes cannot be seen, as in a private
// field. A seed that may hide one is refused if its reducer always returns it, as one that works in place does.
import { errorOf } from '../engine/errors.js';
import { isMutable, ObjectRecord } from './object-record.js';
import { SeedWatch, watches } from './seeds.js';

/** Seeds are compared at each of the first items, and then ever less often, so that watching them costs little. */
const GROWTH_OF_GAP = 1.1;

/** Comparing this many recorded values takes about as long as giving a pair does. */
const CHEAP_SIZE = 100;

class SeedGuard {
  private readonly seeds: [ObjectRecord, SeedWatch][];
  private hasChanged = false;
  private calls = 0;
  private nextCheck = 0;

  constructor(
    private readonly name: string,
    seeds: readonly object[],
  ) {
    this.seeds = seeds.map((seed) => {
      const watch = watches.get(seed) ?? new SeedWatch(seed);
      watches.set(seed, watch);
      return [new ObjectRecord(seed), watch];
    });
  }

  /** A change may be undone later, as a total can return to 0. So looking only at the end would not do. */
  checkNowAndThen(groupCount: number): void {
    if (++this.calls >= this.nextCheck * GROWTH_OF_GAP) this.check(groupCount, false);
  }

  /** Runs before `adjacentGrouped` gives a result. Only a large seed is not compared each time. */
  afterRun(isLast: boolean): void {
    if (++this.calls >= this.nextCheck || this.calls === 2 || isLast) this.check(this.calls, true);
  }

  /** A pure reducer may return its seed for some items. So that counts only once the groups are complete. */
  check(groupCount: number, areComplete: boolean): void {
    this.nextCheck = this.seeds.reduce((calls, [{ size }]) => calls + size / CHEAP_SIZE, this.calls - 1);
    this.hasChanged ||= this.seeds.some(([record]) => record.hasChanged());
    const mayBeChanged =
      areComplete && this.seeds.some(([record, watch]) => record.isDoubtful && watch.isUsed && !watch.isReplaced);
    if (groupCount < 2 || !(this.hasChanged || mayBeChanged)) return;
    throw errorOf(
      TypeError,
      `${this.name}: expected a reducer that leaves its seed alone, as all groups share it; return a new value, ` +
        'or give each group its own seed with fold(newSeed, reducer)',
    );
  }
}

/** Undefined if no seed is an object. */
export function guardSeeds(name: string, seeds: readonly unknown[]): SeedGuard | undefined {
  const objects = seeds.filter(isMutable);
  return objects.length > 0 ? new SeedGuard(name, objects) : undefined;
}
