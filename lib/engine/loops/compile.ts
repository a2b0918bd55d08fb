import type { Shape } from '../model/shape.js';
import type { View } from '../model/view.js';
import { Names } from './names.js';
import { planOf, type InnerShapes } from './plans.js';
import { writeIterator, writeRun } from './text.js';

/** Gives a terminal's answer, or a stage's iterator. Callbacks and values reach it only through the view. */
export type CompiledLoop = (view: View) => unknown;

export interface Recipe {
  readonly shape: Shape;
  readonly isIterator: boolean;
  /** How many arguments each callback can see. Empty for a loop that serves all callbacks. */
  readonly arities: readonly number[];
  readonly inner: InnerShapes;
}

/**
 * V8 keeps code with a tagged template out of its own cache. There, loops of equal text would share type feedback,
 * and loops that this library has dropped would stay in memory.
 */
const UNCACHED = 'Object``;';

/** The declaration of the function `loop`. */
export function loopText({ shape, isIterator, arities, inner }: Recipe, names = new Names(isIterator)): string {
  const planned = planOf(shape, 'view', { names, arities: [...arities], inner });
  const request = { ...planned, names, isShared: arities.length === 0 };
  return isIterator
    ? `const Loop = ${writeIterator(request, 'view')}; function loop(view) { return new Loop(view); }`
    : `function loop(view) { ${writeRun(request)} }`;
}

/** Undefined where the runtime forbids generated code. */
export function compile(recipe: Recipe): CompiledLoop | undefined {
  const names = new Names(recipe.isIterator);
  const text = loopText(recipe, names);
  const helpers = `const [${[...names.helpers.values()].join()}] = helpers;`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the text is made of this library's loop forms alone
    const factory = new Function('helpers', `'use strict'; ${UNCACHED} ${helpers} ${text} return loop;`);
    return (factory as (helpers: unknown[]) => CompiledLoop)([...names.helpers.keys()]);
  } catch (error) {
    // Runtimes refuse with various errors. These two are faults of another kind, and must not pass unseen.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
  }
}
