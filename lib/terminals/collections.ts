import { callback, optionalCallback, pair } from '../engine/checks.js';
import { defineCollector } from '../engine/collect.js';
import { defineFold } from '../engine/fold.js';
import type { Callback } from '../engine/kind.js';
import { terminal, type Finisher } from '../engine/terminal.js';
import { KeyedMap } from '../keys/keyed-map.js';
import type { ItemCallback, ObjectOf, Terminal } from '../types.js';

const TO_SET = defineFold({
  sink() {
    const set = new Set();
    return { accept: (item) => void set.add(item), finish: () => set };
  },
});

const PAIRS_TO_MAP = defineFold({
  sink({ name }) {
    const map = new Map();
    return { accept: (item) => void map.set(pair(item, name)[0], pair(item, name)[1]), finish: () => map };
  },
});

const KEYS_TO_MAP = defineFold<Callback | undefined>({
  sink({ arg: valueOf }) {
    const map = new KeyedMap();
    return {
      accept: (item, key, index) => map.set(map.slotOf(key), valueOf ? valueOf(item, index) : item),
      finish: () => map.toMap(),
    };
  },
});

// Object.fromEntries defines its keys, so that `__proto__` is an ordinary one.
const TO_OBJECT = defineCollector((items, { name }) => Object.fromEntries(items.map((item) => pair(item, name))));

/**
 * The items in a new Set.
 *
 * @example
 * pipe([1, 2, 1], toSet()); // => new Set([1, 2])
 * @memory the result
 */
export function toSet(): <T>(source: Iterable<T>) => Set<T> {
  return terminal('toSet', TO_SET);
}

/**
 * A new Map of the `[key, value]` items, or of `key(item)` to `value(item)`, by default the item. Later pairs win.
 *
 * @example
 * pipe('ab', indexed(), toMap()); // => new Map([[0, 'a'], [1, 'b']])
 * pipe(['ox', 'bee'], toMap((word) => word, (word) => word.length)); // => new Map([['ox', 2], ['bee', 3]])
 * @memory the result
 */
export function toMap(): <K, V>(source: Iterable<readonly [K, V]>) => Map<K, V>;
export function toMap<T, K>(key: ItemCallback<T, K>): <S extends T>(source: Iterable<S> & Iterable<T>) => Map<K, S>;
export function toMap<T, K, V>(key: ItemCallback<T, K>, value: ItemCallback<T, V>): Terminal<T, Map<K, V>>;
export function toMap(key?: unknown, value?: unknown): Finisher {
  if (key === undefined && value === undefined) return terminal('toMap', PAIRS_TO_MAP);
  return terminal('toMap', KEYS_TO_MAP, callback('toMap', key), optionalCallback('toMap', value));
}

/**
 * A new object of the `[key, value]` items. Later pairs win, and `__proto__` is an ordinary key.
 *
 * @example
 * pipe(new Map([['a', 1]]), toObject()); // => { a: 1 }
 * @memory all items
 */
export function toObject(): <K extends PropertyKey, V>(source: Iterable<readonly [K, V]>) => ObjectOf<K, V> {
  return terminal('toObject', TO_OBJECT);
}
