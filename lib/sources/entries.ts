import { isMap, isSet } from '../engine/built-ins.js';
import { refuse } from '../engine/checks.js';
import { arrayCursor } from '../engine/cursors/arrays.js';
import { source } from '../engine/define/define.js';
import type { Parameter } from '../engine/model/parameter.js';

/** A guess, since counting the keys of a large object takes half as long as reading it. Most objects are records. */
const USUAL_SIZE = 8;

/** It is prime, so that no regular pattern of objects keeps missing its turn. */
const READS_PER_CACHING = 31;
let reads = 0;

/**
 * V8's `Object.entries` is six times as fast once the keys of the object's hidden class are cached, but it never fills
 * that cache. `Object.keys` does. Calling that every time would slow the objects that can have no cache.
 */
export function pairsOf(object: object): unknown[] {
  reads = (reads + 1) % READS_PER_CACHING;
  if (reads === 0) Object.keys(object);
  return Object.entries(object);
}

export const OBJECT: Parameter<object> = {
  check(name, object: object) {
    if (Object(object) !== object) refuse(name, 'an object', object);
    // The contents of a Map or Set are not properties, so it would look empty.
    if (isMap(object) || isSet(object)) refuse(name, 'an object (seq reads a Map or Set)', object);
    return object;
  },
};

/**
 * The `[key, value]` pairs of an object's own enumerable string keys.
 *
 * @throws TypeError for a Map or Set, which `seq` reads directly.
 * @example
 * pipe(entries({ a: 1, b: 2 }), toArray()); // => [['a', 1], ['b', 2]]
 * @memory all pairs
 */
export const entries: <T extends object>(object: T) => Iterable<[string, T[Exclude<keyof T, symbol>]]> = source({
  name: 'entries',
  params: [OBJECT],
  memory: 'all pairs',
  size: () => USUAL_SIZE,
  cursor: (_, object) => arrayCursor(pairsOf(object)),
  emitLoop({ state, use }, object) {
    const pairs = state('pairs', `${use(pairsOf)}(${object})`);
    const position = state('position', '0');
    return (emitRest) => `while (${position} < ${pairs}.length) { ${emitRest(`${pairs}[${position}++]`)} }`;
  },
});
