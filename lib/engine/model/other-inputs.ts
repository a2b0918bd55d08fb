// What an operation needs if it reads other sequences or terminals besides its input, as `zip` and `grouped` do. The
// engine reaches this code only through such an operation's parameter, so a bundle without one leaves it out.
import { applyRule, decidingView, ViewExtent } from './endless.js';
import { inputsOf } from './inspect.js';
import type { OtherInputs } from './parameter.js';
import { MAX_FUSED, Shape } from './shape.js';
import { makeRoomIn } from './tables.js';
import { shapeOf, type View } from './view.js';

function addOther(shape: Shape, other: Shape): Shape {
  const longer = new Shape(shape.variant, shape.input, [...shape.others, other]);
  shape.byOthers ??= new Map<Shape, Shape>();
  makeRoomIn(shape.byOthers);
  shape.byOthers.set(other, longer);
  return longer;
}

/**
 * The members of a `summary` run side by side, and on the plain tier each takes many times the memory for every group.
 * So all but the largest count as this share of their size.
 */
const SHARE_OF_MEMBER = 1 / 8;

function shapeWith(shape: Shape, views: readonly View[]): Shape {
  const others = views.map(shapeOf);
  let total = 0;
  let largest = 0;
  for (const { size } of others) {
    total += size;
    largest = Math.max(largest, size);
  }
  const size = shape.size + (others[0]?.variant.isTerminal ? largest + (total - largest) * SHARE_OF_MEMBER : total);
  if (size > MAX_FUSED && others.length > 0) return new Shape(shape.variant, shape.input, others);
  const longer = others.reduce((soFar, other) => soFar.byOthers?.get(other) ?? addOther(soFar, other), shape);
  longer.size = size;
  return longer;
}

/**
 * Concats can be nested deeper than the call stack allows, and can share parts. So this uses a stack of its own, and
 * remembers the result for each view.
 */
function isEndless(last: View): boolean {
  const results = new Map<View | undefined, boolean>([[undefined, false]]);
  const pending = [last];
  while (pending.length > 0) {
    const view = pending.at(-1)!;
    const inputs = inputsOf(view);
    const undecided = inputs.map(decidingView).filter((each) => !results.has(each));
    for (const each of undecided) pending.push(each!);
    if (undecided.length > 0) continue;
    const extents = inputs.map((input) => new ViewExtent(input, results.get(decidingView(input))!));
    results.set(pending.pop(), applyRule(view, extents));
  }
  return results.get(last)!;
}

export function otherInputs<Checked>(viewsIn: (checked: Checked) => readonly View[]): OtherInputs<Checked> {
  return { viewsIn, shapeWith, isEndless };
}

/** For a parameter whose checked value is one view. */
export const ONE_VIEW = otherInputs((view: View) => [view]);
