import { Tuples } from './tuples.js';

/** Items gathered under their keys, in first-seen order. An array key is a tuple. */
export class Groups {
  readonly byKey = new Map<unknown, unknown[]>();
  private readonly tuples = new Tuples();

  add(key: unknown, item: unknown): void {
    const interned = this.tuples.intern(key);
    const group = this.byKey.get(interned);
    if (group) group.push(item);
    else this.byKey.set(interned, [item]);
  }

  /** Remembers nothing of `key`, so a join's memory does not grow with its left side. */
  get(key: unknown): unknown[] | undefined {
    return this.byKey.get(this.tuples.find(key));
  }
}
