import { isMap, isSet } from '../engine/built-ins.js';
import { refuse } from '../engine/checks.js';
import { ITERABLE_READER } from '../engine/define/containers.js';
import { source } from '../engine/define/define.js';
import type { Parameter } from '../engine/model/parameter.js';

class Entries implements Iterable<unknown> {
  constructor(private readonly object: object) {}

  [Symbol.iterator](): Iterator<unknown> {
    return Object.entries(this.object).values();
  }
}

export const OBJECT: Parameter<Iterable<unknown>, object> = {
  check(name, object: object) {
    if (Object(object) !== object) refuse(name, 'an object', object);
    // The contents of a Map or Set are not properties, so it would look empty.
    if (isMap(object) || isSet(object)) refuse(name, 'an object (seq reads a Map or Set)', object);
    return new Entries(object);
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
  ...ITERABLE_READER,
});
