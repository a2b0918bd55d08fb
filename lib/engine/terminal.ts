import { END, isEnd, type Cursor } from './cursor.js';
import type { Callback, Kind } from './kind.js';
import { findLoop } from './loop-cache.js';
import { Scope } from './scope.js';
import { viewOf } from './source.js';
import { finite } from './stage.js';
import { identity, View } from './view.js';

/** Fits the type of every terminal, so each operation states its types once, in its signature. */
export type Finisher = (source: unknown) => never;

/** A terminal that always runs as the same kind. */
export function terminal<Arg>(name: string, kind: Kind<Arg>, fn?: Callback, arg?: Arg): Finisher {
  return (source) => run(new View(kind, name, viewOf(source, name), fn, arg)) as never;
}

/** A terminal that looks at its input to choose how it runs. */
export function terminalFrom(name: string, finish: (input: View) => unknown): Finisher {
  return (source) => finish(viewOf(source, name)) as never;
}

/** Runs a pipeline to its answer: as a compiled loop where one pays, and through cursors otherwise. */
export function run(view: View): unknown {
  if (view.frontEnd.run) return view.frontEnd.run(view);
  if (view.endless) finite(view, view.name);
  const loop = findLoop(view);
  return loop ? loop(view) : runCursors(view);
}

function runCursors(view: View): unknown {
  const scope = new Scope();
  try {
    return drain(view, scope)();
  } catch (error) {
    scope.fail(error);
  }
}

/** Feeds a terminal until it has its answer, closing `scope` on the way. Call again after a wait. */
export function drain(view: View, scope: Scope): Cursor {
  const sink = view.kind.sink(view);
  const ask = sink.ask ?? view.fn;
  const next = view.input.open(scope);
  let index = 0;
  let drained = false;
  return () => {
    if (!drained) {
      for (let item; !isEnd((item = next())); index++) {
        if (sink.accept(item, ask === identity ? item : ask(item, index), index)) break;
      }
      if (scope.waiting) return END;
      drained = true;
      scope.close();
    }
    return scope.waiting ? END : sink.finish();
  };
}
