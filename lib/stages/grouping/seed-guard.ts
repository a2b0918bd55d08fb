// Every group of `grouped` starts from the same seed of a `reduce`. A reducer that changes that object in place would
// mix the groups, so the seeds are watched.
import { isMap, isSet, tagOf } from '../../engine/built-ins.js';
import { isMutable, ObjectRecord } from './object-record.js';

/** Seeds are compared at each of the first items, and then ever less often, so that watching them costs little. */
const GROWTH_OF_GAP = 1.1;

/** True for an instance whose state no record can see, such as one with only private fields. */
function hidesItsState(seed: object): boolean {
  const prototype = Object.getPrototypeOf(seed) as object | null;
  const isPlain = !prototype || !Object.getPrototypeOf(prototype);
  const isBuiltIn = Array.isArray(seed) || isMap(seed) || isSet(seed) || tagOf(seed) === 'Date';
  return !isPlain && !isBuiltIn && !Object.isFrozen(seed) && Object.keys(seed).length === 0;
}

function refuseSharedSeed(name: string): never {
  throw new TypeError(
    `${name}: expected a reducer that leaves its seed alone, as all groups share it; return a new value, ` +
      'or give each group its own seed with (items) => items.reduce(reducer, newSeed())',
  );
}

class SeedGuard {
  private readonly record: ObjectRecord;
  private hasChanged = false;
  private calls = 0;
  private nextCheck = 1;

  constructor(
    private readonly name: string,
    private readonly seeds: readonly object[],
  ) {
    this.record = new ObjectRecord(seeds);
  }

  /** A change may be undone later, as a total can return to 0. So looking only at the end would not do. */
  checkNowAndThen(groupCount: number): void {
    this.calls++;
    if (this.calls < this.nextCheck) return;
    this.nextCheck = Math.floor(this.calls * GROWTH_OF_GAP + this.record.size / 100);
    this.check(groupCount);
  }

  /**
   * Gives the `[key, result]` pairs back. A seed that hides its state counts as changed if every group ends with it.
   */
  afterAll(pairs: unknown[][]): unknown[][] {
    const isEveryResult = (seed: object) =>
      pairs.every(([, result]) => result === seed || Object.values(Object(result) as object).includes(seed));
    this.hasChanged ||= this.seeds.some((seed) => hidesItsState(seed) && isEveryResult(seed));
    this.check(pairs.length);
    return pairs;
  }

  private check(groupCount: number): void {
    this.hasChanged ||= this.record.hasChanged;
    if (this.hasChanged && groupCount > 1) refuseSharedSeed(this.name);
  }
}

/** Undefined if no seed is an object. */
export function guardSeeds(name: string, seeds: readonly unknown[]): SeedGuard | undefined {
  const objects = seeds.filter(isMutable);
  return objects.length > 0 ? new SeedGuard(name, objects) : undefined;
}
