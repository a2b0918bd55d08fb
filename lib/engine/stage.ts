import { refuse } from './checks.js';
import type { Callback, Kind } from './kind.js';
import { viewOf } from './source.js';
import { View } from './view.js';

export { finite } from './view.js';

/** Each stage costs stack frames in a traversal; this many fit in the default stack of every runtime. */
export const MAX_DEPTH = 2048;

/** Fits the type of every stage, so each operation states its types once, in its signature. */
export type Operator = (source: unknown) => View;

function checkDepth(view: View): View {
  if (view.depth > MAX_DEPTH) refuse(view.name, `a chain of at most ${MAX_DEPTH} stages`, view.depth, RangeError);
  return view;
}

/** A stage that always runs as the same kind. */
export function stage<Arg>(name: string, kind: Kind<Arg>, fn?: Callback, arg?: Arg): Operator {
  return (source) => checkDepth(new View(kind, name, viewOf(source, name), fn, arg));
}

/** A stage that looks at its input to choose how it runs. */
export function stageFrom(name: string, build: (input: View) => View): Operator {
  return (source) => checkDepth(build(viewOf(source, name)));
}
