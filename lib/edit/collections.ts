// Changes a Set or Map in place, with as few calls as its order allows.
import { isMap } from '../engine/built-ins.js';
import { pair } from '../engine/checks.js';
import { sameValueZero } from '../keys/ordering/equality.js';
import { allOrNothing, type Write } from './writes.js';

type Collection = Set<unknown> | Map<unknown, unknown>;
type Pair = [key: unknown, value: unknown];

/**
 * V8 gives a Set or Map at most 2²⁴ slots, and reuses those of deleted keys only while half of all are deleted. So a
 * collection with more keys than this can refuse a new one, until it is cleared.
 */
const ALWAYS_FITS = 8_388_608;

/** Adds a member to a Set, or a `[key, value]` pair to a Map. */
function put(collection: Collection, item: unknown, write: Write): void {
  if (!isMap(collection))
    return write(
      () => collection.add(item),
      () => collection.has(item),
    );
  const [key, value] = item as Pair;
  const isStored = () => collection.has(key) && Object.is(collection.get(key), value);
  if (!isStored()) write(() => collection.set(key, value), isStored);
}

function remove(collection: Collection, key: unknown, write: Write): void {
  write(
    () => collection.delete(key),
    () => !collection.has(key),
  );
}

/** Refuses an item that a Map cannot take, before anything is written. */
function checkItems(name: string, collection: Collection, items: readonly unknown[]): void {
  if (isMap(collection)) for (const item of items) pair(item, name);
}

/** What tells an item from the others: for a Map its key, and otherwise the item itself. */
export function identityOf(container: object, item: unknown): unknown {
  return isMap(container) ? (item as Pair)[0] : item;
}

export function addItems(name: string, collection: Collection, items: readonly unknown[]): void {
  checkItems(name, collection, items);
  const { size } = collection;
  const overwritten: Pair[] = [];
  if (isMap(collection)) {
    for (const [key] of items as Pair[]) if (collection.has(key)) overwritten.push([key, collection.get(key)]);
  }
  allOrNothing(
    (write) => items.forEach((item) => put(collection, item, write)),
    (write) => {
      for (const added of [...collection.keys()].slice(size)) remove(collection, added, write);
      for (const entry of overwritten) put(collection, entry, write);
    },
  );
}

/** Leaves the collection with just `items`, in their order. A key can move only by being deleted and added again. */
function arrange(collection: Collection, items: readonly unknown[], write: Write): void {
  const wanted = isMap(collection) ? new Map(items as Pair[]) : new Set(items);
  const keys = [...wanted.keys()];
  // The first keys that are already in the right order stay where they are.
  let staying = 0;
  for (const key of [...collection.keys()]) {
    if (staying < keys.length && sameValueZero(key, keys[staying])) staying++;
    else if (!wanted.has(key)) remove(collection, key, write);
  }
  if (staying < keys.length && keys.length > ALWAYS_FITS)
    write(
      () => collection.clear(),
      () => collection.size === 0,
    );
  let place = 0;
  for (const item of wanted) {
    if (place >= staying && collection.has(keys[place])) remove(collection, keys[place], write);
    if (isMap(collection) || !collection.has(item)) put(collection, item, write);
    place++;
  }
}

/** Deletes `items` from a collection whose contents are `before`. */
export function deleteItems(collection: Collection, before: readonly unknown[], items: readonly unknown[]): void {
  allOrNothing(
    (write) => items.forEach((item) => remove(collection, identityOf(collection, item), write)),
    (write) => arrange(collection, before, write),
  );
}

export function rewriteCollection(name: string, collection: Collection, items: readonly unknown[]): void {
  checkItems(name, collection, items);
  const before = [...collection];
  allOrNothing(
    (write) => arrange(collection, items, write),
    (write) => arrange(collection, before, write),
  );
}
