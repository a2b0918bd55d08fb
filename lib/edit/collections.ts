// Changes a Set or Map in place, with as few calls as its order allows.
import { isMap } from '../engine/built-ins.js';
import { pair } from '../engine/checks.js';
import { sameValueZero } from '../keys/ordering/equality.js';

type Collection = Set<unknown> | Map<unknown, unknown>;
type Pair = [key: unknown, value: unknown];

/** An observer may throw from any write. The edit still goes on to its end, and the first error is thrown then. */
class Writes {
  private readonly errors: unknown[] = [];

  constructor(private readonly collection: Collection) {}

  /** Adds a member to a Set, or a `[key, value]` pair to a Map. */
  put(item: unknown): void {
    const { collection } = this;
    if (!isMap(collection)) return this.attempt(() => collection.add(item));
    const [key, value] = item as Pair;
    if (!collection.has(key) || !Object.is(collection.get(key), value)) this.attempt(() => collection.set(key, value));
  }

  delete(key: unknown): void {
    this.attempt(() => this.collection.delete(key));
  }

  finish(): void {
    if (this.errors.length > 0) throw this.errors[0];
  }

  private attempt(write: () => void): void {
    try {
      write();
    } catch (error) {
      this.errors.push(error);
    }
  }
}

/** Refuses an item that a Map cannot take, before anything is written. */
function checkItems(name: string, collection: Collection, items: readonly unknown[]): void {
  if (isMap(collection)) for (const item of items) pair(item, name);
}

function keyOf(collection: Collection, item: unknown): unknown {
  return isMap(collection) ? (item as Pair)[0] : item;
}

export function addItems(name: string, collection: Collection, items: readonly unknown[]): void {
  checkItems(name, collection, items);
  const writes = new Writes(collection);
  for (const item of items) writes.put(item);
  writes.finish();
}

export function deleteItems(collection: Collection, items: readonly unknown[]): void {
  const writes = new Writes(collection);
  for (const item of items) writes.delete(keyOf(collection, item));
  writes.finish();
}

/** Leaves the collection with just `items`, in their order. A key can move only by being deleted and added again. */
export function rewriteCollection(name: string, collection: Collection, items: readonly unknown[]): void {
  checkItems(name, collection, items);
  const wanted = isMap(collection) ? new Map(items as Pair[]) : new Set(items);
  const [keys, writes] = [[...wanted.keys()], new Writes(collection)];
  // The first keys that are already in the right order stay where they are.
  let staying = 0;
  for (const key of [...collection.keys()]) {
    if (staying < keys.length && sameValueZero(key, keys[staying])) staying++;
    else if (!wanted.has(key)) writes.delete(key);
  }
  [...wanted].forEach((item, place) => {
    if (place >= staying && collection.has(keys[place])) writes.delete(keys[place]);
    writes.put(item);
  });
  writes.finish();
}
