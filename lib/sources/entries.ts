import { isMap, isSet } from '../engine/built-ins.js';
import { refuse } from '../engine/checks.js';
import { ITERABLE_FORM } from '../engine/define/containers.js';
import { source } from '../engine/define/define.js';
import type { Parameter } from '../engine/model/form.js';

export const OBJECT: Parameter<Iterable<unknown>> = {
  check(name, object: object) {
    if (Object(object) !== object) refuse(name, 'an object', object);
    // Their contents are not keys, so they would look empty.
    if (isMap(object) || isSet(object)) refuse(name, 'an object (seq reads a Map or Set)', object);
    return { [Symbol.iterator]: () => Object.entries(object).values() };
  },
};

/**
 * The `[key, value]` pairs of an object's own enumerable string keys.
 *
 * @example
 * pipe(entries({ a: 1, b: 2 }), toArray()); // => [['a', 1], ['b', 2]]
 * @memory all pairs
 */
export const entries: <T extends object>(object: T) => Iterable<[string, T[Exclude<keyof T, symbol>]]> = source({
  name: 'entries',
  params: [OBJECT],
  ...ITERABLE_FORM,
});
