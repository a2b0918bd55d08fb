import { copyKey, sameKey } from '../ordering/equality.js';
import { IntegerMap, isInt32 } from './integers.js';
import { List } from './list.js';
import { Tuples } from './tuples.js';

/** Integers get a table of their own after this many lookups in the Map. Fewer do not repay it. */
const FEW_LOOKUPS = 200;

/** Numbers keys 0, 1, 2, … in first-seen order. Equality is SameValueZero, and an array is a tuple. */
export class KeyIndex {
  size = 0;
  private readonly keys = new List();
  private readonly ids = new Map<unknown, number>();
  private integers: IntegerMap | undefined = undefined;
  private integerLookups = 0;
  private tuples: Tuples | undefined = undefined;
  /** Each tuple as it was when added, by id. */
  private copies: List | undefined = undefined;
  private copiesChecked = 0;
  private isRefilled = false;

  /** The id of `key`. It is new if it equals the `size` before the call. */
  add(key: unknown): number {
    if (Array.isArray(key)) return this.addTuple(key);
    const id = this.findSingle(key);
    return id < 0 ? this.insert(key) : id;
  }

  /** The id of `key`, or -1. Remembers nothing, so a join's memory does not grow with its left side. */
  find(key: unknown): number {
    return Array.isArray(key) ? (this.tuples?.idOf(key, -1) ?? -1) : this.findSingle(key);
  }

  /** The first key seen with this id. If the key function refills its arrays, a copy of that key as it was. */
  keyAt(id: number): unknown {
    const { keys, copies } = this;
    const copy = copies && id < copies.length && copies.at(id);
    if (!copy) return keys.at(id);
    // If any key array has changed, the key function reuses its arrays, so the copies are used for all keys.
    while (this.copiesChecked < copies.length && !this.isRefilled) {
      const next = this.copiesChecked++;
      this.isRefilled = !!copies.at(next) && !sameKey(keys.at(next), copies.at(next));
    }
    return this.isRefilled ? copy : keys.at(id);
  }

  /** A Map from each key to the value at its id. It may take over the index's own Map, so call it last. */
  toMap(values: readonly unknown[]): Map<unknown, unknown> {
    const map = this.ids.size === this.size ? this.ids : new Map<unknown, unknown>();
    for (let id = 0; id < this.size; id++) map.set(this.keyAt(id), values.at(id));
    return map;
  }

  private findSingle(key: unknown): number {
    if (isInt32(key)) {
      if (this.integers) return this.integers.get(key);
      if (++this.integerLookups === FEW_LOOKUPS) this.moveIntegers();
    }
    return this.ids.get(key) ?? -1;
  }

  private insert(key: unknown): number {
    if (this.integers && isInt32(key)) this.integers.set(key, this.size);
    else this.ids.set(key, this.size);
    // As in a Map, -0 becomes 0.
    this.keys.push(key === 0 ? 0 : key);
    return this.size++;
  }

  private addTuple(tuple: readonly unknown[]): number {
    const id = (this.tuples ??= new Tuples()).idOf(tuple, this.size);
    if (id === this.size) {
      const copies = (this.copies ??= new List());
      while (copies.length < id) copies.push(undefined);
      copies.push(copyKey(tuple));
      this.keys.push(tuple);
      this.size++;
    }
    return id;
  }

  private moveIntegers(): void {
    const integers = (this.integers = new IntegerMap());
    for (const [key, id] of this.ids) if (isInt32(key)) integers.set(key, id);
  }
}
