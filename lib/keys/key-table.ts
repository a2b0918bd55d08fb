import { Tuples } from './tuples.js';

/** Fewer keys than this are not worth the cost of allocating a typed array. */
const SMALL = 128;
/** Half of what a V8 Set can hold, so that no Set is rehashed at its ceiling. */
const SET_CAPACITY = 8_388_608;

function isInt32(key: unknown): key is number {
  return typeof key === 'number' && (key | 0) === key;
}

/** An open-addressed set of 32-bit integers, kept off the heap. */
class IntegerTable {
  /** An empty slot holds 0, so the key 0 is kept apart. */
  private slots = new Int32Array(1024);
  private hasZero = false;
  private size = 0;
  /** Random, so that no fixed set of keys collides in every run. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  add(key: number): boolean {
    if (key === 0) return !this.hasZero && (this.hasZero = true);
    const { slots } = this;
    const slot = this.slotFor(key, slots);
    if (slots[slot] !== 0) return false;
    slots[slot] = key;
    if (++this.size * 3 > slots.length * 2) this.grow();
    return true;
  }

  /** The slot that holds `key`, or the empty one where it belongs. */
  private slotFor(key: number, slots: Int32Array): number {
    const mask = slots.length - 1;
    const mixed = Math.imul(key ^ this.seed, 0x9e3779b1);
    // The top bits keep keys in the same order in every size of table, so growing writes in sequence.
    let slot = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> Math.clz32(mask);
    while (slots[slot] !== 0 && slots[slot] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * (old.length < 2 ** 20 ? 4 : 2)));
    for (let slot = 0; slot < old.length; slot++) {
      const key = old[slot]!;
      if (key !== 0) slots[this.slotFor(key, slots)] = key;
    }
  }
}

/** A set of keys under SameValueZero, fast for integers, with no ceiling on its size. */
export class KeyTable {
  private integers: IntegerTable | undefined;
  private arrays: { tuples: Tuples; spellings: KeyTable } | undefined;
  private others = new Set<unknown>();
  private readonly full: Set<unknown>[] = [];

  constructor(private readonly setCapacity = SET_CAPACITY) {}

  /** True if the key is new. */
  add(key: unknown): boolean {
    if (this.integers && isInt32(key)) return this.integers.add(key);
    const { others, full } = this;
    for (let older = 0; older < full.length; older++) if (full[older]!.has(key)) return false;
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
    const { tuples, spellings } = (this.arrays ??= { tuples: new Tuples(), spellings: new KeyTable() });
    return spellings.add(tuples.spell(key));
  }

  private moveIntegers(): void {
    const integers = (this.integers = new IntegerTable());
    for (const key of this.others) if (isInt32(key)) integers.add(key);
  }
}
