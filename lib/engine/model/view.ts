import type { Shape } from './shape.js';

/** Where a `Seq` and the result of a free function show their view. */
export const OWN_VIEW: unique symbol = /* @__PURE__ */ Symbol();

export let shapeOf: (view: View) => Shape;
/** Undefined for a source. */
export let inputOf: (view: View) => View;
/** The operation's argument, or an array of them if it has several. */
export let argOf: (view: View) => unknown;

/**
 * One source, stage or terminal of a pipeline. It describes work and holds no state of a traversal.
 *
 * A `Seq` is a view with methods, so the fields are private and the class has no named members. It has no subclass
 * either: V8 does not inline a call to `super` here, and so could not do away with the object.
 */
export class View {
  readonly #shape: Shape;
  readonly #input: View | undefined;
  readonly #arg: unknown;

  constructor(shape: Shape, input: View | undefined, arg: unknown) {
    this.#shape = shape;
    this.#input = input;
    this.#arg = arg;
  }

  get [OWN_VIEW](): View {
    return this;
  }

  static {
    shapeOf = (view) => view.#shape;
    inputOf = (view) => view.#input!;
    argOf = (view) => view.#arg;
  }
}

/** The view behind a value, if this copy of the library made it. */
export function ownViewOf(value: unknown): View | undefined {
  return (value as { [OWN_VIEW]?: View } | undefined)?.[OWN_VIEW];
}
