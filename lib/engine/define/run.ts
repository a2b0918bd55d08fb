// Chooses how each traversal runs: as a compiled loop where that pays, and on the plain tier otherwise.
import { Feeder } from '../cursors/feeder.js';
import { ViewIterator } from '../cursors/iterators.js';
import { feedFrom, openingOf } from '../cursors/open.js';
import { findLoop, type FrontEnd } from '../loops/cache.js';
import { finite } from '../model/endless.js';
import { callWithArgs, implementationOf, limitOf } from '../model/inspect.js';
import { Scope } from '../model/scope.js';
import { inputOf, shapeOf, type View } from '../model/view.js';

/**
 * Gives the function that runs a terminal. Leaving the call to the caller keeps this frame off the stack, so a
 * recursion through pipelines can go deeper.
 */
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

/**
 * A simpler `drain` for synchronous terminals. They never wait, so this sets up less, which matters for short inputs.
 */
function sinkRunner(terminal: View, scope: Scope): () => unknown {
  const feeder = new Feeder(scope, shapeOf(terminal).variant.name, Infinity);
  const sink = callWithArgs(shapeOf(terminal).sink!, feeder, terminal);
  const beforeInput = scope.mark();
  feeder.receive = sink.accept;
  feedFrom(inputOf(terminal), feeder, scope, limitOf(terminal));
  if (feeder.array !== undefined && beforeInput === 0) {
    // The input is an array and nothing needs closing, so `push` can be the whole run. A bound function adds no stack
    // frame, which lets a recursion over arrays go deeper.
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
