// Every group starts from the same seed of a `reduce`. A reducer that changes that object in place would
// mix the groups, so the seeds are watched.
import { isMap, isSet, tagOf } from '../engine/built-ins.js';
import { errorOf } from '../engine/errors.js';
import { isMutable, ObjectRecord } from './object-record.js';

/** Seeds are compared at each of the first items, and then ever less often, so that watching them costs little. */
const GROWTH_OF_GAP = 1.1;

/** Comparing this many recorded values takes about as long as giving a pair does. */
const CHEAP_SIZE = 100;

/** True for an instance whose state no record can see, such as one with only private fields. */
function hidesItsState(seed: object): boolean {
  const prototype = Object.getPrototypeOf(seed) as object | null;
  const isPlain = !prototype || !Object.getPrototypeOf(prototype);
  const isBuiltIn = Array.isArray(seed) || isMap(seed) || isSet(seed) || tagOf(seed) === 'Date';
  return !isPlain && !isBuiltIn && !Object.isFrozen(seed) && Object.keys(seed).length === 0;
}

function refuseSharedSeed(name: string): never {
  throw errorOf(
    TypeError,
    `${name}: expected a reducer that leaves its seed alone, as all groups share it; return a new value, ` +
      'or give each group its own seed with (items) => items.reduce(reducer, newSeed())',
  );
}

class SeedGuard {
  private readonly record: ObjectRecord;
  private hasChanged = false;
  private calls = 0;
  private nextCheck = 1;
  private firstResult: unknown = undefined;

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
    this.nextCheck = Math.floor(this.calls * GROWTH_OF_GAP + this.record.size / CHEAP_SIZE);
    this.check(groupCount);
  }

  /** Gives the `[key, result]` pairs of `grouped` back. */
  afterAll(pairs: unknown[][]): unknown[][] {
    this.checkHidden(pairs.map(([, result]) => result));
    this.check(pairs.length);
    return pairs;
  }

  /** Runs before `adjacentGrouped` gives a result. Only a large seed is not compared each time. */
  afterRun(result: unknown, isLast: boolean): void {
    this.calls++;
    if (this.calls === 1) this.firstResult = result;
    if (this.calls === 2) this.checkHidden([this.firstResult, result]);
    if (this.calls > 2 && this.calls < this.nextCheck && !isLast) return;
    this.nextCheck = this.calls + Math.floor(this.record.size / CHEAP_SIZE);
    this.check(this.calls);
  }

  /** A seed that hides its state counts as changed if every one of these groups ends with it. */
  private checkHidden(results: readonly unknown[]): void {
    const isEveryResult = (seed: object) =>
      results.every((result) => result === seed || Object.values(Object(result) as object).includes(seed));
    this.hasChanged ||= this.seeds.some((seed) => hidesItsState(seed) && isEveryResult(seed));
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
