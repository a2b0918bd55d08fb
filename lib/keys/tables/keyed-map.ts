import { KeyIndex } from './key-index.js';

/** Builds a Map in which later values win, at one lookup for each. The first tuple moves it into a `KeyIndex`. */
export class KeyedMap {
  private readonly map = new Map<unknown, unknown>();
  private tuples: { readonly index: KeyIndex; readonly values: unknown[] } | undefined;

  /**
   * The slot to pass to `set`. Get it before computing the value, since the value's callback may refill the key's
   * array.
   */
  slotOf(key: unknown): unknown {
    if (!this.tuples && Array.isArray(key)) this.moveToIndex();
    return this.tuples ? this.tuples.index.add(key) : key;
  }

  set(slot: unknown, value: unknown): void {
    if (this.tuples) this.tuples.values[slot as number] = value;
    else this.map.set(slot, value);
  }

  toMap(): Map<unknown, unknown> {
    return this.tuples ? this.tuples.index.toMap(this.tuples.values) : this.map;
  }

  private moveToIndex(): void {
    const index = new KeyIndex();
    for (const key of this.map.keys()) index.add(key);
    this.tuples = { index, values: [...this.map.values()] };
  }
}
