// Chooses the tier for each traversal: a compiled loop where one pays, and cursors otherwise.
import { resultOf } from '../cursors/drain.js';
import { ViewIterator } from '../cursors/iterators.js';
import { findLoop, type FrontEnd } from '../loops/cache.js';
import { finite } from '../model/endless.js';
import { Scope } from '../model/scope.js';
import { shapeOf, type View } from '../model/view.js';

export function run(terminal: View, frontEnd: FrontEnd): unknown {
  const { mayBeEndless, variant } = shapeOf(terminal);
  if (mayBeEndless) finite(terminal, variant.name);
  const loop = findLoop(terminal, frontEnd, false);
  return loop ? loop(terminal) : runCursors(terminal);
}

function runCursors(terminal: View): unknown {
  const scope = new Scope();
  try {
    return resultOf(terminal, scope)();
  } catch (error) {
    scope.fail(error);
  }
}

export function iteratorOf(view: View, frontEnd: FrontEnd): IterableIterator<never> {
  const loop = findLoop(view, frontEnd, true);
  return loop ? (loop(view) as IterableIterator<never>) : new ViewIterator(view);
}
