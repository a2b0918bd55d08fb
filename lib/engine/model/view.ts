import { Sealed } from './sealed.js';
import type { Shape } from './shape.js';

/** The property that gives the view of a `Seq`, or of the result of a free function. */
export const OWN_VIEW: unique symbol = Symbol();

/** What every sequence inherits. It is empty until `makeIterable` adds the methods, which need the whole engine. */
export const SEQUENCE_PROTOTYPE: object = {};

/**
 * Makes a class inherit from `SEQUENCE_PROTOTYPE`. With `extends`, a call to `super` would double the cost of `new`.
 *
 * Call it on the class expression, before any instance can exist. V8 optimises a chain of prototypes only once, when
 * instances first use it. A prototype that joined later would stay a hash table, and every `new` would search that for
 * setters.
 */
export function sequenceClass<Class extends { readonly prototype: object }>(target: Class): Class {
  Object.setPrototypeOf(target.prototype, SEQUENCE_PROTOTYPE);
  return target;
}

/**
 * One source, stage or terminal of a pipeline. It describes work and holds no state of a traversal.
 *
 * A `Seq` is a view with methods. Its fields are ordinary properties, so that it works behind a Proxy and
 * `node:assert` can compare two. The `$` keeps them apart from the fields of a user's subclass.
 */
export const View = sequenceClass(
  class View {
    declare readonly $operation: Sealed<Shape>;
    declare readonly $input: View | undefined;
    declare readonly $argument: unknown;

    constructor(shape: Shape, input: View | undefined, arg: unknown) {
      this.$operation = shape.sealed;
      this.$input = input;
      this.$argument = arg;
    }

    get [OWN_VIEW](): View {
      return this;
    }
  },
);

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- unlike an alias, declarations can name it
export interface View extends InstanceType<typeof View> {}

export function shapeOf(view: View): Shape {
  return view.$operation.contents;
}

/** The view that comes before this one. For a source it is undefined, in spite of the type. */
export function inputOf(view: View): View {
  return view.$input!;
}

/** The operation's argument, or an array of them if it has several. */
export function argOf(view: View): unknown {
  return view.$argument;
}

/** The view itself, or a plain copy if it is behind a deep Proxy, which wraps every object that is read from it. */
export function unproxied(view: View): View {
  return Sealed.isDirect(view.$operation) ? view : copyFromDescriptors(view);
}

/** Property descriptors bypass a Proxy's `get` trap, and so hold the unwrapped values. */
function copyFromDescriptors(proxy: View): View {
  const { $operation, $input, $argument } = Object.getOwnPropertyDescriptors(proxy);
  return new View($operation.value!.contents, $input.value, $argument.value);
}

/** The view behind a value, if this copy of the library made it. */
export function ownViewOf(value: unknown): View | undefined {
  const view = (value as { [OWN_VIEW]?: View } | undefined)?.[OWN_VIEW];
  return view === undefined ? view : unproxied(view);
}
