import { ignore } from '../checks.js';
import { errorOf } from '../errors.js';
import type { Shape } from '../model/shape.js';
import { shapeOf, type View } from '../model/view.js';
import type { CompiledLoop, InnerShapes } from './entry.js';
import { aritiesOf } from './fingerprint.js';
import { indented } from './indent.js';
import { Names } from './names.js';
import { planOf } from './plans.js';
import { writeIterator, writeRun } from './text.js';

export interface Recipe {
  readonly shape: Shape;
  readonly isIterator: boolean;
  /** How many arguments each callback can see. Empty for a loop that serves all callbacks. */
  readonly arities: readonly number[];
  readonly inner: InnerShapes;
}

/**
 * A statement that does nothing, but keeps generated code out of V8's compilation cache, which skips any code with a
 * tagged template. In that cache, loops of equal text would share type feedback, and loops that this library has
 * dropped would stay in memory.
 */
const UNCACHED = 'Object``;';

/** The declaration of the function `loop`. */
function loopText({ shape, isIterator, arities, inner }: Recipe, names = new Names(isIterator)): string {
  const planned = planOf(shape, 'view', { names, arities: [...arities], inner });
  const spec = { ...planned, names, isShared: arities.length === 0 };
  return isIterator
    ? `const Loop = ${writeIterator(spec, 'view')}; function loop(view) { return new Loop(view); }`
    : `function loop(view) { ${writeRun(spec)} }`;
}

/** The loop of a pipeline that ends in a terminal, laid out for people. */
export function readableLoop(view: View): string {
  const inner = { note: ignore };
  return indented(loopText({ shape: shapeOf(view), isIterator: false, arities: aritiesOf(view), inner }));
}

function namesIn({ input, others, variant }: Shape): string[] {
  return [...(input ? namesIn(input) : []), ...others.flatMap(namesIn), variant.name];
}

/** Writes and compiles a loop. Gives undefined where the runtime forbids generated code. */
export function compile(recipe: Recipe): CompiledLoop | undefined {
  const names = new Names(recipe.isIterator);
  const text = loopText(recipe, names);
  const helpers = `const [${[...names.helpers.values()].join()}] = helpers;`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the text comes from this library's emit methods alone
    const factory = new Function('helpers', `'use strict'; ${UNCACHED} ${helpers} ${text} return loop;`);
    return (factory as (helpers: unknown[]) => CompiledLoop)([...names.helpers.keys()]);
  } catch (cause) {
    // A SyntaxError means a bug in an emit method, and a RangeError means that the stack is full. Any other error is
    // the runtime refusing to generate code, for which each runtime has an error of its own.
    if (cause instanceof RangeError) throw cause;
    if (!(cause instanceof SyntaxError)) return;
    const operations = namesIn(recipe.shape).join(', ');
    throw errorOf(SyntaxError, `the loop of ${operations} does not parse (${cause.message}):\n${text}`, { cause });
  }
}
