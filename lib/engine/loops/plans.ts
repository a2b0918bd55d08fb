// Makes the plan of a shape at run time, with the code that takes its arguments out of a view.
import { innerIterator } from '../cursors/flatten.js';
import type { Inner, Plan } from '../model/code.js';
import { isCallback, othersOf } from '../model/inspect.js';
import type { Shape } from '../model/shape.js';
import { argOf, inputOf, OWN_VIEW, ownViewOf, shapeOf } from '../model/view.js';
import type { InnerShapes } from './entry.js';
import { callOf, type Names } from './names.js';
import { loopsOf } from './shape-loops.js';
import { SCRATCH } from './writer.js';

export interface Planner {
  readonly names: Names;
  /** How many arguments each callback can see, last operation first. Planning removes each number as it uses it. */
  readonly arities: number[];
  readonly inner: InnerShapes;
}

export interface Planned {
  readonly plan: Plan;
  readonly bindings: string;
}

/** A plan that was made at run time. `place` tells it apart from the other operations of its loop. */
interface PlacedPlan extends Plan {
  readonly place: string;
  readonly planner: Planner;
}

export function isFromPlugin(plan: Plan): boolean {
  return !('planner' in plan);
}

/**
 * How to read the sequences that a stage's callback returns. The stage calls this itself, so that a bundle without such
 * a stage leaves it out.
 */
export function innerOf(plan: Plan): Inner {
  return isFromPlugin(plan) ? plan.inner!() : innerAtRunTime(plan as PlacedPlan);
}

function innerAtRunTime({ place, planner: { names, inner } }: PlacedPlan): Inner {
  const shape = inner.seen?.get(place);

  function iteratorOf(sequence: Iterable<unknown>): Iterator<unknown> {
    const view = ownViewOf(sequence);
    if (view && !shape) inner.note(place, shapeOf(view));
    return innerIterator(sequence);
  }

  const generic = { iteratorOf: (value: string) => `${names.helper(iteratorOf)}(${value})` };
  if (!shape) return generic;
  const { plan, bindings } = planOf(shape, SCRATCH, { names, inner, arities: [] }, `${place}/`);
  // This does what `ownViewOf` does, but inline. Only then does V8 know the class of the callback's result, and can
  // avoid allocating it.
  const viewOf = (value: string) => `(${SCRATCH} = ${value}?.[${names.helper(OWN_VIEW)}])`;
  const matches = (value: string) =>
    `${viewOf(value)} !== undefined && ${SCRATCH}.$operation === ${names.helper(shape.sealed)}`;
  return { ...generic, expected: { plan, matches, bind: () => bindings } };
}

/** Plans the pipeline of shape `last`. `lastView` is the code that gives its view when the loop runs. */
export function planOf(last: Shape, lastView: string, planner: Planner, prefix = ''): Planned {
  const { names, arities } = planner;
  const bindings: string[] = [];
  let places = 0;

  function bind(hint: string, code: string): string {
    const variable = names.variable(hint);
    bindings.push(`${variable} = ${code};`);
    return variable;
  }

  function visit(shape: Shape, code: string): Plan | PlacedPlan {
    if (!loopsOf(shape).isFusable) return { shape, others: [], args: [], opaque: bind('sequence', code) };
    const view = names.fresh('view');
    const place = `${prefix}${places++}`;
    bindings.push(`const ${view} = ${code};`);
    const { params, absent, name } = shape.variant;
    const args = params.map((param, index) => {
      if (absent & (1 << index)) return undefined;
      const value = bind(name.replace(/\W/g, ''), `${names.helper(argOf)}(${view})${params[1] ? `[${index}]` : ''}`);
      return isCallback(param) ? callOf(value, arities.shift() ?? Infinity) : value;
    });
    const otherViews = names.fresh('others');
    if (shape.others.length > 0) bindings.push(`const ${otherViews} = ${names.helper(othersOf)}(${view});`);
    const others = shape.others.map((other, index) => visit(other, `${otherViews}[${index}]`));
    const input = shape.input && visit(shape.input, `${names.helper(inputOf)}(${view})`);
    return { shape, input, others, args, place, planner };
  }

  return { plan: visit(last, lastView), bindings: bindings.join(' ') };
}
