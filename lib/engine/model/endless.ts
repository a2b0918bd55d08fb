import { argsOf, formOf, placeOf } from './form.js';
import { inputOf, shapeOf, type View } from './view.js';

/** Whether a view is known never to end. It does not recurse, as concats can be piled up without limit. */
export function isEndless(last: View): boolean {
  const pending = [last];
  let branches: Set<View> | undefined;
  for (let view; (view = pending.pop());) {
    if (!shapeOf(view).mayBeEndless || branches?.has(view)) continue;
    const { endless, stops } = formOf(view);
    const verdict = endless?.(placeOf(view), ...argsOf(view)) ?? (!stops && [inputOf(view)]);
    if (verdict === true) return true;
    if (!verdict) continue;
    // Parts may be shared, and visiting them anew could take exponential time.
    if (verdict.length > 1) (branches ??= new Set()).add(view);
    for (const input of verdict) pending.push(input);
  }
  return false;
}

/** Refuses a view that never ends, on behalf of an operation that must reach the end. */
export function finite(view: View, name: string): View {
  if (shapeOf(view).mayBeEndless && isEndless(view)) refuseEndless(name);
  return view;
}

export function refuseEndless(name: string): never {
  throw new RangeError(`${name}: expected a sequence that ends, got an endless one; cut it with take or takeWhile`);
}
