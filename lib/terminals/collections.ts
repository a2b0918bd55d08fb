import { callback, notPromise, pair } from '../engine/checks.js';
import { terminal } from '../engine/define/define.js';
import { OPTIONAL_KEY } from '../engine/define/params.js';
import { asPair } from '../engine/loops/expressions.js';
import { KeyedMap } from '../keys/tables/keyed-map.js';
import type { ItemCallback, KeyCallback, ObjectOf, Pair, Terminal } from '../types.js';

/**
 * The items in a new Set.
 *
 * @example
 * pipe([1, 2, 1], toSet()); // => new Set([1, 2])
 * @memory the result
 */
export const toSet: (mustBeCalled?: never) => <T>(source: Iterable<T>) => Set<T> = terminal({
  name: 'toSet',
  memory: 'all items',
  sink() {
    const set = new Set();
    return { accept: (item) => set.add(item), finish: () => set };
  },
  emitSink({ state }) {
    const set = state('set', 'new Set()');
    return { accept: (item) => `${set}.add(${item});`, result: set };
  },
});

export function requireKeyForValue(name: string, keyOf: unknown, valueOf: unknown): void {
  if (valueOf) callback(name, keyOf);
}

/**
 * A new Map of the `[key, value]` items, or of `key(item)` to `value(item)`, by default the item. Later pairs win. A
 * Map with tuple keys cannot be asked with a new array. Dates are compared by identity, so use `getTime()`.
 *
 * @example
 * pipe('ab', indexed(), toMap()); // => new Map([[0, 'a'], [1, 'b']])
 * pipe(['ox', 'bee'], toMap((word) => word, (word) => word.length)); // => new Map([['ox', 2], ['bee', 3]])
 * @memory the result
 */
export const toMap: {
  (): <K, V, P extends Pair = never>(source: Iterable<readonly [K, V] | P>) => Map<K | P[0], V | P[1]>;
  <T, K>(key: KeyCallback<T, K>): <S extends T>(source: Iterable<S> & Iterable<T>) => Map<K, S>;
  <T, K, V>(key: KeyCallback<T, K>, value: ItemCallback<T, V>): Terminal<T, Map<K, V>>;
} = terminal({
  name: 'toMap',
  memory: 'all items',
  params: [OPTIONAL_KEY, OPTIONAL_KEY],
  verify: requireKeyForValue,
  sink({ name }, keyOf, valueOf) {
    if (!keyOf) {
      const map = new Map();
      return { accept: (item) => map.set(pair(item, name)[0], pair(item, name)[1]), finish: () => map };
    }
    const map = new KeyedMap();
    return {
      accept: (item, index) => map.set(map.slotOf(keyOf(item, index)), valueOf ? valueOf(item, index) : item),
      finish: () => map.toMap(),
    };
  },
  emitSink(writer, keyOf, valueOf) {
    const { state, use, index } = writer;
    if (!keyOf) {
      const map = state('map', 'new Map()');
      return { accept: (item) => `${map}.set(${asPair(writer, item)}[0], ${item}[1]);`, result: map };
    }
    const map = state('map', `new ${use(KeyedMap)}()`);
    return {
      accept: (item) => `${map}.set(${map}.slotOf(${keyOf(item, index)}), ${valueOf ? valueOf(item, index) : item});`,
      result: `${map}.toMap()`,
    };
  },
});

/** Checking this many keys takes about as long as changing an object's prototype twice. */
const MANY_KEYS = 50;

function mayBeInherited(key: unknown): boolean {
  // eslint-disable-next-line no-prototype-builtins -- `Object.hasOwn` is slower.
  return typeof key === 'string' ? Object.prototype.hasOwnProperty(key) : typeof key !== 'number';
}

/**
 * Gives `object` its own property for the item at `index`. Assigning to a name that it inherits would run the setter of
 * `__proto__`, and would throw if the intrinsics are frozen. Defining any property is safe, but takes several times as
 * long. So the first keys are checked. After those the object inherits nothing, until it is given to `asPlainObject`.
 */
export function setOwn(object: Record<PropertyKey, unknown>, index: number, key: unknown, value: unknown): void {
  if (index === MANY_KEYS) Object.setPrototypeOf(object, null);
  if (index < MANY_KEYS && mayBeInherited(key)) {
    Object.defineProperty(object, key as PropertyKey, { value, writable: true, enumerable: true, configurable: true });
  } else {
    object[key as PropertyKey] = value;
  }
}

export function asPlainObject(object: object): object {
  return object instanceof Object ? object : (Object.setPrototypeOf(object, Object.prototype) as object);
}

/**
 * A key function may refill its array, so an object becomes a string at once. A promise would become the same as any
 * other.
 */
export function propertyKeyOf(key: unknown, name: string): PropertyKey {
  return typeof key === 'object' ? String(notPromise(key, name)) : (key as PropertyKey);
}

/**
 * A new object of the `[key, value]` items, or of `key(item)` to `value(item)`, by default the item. Later pairs win,
 * and `__proto__` is an ordinary key.
 *
 * @example
 * pipe(new Map([['a', 1]]), toObject()); // => { a: 1 }
 * pipe(['ox', 'bee'], toObject((word) => word, (word) => word.length)); // => { ox: 2, bee: 3 }
 * @memory the result
 */
export const toObject: {
  (): <K extends PropertyKey, V, P extends Pair<PropertyKey> = never>(
    source: Iterable<readonly [K, V] | P>,
  ) => ObjectOf<K | P[0], V | P[1]>;
  <T, K extends PropertyKey>(
    key: ItemCallback<T, K>,
  ): <S extends T>(source: Iterable<S> & Iterable<T>) => ObjectOf<K, S>;
  <T, K extends PropertyKey, V>(key: ItemCallback<T, K>, value: ItemCallback<T, V>): Terminal<T, ObjectOf<K, V>>;
} = terminal({
  name: 'toObject',
  memory: 'all items',
  params: [OPTIONAL_KEY, OPTIONAL_KEY],
  verify: requireKeyForValue,

  sink({ name }, keyOf, valueOf) {
    const object = {};
    function accept(item: unknown, index: number): void {
      if (keyOf) setOwn(object, index, propertyKeyOf(keyOf(item, index), name), valueOf ? valueOf(item, index) : item);
      else setOwn(object, index, pair(item, name)[0], pair(item, name)[1]);
    }
    return { accept, finish: () => asPlainObject(object) };
  },

  emitSink(writer, keyOf, valueOf) {
    const { state, use, index, name } = writer;
    const object = state('object', '{}');
    function accept(item: string): string {
      if (!keyOf) return `${use(setOwn)}(${object}, ${index()}, ${asPair(writer, item)}[0], ${item}[1]);`;
      const key = `${use(propertyKeyOf)}(${keyOf(item, index)}, ${name})`;
      return `${use(setOwn)}(${object}, ${index()}, ${key}, ${valueOf ? valueOf(item, index) : item});`;
    }
    return { accept, result: `${use(asPlainObject)}(${object})` };
  },
});
