export function isInt32(key: unknown): key is number {
  return typeof key === 'number' && (key | 0) === key;
}

/** Each table has a random seed, so that no fixed set of keys collides in every run. */
export function randomSeed(): number {
  return (Math.random() * 2 ** 30) | 0;
}

/** Spreads every bit of `word` over the top bits of the result. */
export function scramble(word: number): number {
  const mixed = Math.imul(word, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

/** Small tables grow fourfold, because each allocation of a typed array is slow. */
function larger(slots: Int32Array): Int32Array {
  return new Int32Array(slots.length * (slots.length < 2 ** 20 ? 4 : 2));
}

// Both tables use open addressing in a typed array. A key's first slot is the top bits of its hash. So keys have the
// same order in every size of table, and growing one writes memory sequentially.

/** A set of 32-bit integers. */
export class IntegerSet {
  /** An empty slot holds 0, so the key 0 is kept apart. */
  private slots: Int32Array = new Int32Array(1024);
  private hasZero = false;
  private size = 0;
  private readonly seed = randomSeed();

  has(key: number): boolean {
    return key === 0 ? this.hasZero : this.slots[this.slotFor(key)] !== 0;
  }

  /** True if the key is new. */
  add(key: number): boolean {
    if (key === 0) return !this.hasZero && (this.hasZero = true);
    const { slots } = this;
    const slot = this.slotFor(key);
    if (slots[slot] !== 0) return false;
    slots[slot] = key;
    if (++this.size * 3 > slots.length * 2) this.grow();
    return true;
  }

  /** The slot that holds `key`, or the empty one where it belongs. */
  private slotFor(key: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = scramble(key ^ this.seed) >>> Math.clz32(mask);
    while (slots[slot] !== 0 && slots[slot] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = larger(old));
    for (let slot = 0; slot < old.length; slot++) {
      const key = old[slot]!;
      if (key !== 0) slots[this.slotFor(key)] = key;
    }
  }
}

/** A map from 32-bit integers to whole numbers below 2^31 - 1. */
export class IntegerMap {
  /** A slot is two words: the key, then the value plus 1, or 0 if it is empty. */
  private slots: Int32Array = new Int32Array(16);
  private size = 0;
  private readonly seed = randomSeed();

  /** The value, or -1. */
  get(key: number): number {
    return this.slots[this.slotFor(key) + 1]! - 1;
  }

  set(key: number, value: number): void {
    const { slots } = this;
    const slot = this.slotFor(key);
    if (slots[slot + 1] === 0) this.size++;
    slots[slot] = key;
    slots[slot + 1] = value + 1;
    if (this.size * 4 > slots.length) this.grow();
  }

  private slotFor(key: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (scramble(key ^ this.seed) >>> Math.clz32(mask)) & mask;
    while (slots[slot] !== key && slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = larger(old));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      const to = this.slotFor(old[from]!);
      slots[to] = old[from]!;
      slots[to + 1] = old[from + 1]!;
    }
  }
}
