import { errorOf } from '../errors.js';
import type { Extent } from './implementation.js';
import { argsOf, placeOf, sizeOf } from './inspect.js';
import { inputOf, shapeOf, type View } from './view.js';

/** True if a view is known to have no items. */
export function isKnownEmpty(view: View): boolean {
  const { indexed, implementation } = shapeOf(view);
  return (indexed ? implementation.positions!(placeOf(view), ...argsOf(view)).length : sizeOf(view)) === 0;
}

export class ViewExtent implements Extent {
  constructor(
    private readonly view: View,
    readonly isEndless: boolean,
  ) {}

  /** Few `endless` rules read this, so it is worked out only on demand. */
  get isEmpty(): boolean {
    return isKnownEmpty(this.view);
  }
}

/**
 * Finds the view that decides whether `view` is endless: the nearest one, from `view` back to the source, that has an
 * `endless` rule. Undefined if `view` is sure to end.
 */
export function decidingView(view: View): View | undefined {
  for (; shapeOf(view).mayBeEndless; view = inputOf(view)) {
    const { endless, stops } = shapeOf(view).implementation;
    if (endless) return endless === 'never' ? undefined : view;
    if (stops) return;
  }
}

export function applyRule(view: View, inputs: readonly Extent[]): boolean {
  const { endless } = shapeOf(view).implementation;
  return typeof endless === 'function' ? endless(inputs, ...argsOf(view)) : inputs.some((input) => input.isEndless);
}

/** True if a view is known never to end. */
export function isEndless(last: View): boolean {
  const view = decidingView(last);
  if (!view) return false;
  const { otherInputs } = shapeOf(view).variant;
  if (otherInputs) return otherInputs.isEndless(view);
  const input = inputOf(view);
  return applyRule(view, input ? [new ViewExtent(input, isEndless(input))] : []);
}

/** Returns the view, or throws for the operation `name` if it never ends. */
export function finite(view: View, name: string): View {
  if (shapeOf(view).mayBeEndless && isEndless(view)) refuseEndless(name);
  return view;
}

export function refuseEndless(name: string): never {
  throw errorOf(
    RangeError,
    `${name}: expected a sequence that ends, got an endless one; cut it with take or takeWhile`,
  );
}
