// Questions that can be asked of a view without reading it.
import { notPromise, type Callback } from '../checks.js';
import type { Definition, Variant } from './definition.js';
import type { Implementation, Place } from './implementation.js';
import type { Parameter } from './parameter.js';
import { argOf, inputOf, shapeOf, type View } from './view.js';

export function isCallback({ callback }: Parameter): boolean {
  return callback !== undefined;
}

export function definitionOf(view: View): Definition {
  return shapeOf(view).variant.definition;
}

export function implementationOf(view: View): Implementation {
  return shapeOf(view).implementation;
}

/** A view holds a single argument as it is, and several in an array. This gives an array in both cases. */
export function unpack(params: readonly Parameter[], arg: unknown): unknown[] {
  return params.length > 1 ? (arg as unknown[]) : [arg];
}

function refusingPromises(test: unknown, name: string): Callback {
  return (first, second) => notPromise((test as Callback)(first, second), name);
}

/**
 * A view's arguments, for the plain methods of its definition. A predicate is wrapped, so that a promise from it is
 * refused.
 */
export function argsOf(view: View): unknown[] {
  const { params, verdictAt, name } = shapeOf(view).variant;
  const args = unpack(params, argOf(view));
  return verdictAt < 0 ? args : args.map((arg, at) => (at === verdictAt ? refusingPromises(arg, name) : arg));
}

/** `method(first, ...argsOf(view))`, without making an array for a single argument. */
export function callWithArgs<First, Result>(
  method: (first: First, ...args: unknown[]) => Result,
  first: First,
  view: View,
): Result {
  const { params, verdictAt, name } = shapeOf(view).variant;
  if (params.length > 1) return method(first, ...argsOf(view));
  const needsCheck = verdictAt >= 0 && !shapeOf(view).checksVerdicts;
  return method(first, needsCheck ? refusingPromises(argOf(view), name) : argOf(view));
}

/** The most items that a view reads from its input. */
export function limitOf(view: View): number {
  const { limit } = shapeOf(view);
  return limit === undefined ? Infinity : limit(...argsOf(view));
}

/** A view and all that are upstream of it, the source last. */
export function chainOf(last: View): View[] {
  const chain: View[] = [];
  for (let view = last; view !== undefined; view = inputOf(view)) chain.push(view);
  return chain;
}

export function sourceOf(view: View): View {
  while (inputOf(view) !== undefined) view = inputOf(view);
  return view;
}

/** The sequences or terminals in the argument of a variant that has `otherInputs`. */
export function viewsIn({ params, othersAt, otherInputs }: Variant, arg: unknown): readonly View[] {
  return otherInputs!.viewsIn(params.length > 1 ? (arg as unknown[])[othersAt] : arg);
}

/** The sequences or terminals among a view's arguments. */
export function othersOf(view: View): readonly View[] {
  const shape = shapeOf(view);
  return shape.others.length > 0 ? viewsIn(shape.variant, argOf(view)) : [];
}

/** A view's input, and then the other sequences that it reads. */
export function inputsOf(view: View): readonly View[] {
  return inputOf(view) ? [inputOf(view), ...othersOf(view)] : [];
}

/** If `view` is a source that only reads an array or a Set, gives that container. */
export function storedIn(view: View): Iterable<unknown> | undefined {
  return implementationOf(view).stored?.(...argsOf(view));
}

export function placeOf(view: View): Place {
  return { view, name: shapeOf(view).variant.name, input: inputOf(view), others: othersOf(view) };
}

/** About how many items a traversal reads, or NaN if that is unknown. It is 0 only for a view that is empty. */
export function sizeOf(view: View): number {
  for (; ; view = inputOf(view)) {
    const shape = shapeOf(view);
    if (shape.sizeOf) return shape.sizeOf(argOf(view) as never, view);
    if (!shape.input) return NaN;
  }
}

/** The `size` of a stage that may give many more items than it reads. */
export function unknownSize(): number {
  return NaN;
}
