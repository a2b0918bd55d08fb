import { errorOf } from '../errors.js';
import type { Extent } from './implementation.js';
import { argsOf, inputsOf, placeOf, sizeOf } from './inspect.js';
import { inputOf, shapeOf, type View } from './view.js';

/** True if a view is known to have no items. */
export function isKnownEmpty(view: View): boolean {
  const { indexed, implementation } = shapeOf(view);
  return (indexed ? implementation.positions!(placeOf(view), ...argsOf(view)).length : sizeOf(view)) === 0;
}

class ViewExtent implements Extent {
  constructor(
    private readonly view: View,
    readonly isEndless: boolean,
  ) {}

  /** Few operations ask for this, so it is worked out on demand. */
  get isEmpty(): boolean {
    return isKnownEmpty(this.view);
  }
}

/** The nearest view upstream that has an `endless` rule of its own. Undefined if `view` is sure to end. */
function decidingView(view: View): View | undefined {
  for (; shapeOf(view).mayBeEndless; view = inputOf(view)) {
    const { endless, stops } = shapeOf(view).implementation;
    if (endless) return endless === 'never' ? undefined : view;
    if (stops) return;
  }
}

function applyRule(view: View, inputs: readonly Extent[]): boolean {
  const { endless } = shapeOf(view).implementation;
  return typeof endless === 'function' ? endless(inputs, ...argsOf(view)) : inputs.some((input) => input.isEndless);
}

/** True if a view is known never to end. */
export function isEndless(last: View): boolean {
  const top = decidingView(last);
  if (!top || !inputOf(top)) return !!top && applyRule(top, []);

  // Concats can be nested deeper than the call stack allows, and can share parts. So this uses a stack of its own, and
  // remembers the result for each view.
  const results = new Map<View | undefined, boolean>([[undefined, false]]);
  const pending = [top];
  while (pending.length > 0) {
    const view = pending.at(-1)!;
    const inputs = inputsOf(view);
    const undecided = inputs.map(decidingView).filter((each) => !results.has(each));
    for (const each of undecided) pending.push(each!);
    if (undecided.length > 0) continue;
    const extents = inputs.map((input) => new ViewExtent(input, results.get(decidingView(input))!));
    results.set(pending.pop(), applyRule(view, extents));
  }
  return results.get(top)!;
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
