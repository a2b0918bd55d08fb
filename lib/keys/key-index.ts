import { copyKey, sameKey } from './equality.js';
import { Tuples } from './tuples.js';

/** Numbers keys 0, 1, 2, … in first-seen order. Equality is SameValueZero, and an array is a tuple. */
export class KeyIndex {
  size = 0;
  private readonly ids = new Map<unknown, number>();
  private readonly tuples = new Tuples();
  private readonly keys: unknown[] = [];
  private readonly copies: unknown[] = [];
  private checked = 0;
  private isRefilled = false;

  /** The id of `key`. It is new if it equals the `size` before the call. */
  add(key: unknown): number {
    const interned = this.tuples.intern(key);
    const id = this.ids.get(interned);
    if (id !== undefined) return id;
    this.ids.set(interned, this.size);
    this.keys.push(key === 0 ? 0 : key);
    this.copies.push(key === 0 ? 0 : copyKey(key));
    return this.size++;
  }

  /** The id of `key`, or -1. Remembers nothing, so a join's memory does not grow with its left side. */
  find(key: unknown): number {
    return this.ids.get(this.tuples.find(key)) ?? -1;
  }

  /** The first key seen with this id, or a copy of it as it was if the key function refills its arrays. */
  keyAt(id: number): unknown {
    for (; this.checked < this.size; this.checked++) {
      this.isRefilled ||= !sameKey(this.keys[this.checked], this.copies[this.checked]);
    }
    return (this.isRefilled ? this.copies : this.keys)[id];
  }

  /** A Map from each key to the value at its id. This ends the use of the index. */
  toMap(values: readonly unknown[]): Map<unknown, unknown> {
    return new Map(this.keys.map((_, id) => [this.keyAt(id), values[id]]));
  }
}
