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
  const runPlain = shapeOf(terminal).implementation.sink ? runSink : runResult;
  return found === undefined ? runPlain : (view) => runPlain(view, found);
}

/** Does what `drain` does. With nothing to wait for, it needs less set-up, which short inputs notice. */
function runSink(terminal: View, scope = new Scope()): unknown {
  const feeder = new Feeder(scope, shapeOf(terminal).variant.name, Infinity);
  try {
    const finish = connect(terminal, feeder);
    feeder.push();
    return finish();
  } catch (error) {
    scope.fail(error);
  }
}

/** This is apart from `runSink` to keep that one's stack frame small, since a recursion has one at each level. */
function connect(terminal: View, feeder: Feeder): () => unknown {
  const { scope } = feeder;
  const sink = callWithArgs(implementationOf(terminal).sink!, feeder, terminal);
  const beforeInput = scope.mark();
  feeder.receive = sink.accept;
  feedFrom(inputOf(terminal), feeder, scope, limitOf(terminal));
  return () => {
    scope.close(beforeInput);
    return sink.finish();
  };
}

function runResult(terminal: View, scope = new Scope()): unknown {
  try {
    const result = callWithArgs(implementationOf(terminal).result!, openingOf(terminal, scope), terminal)();
    scope.close();
    return result;
  } catch (error) {
    scope.fail(error);
  }
}

export function iteratorOf(view: View, frontEnd: FrontEnd): IterableIterator<never> {
  const found = findLoop(view, frontEnd, true);
  return typeof found === 'function' ? (found(view) as IterableIterator<never>) : new ViewIterator(view, found);
}
