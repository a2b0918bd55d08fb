import { callback, iterable, refuseSecondRead, type Callback } from '../engine/checks.js';
import { isPlainArray } from '../engine/cursors/arrays.js';
import { flatten, innerIterator, openInner, partsIn } from '../engine/cursors/flatten.js';
import { source } from '../engine/define/define.js';
import { eachOfIterator } from '../engine/loops/iterators.js';
import type { Parameter } from '../engine/model/form.js';
import { ownViewOf } from '../engine/model/view.js';

/** Gives a new sequence at each call. A factory that hands out the same iterator twice is refused. */
interface Producer {
  readonly produce: () => Iterable<unknown>;
}

function producerOf(name: string, factory: Callback): Producer {
  let lastIterator: unknown;
  function claim(iterator: Iterator<unknown>): Iterator<unknown> {
    if (iterator === lastIterator) refuseSecondRead(name);
    return (lastIterator = iterator);
  }
  function produce(): Iterable<unknown> {
    const sequence = iterable(name, factory());
    const isReusable = ownViewOf(sequence) ?? isPlainArray(sequence);
    return isReusable ? sequence : { [Symbol.iterator]: () => claim(sequence[Symbol.iterator]()) };
  }
  return { produce };
}

export const FACTORY: Parameter<Producer> = { check: (name, factory) => producerOf(name, callback(name, factory)) };

/**
 * Calls `factory` for a new iterable at each traversal, which makes a generator reusable.
 *
 * @example
 * const letters = defer(function* () { yield 'a'; yield 'b'; });
 * [...letters, ...letters]; // => ['a', 'b', 'a', 'b']
 * @memory nothing
 */
export const defer: <T>(factory: () => Iterable<T>) => Iterable<T> = source({
  name: 'defer',
  params: [FACTORY],
  parts: (_, { produce }) => partsIn([produce()]),
  cursor({ scope }, { produce }) {
    const sequence = produce();
    // As a part, a view is closed at its own end, which is when a loop's iterator closes it.
    return ownViewOf(sequence) ? flatten(partsIn([sequence]), scope) : openInner(sequence, scope)!;
  },
  loop: (writer, producer) => eachOfIterator(writer, `${writer.use(innerIterator)}(${producer}.produce())`),
});
