// Chooses the tier for each traversal: a compiled loop where one pays, and cursors otherwise.
import { Feeder } from '../cursors/feeder.js';
import { ViewIterator } from '../cursors/iterators.js';
import { feedFrom, openingOf } from '../cursors/open.js';
import { findLoop, type FrontEnd } from '../loops/cache.js';
import { finite } from '../model/endless.js';
import { callWithArgs, implementationOf, limitOf } from '../model/inspect.js';
import { Scope } from '../model/scope.js';
import { inputOf, shapeOf, type View } from '../model/view.js';

/** The function that gives a terminal's result. The caller calls it, so that recursion costs one stack frame less. */
export function runnerOf(terminal: View, frontEnd: FrontEnd): (terminal: View) => unknown {
  const { mayBeEndless, variant } = shapeOf(terminal);
  if (mayBeEndless) finite(terminal, variant.name);
  const found = findLoop(terminal, frontEnd, false);
  if (typeof found === 'function') return found;
  const scope = found ?? new Scope();
  try {
    return shapeOf(terminal).sink ? sinkRunner(terminal, scope) : resultRunner(terminal, scope);
  } catch (error) {
    return scope.fail(error);
  }
}

function closingAfter(read: () => unknown, scope: Scope): () => unknown {
  return () => {
    try {
      const result = read();
      scope.close();
      return result;
    } catch (error) {
      scope.fail(error);
    }
  };
}

function resultRunner(terminal: View, scope: Scope): () => unknown {
  return closingAfter(callWithArgs(implementationOf(terminal).result!, openingOf(terminal, scope), terminal), scope);
}

/** Does what `drain` does. With nothing to wait for, it needs less set-up, which short inputs notice. */
function sinkRunner(terminal: View, scope: Scope): () => unknown {
  const feeder = new Feeder(scope, shapeOf(terminal).variant.name, Infinity);
  const sink = callWithArgs(shapeOf(terminal).sink!, feeder, terminal);
  const beforeInput = scope.mark();
  feeder.receive = sink.accept;
  feedFrom(inputOf(terminal), feeder, scope, limitOf(terminal));
  if (feeder.array !== undefined && beforeInput === 0) {
    // Nothing is open. A bound function has no stack frame, which lets a recursion over arrays go deeper.
    feeder.finish = sink.finish;
    return feeder.push.bind(feeder);
  }
  return closingAfter(() => {
    feeder.push();
    scope.close(beforeInput);
    return sink.finish();
  }, scope);
}

export function iteratorOf(view: View, frontEnd: FrontEnd): IterableIterator<never> {
  const found = findLoop(view, frontEnd, true);
  return typeof found === 'function' ? (found(view) as IterableIterator<never>) : new ViewIterator(view, found);
}
