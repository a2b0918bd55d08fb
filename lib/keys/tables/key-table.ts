import { IntegerSet, isInt32 } from './integers.js';
import { Tuples } from './tuples.js';

/** Fewer keys than this are not worth the cost of allocating a typed array. */
const SMALL = 128;
/** Half of what a V8 Set can hold, so that no Set is rehashed at its ceiling. */
const SET_CAPACITY = 8_388_608;

/** A set of keys under SameValueZero, fast for integers, with no ceiling on its size. */
export class KeyTable {
  private integers: IntegerSet | undefined = undefined;
  private tuples: Tuples | undefined = undefined;
  private tupleCount = 0;
  private others = new Set<unknown>();
  private readonly full: Set<unknown>[] = [];

  constructor(private readonly setCapacity = SET_CAPACITY) {}

  /** True if the key is new. */
  add(key: unknown): boolean {
    if (this.integers && isInt32(key)) return this.integers.add(key);
    const { others, full } = this;
    if (this.isInFullSet(key)) return false;
    const { size } = others;
    if (others.add(key).size === size) return false;
    if (size === SMALL && !this.integers) this.moveIntegers();
    if (size === this.setCapacity) {
      full.push(others);
      this.others = new Set();
    }
    return true;
  }

  /** As `add`, for the result of a key function, where an array is a tuple. */
  addKey(key: unknown): boolean {
    if (!Array.isArray(key)) return this.add(key);
    const isNew = (this.tuples ??= new Tuples()).idOf(key, this.tupleCount) === this.tupleCount;
    if (isNew) this.tupleCount++;
    return isNew;
  }

  has(item: unknown): boolean {
    if (this.integers && isInt32(item)) return this.integers.has(item);
    return this.others.has(item) || this.isInFullSet(item);
  }

  /** As `has`, where an array is a tuple. */
  hasKey(key: unknown): boolean {
    return Array.isArray(key) ? !!this.tuples && this.tuples.idOf(key, -1) >= 0 : this.has(key);
  }

  private isInFullSet(item: unknown): boolean {
    const { full } = this;
    for (let older = 0; older < full.length; older++) if (full[older]!.has(item)) return true;
    return false;
  }

  private moveIntegers(): void {
    const integers = (this.integers = new IntegerSet());
    for (const key of this.others) if (isInt32(key)) integers.add(key);
  }
}
