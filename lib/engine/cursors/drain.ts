import { isThenable } from '../checks.js';
import { END, isEnd, type Cursor, type Sink } from '../model/cursor.js';
import type { Opening } from '../model/definition.js';
import { argsOf, implementationOf } from '../model/inspect.js';
import type { Scope } from '../model/scope.js';
import type { View } from '../model/view.js';
import { open, openingOf } from './open.js';

/**
 * Passes items to a sink until it has enough, and then closes the scope. The cursor gives the sink's result, or `END`
 * while it has to wait.
 */
export function drain(next: Cursor, sink: Sink, { scope, name }: Pick<Opening, 'scope' | 'name'>): Cursor {
  const { callback, awaits } = sink;
  let index = 0;
  let phase: 'reading' | 'closing' | 'finishing' | 'done' = 'reading';
  let result: unknown;

  function accept(item: unknown, outcome: unknown): void {
    if (sink.accept(item, outcome, index++)) phase = 'closing';
  }

  function acceptLater(item: unknown, outcome: PromiseLike<unknown>): unknown {
    scope.wait(outcome, (settled) => accept(item, settled), name);
    return END;
  }

  return () => {
    while (phase === 'reading') {
      const item = next();
      if (isEnd(item)) {
        if (scope.waiting) return END;
        phase = 'closing';
      } else {
        const outcome = callback === undefined ? item : callback(item, index);
        if (awaits === true && isThenable(outcome)) return acceptLater(item, outcome);
        accept(item, outcome);
      }
    }
    if (phase === 'closing') {
      phase = 'finishing';
      scope.close();
    }
    if (phase === 'finishing' && !scope.waiting) {
      phase = 'done';
      result = sink.finish();
      if (awaits && isThenable(result)) scope.wait(result, (settled) => (result = settled), name);
    }
    return scope.waiting ? END : result;
  };
}

/** Starts the traversal that ends in `terminal`. The cursor gives its result. */
export function resultOf(terminal: View, scope: Scope): Cursor {
  const { result, sink, limit } = implementationOf(terminal);
  const opening = openingOf(terminal, scope);
  const args = argsOf(terminal);
  if (result) return result(opening, ...args);
  return drain(open(opening.input, scope, limit?.(...args)), sink!(opening, ...args), opening);
}
