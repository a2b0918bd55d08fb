import { isPlainArray } from '../engine/built-ins.js';
import { callback, iterable, refuseSecondRead, type Callback } from '../engine/checks.js';
import { flatten, innerIterator, openInner, partsIn } from '../engine/cursors/flatten.js';
import { open } from '../engine/cursors/open.js';
import { source } from '../engine/define/define.js';
import { eachOfIterator } from '../engine/loops/iterators.js';
import { isEnd, type Cursor } from '../engine/model/cursor.js';
import { implementationOf } from '../engine/model/inspect.js';
import type { AnyFunction, Parameter } from '../engine/model/parameter.js';
import type { Scope } from '../engine/model/scope.js';
import { ownViewOf, type View } from '../engine/model/view.js';
import type { ItemOfMix, Mixed } from '../types.js';

/** Calls a `defer` factory for each traversal, and throws if it hands out the same iterator twice. */
class Producer {
  #lastIterator: unknown;

  constructor(private readonly factory: Callback) {}

  produce(): Iterable<unknown> {
    const sequence = iterable('defer', this.factory.call(undefined));
    const isReusable = ownViewOf(sequence) ?? isPlainArray(sequence);
    return isReusable ? sequence : { [Symbol.iterator]: () => this.claim(sequence[Symbol.iterator]()) };
  }

  private claim(iterator: Iterator<unknown>): Iterator<unknown> {
    if (iterator === this.#lastIterator) refuseSecondRead('defer');
    this.#lastIterator = iterator;
    return iterator;
  }
}

/** Opens a view now, and closes it as soon as it ends. A compiled loop does the same, and the two must agree. */
function closingAtEnd(view: View, scope: Scope): Cursor {
  const next = open(view, scope);
  return () => {
    const item = next();
    if (isEnd(item) && !scope.waiting) scope.close();
    return item;
  };
}

export const FACTORY: Parameter<Producer, AnyFunction> = {
  check: (name, factory) => new Producer(callback(name, factory)),
};

/**
 * Calls `factory` for a new iterable at each traversal, which makes a generator reusable.
 *
 * @throws TypeError if `factory` returns the same iterator twice.
 * @example
 * const letters = defer(function* () { yield 'a'; yield 'b'; });
 * [...letters, ...letters]; // => ['a', 'b', 'a', 'b']
 * @memory nothing
 */
export const defer: <T, Mix extends Mixed<Mix, T> = never>(
  factory: () => Iterable<T> | Mix,
) => Iterable<T | ItemOfMix<Mix>> = source({
  name: 'defer',
  opensLate: true,
  params: [FACTORY],
  parts: (_, producer) => partsIn([producer.produce()]),
  cursor({ scope }, producer) {
    const sequence = producer.produce();
    const view = ownViewOf(sequence);
    if (!view) return openInner(sequence, scope)!;
    return implementationOf(view).parts ? flatten(partsIn([view]), scope) : closingAtEnd(view, scope.child());
  },
  emitLoop: (writer, producer) => eachOfIterator(writer, `${writer.use(innerIterator)}(${producer}.produce())`),
});
