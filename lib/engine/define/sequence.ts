import { CHAINED, PIPED } from '../loops/cache.js';
import { finite, isKnownEmpty } from '../model/endless.js';
import { storedIn } from '../model/inspect.js';
import type { Shape } from '../model/shape.js';
import { OWN_VIEW, ownViewOf, SEQUENCE_PROTOTYPE, sequenceClass, shapeOf, View } from '../model/view.js';
import { share, SHARED_VIEW, type ForeignView } from './foreign.js';
import { PLUGIN_ACCESS, type PluginAccess } from './plugin-access.js';
import { iteratorOf } from './run.js';

/** The method that Node, Bun and Deno call to show an object in a console. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** How a pipeline shows in a console, such as `Seq(array → filter)`. No item is read. */
export function outline(label: string, view: View): string {
  const names: string[] = [];
  for (let shape: Shape | undefined = shapeOf(view); shape; shape = shape.input) names.push(shape.variant.name);
  return `${label}(${names.reverse().join(' → ')})`;
}

export const pluginAccess: PluginAccess = {
  library: undefined,
  open(sequence, closesLate) {
    const iterator = iteratorOf(ownViewOf(sequence)!, PIPED);
    return closesLate ? Object.assign(iterator, { closesLate }) : iterator;
  },
  stored: (sequence) => storedIn(ownViewOf(sequence)!),
  isEmpty: (sequence) => isKnownEmpty(ownViewOf(sequence)!),
};

/** The methods that a `Seq` and the result of a free function have in common. */
abstract class Sequence implements Iterable<never> {
  [Symbol.iterator](): IterableIterator<never> {
    return iteratorOf(ownViewOf(this)!, this instanceof View ? CHAINED : PIPED);
  }

  toJSON(): never[] {
    finite(ownViewOf(this)!, 'toJSON');
    return [...this];
  }

  /** Vue and similar libraries do not make an object reactive if it has a tag of its own. */
  get [Symbol.toStringTag](): string {
    return this instanceof View ? 'Seq' : 'Iterable';
  }

  get [SHARED_VIEW](): ForeignView {
    return share(ownViewOf(this)!, this);
  }

  get [PLUGIN_ACCESS](): PluginAccess {
    return pluginAccess;
  }

  [INSPECT](): string {
    return outline(this[Symbol.toStringTag], ownViewOf(this)!);
  }
}

/** Gives the methods of `Sequence` to a class that `sequenceClass` has made, through the prototype that it inherits. */
export function makeIterable<Class>(target: Class): Class {
  Object.defineProperties(SEQUENCE_PROTOTYPE, Object.getOwnPropertyDescriptors(Sequence.prototype));
  return target;
}

/** What the free functions return: a view without the methods of `Seq`. */
export const LazyIterable = makeIterable(
  sequenceClass(
    class LazyIterable {
      declare readonly $view: View;

      constructor(view: View) {
        this.$view = view;
      }

      get [OWN_VIEW](): View {
        return this.$view;
      }
    },
  ),
);
