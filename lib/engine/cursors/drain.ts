import { END, type Cursor } from '../model/cursor.js';
import type { Feed, Sink } from '../model/feed.js';
import type { Opening } from '../model/implementation.js';
import type { Scope } from '../model/scope.js';
import type { View } from '../model/view.js';
import { Feeder } from './feeder.js';
import { feedFrom } from './open.js';

/**
 * Gives a cursor that pushes the items of `input` to the sink that `start` makes, closes the input, and returns the
 * sink's result. While an async traversal waits, the cursor returns `END` and must be called again. `wanted` is the
 * most items that the sink will need.
 */
export function drain(input: View, opening: Opening, start: (feeder: Feeder) => Sink, wanted = Infinity): Cursor {
  const feeder = new Feeder(opening.scope, opening.name, opening.limit);
  const sink = start(feeder);
  const inputScope = opening.scope.child();
  feeder.receive = sink.accept;
  feedFrom(input, feeder, inputScope, wanted);
  return resultCursor(feeder, sink, inputScope);
}

/** As `drain`, for an input that has been opened in `inputScope` already. */
export function drainCursor(next: Cursor, inputScope: Scope, opening: Opening, start: (feed: Feed) => Sink): Cursor {
  const feeder = new Feeder(opening.scope, opening.name, opening.limit);
  const sink = start(feeder);
  feeder.receive = sink.accept;
  feeder.next = next;
  return resultCursor(feeder, sink, inputScope);
}

function resultCursor(feeder: Feeder, sink: Sink, inputScope: Scope): Cursor {
  const { scope } = feeder;
  let phase: 'reading' | 'finishing' | 'done' = 'reading';
  let result: unknown;
  return () => {
    if (phase === 'reading') {
      feeder.push();
      if (scope.waiting) return END;
      phase = 'finishing';
      inputScope.close();
    }
    if (phase === 'finishing' && !scope.waiting) {
      result = sink.finish();
      if (!scope.waiting) phase = 'done';
    }
    return scope.waiting ? END : result;
  };
}
