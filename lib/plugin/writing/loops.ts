// Writes the loops of a site: one for arrays, and others for the other kinds of source that it may be given.
import { ARRAY, ITERABLE_FORM } from '../../engine/define/containers.js';
import { writeIterator, writeRun } from '../../engine/loops/text.js';
import { formIn } from '../../engine/loops/writer.js';
import type { Form } from '../../engine/model/form.js';
import { Shape } from '../../engine/model/shape.js';
import { operationBehind } from '../../engine/define/define.js';
import { concat, flat, flatMap, take, toArray } from '../../operations.js';
import { attempt, Declined } from '../decline.js';
import type { Use } from '../reading/uses.js';
import type { Operand, Pipeline, Slot, Step } from '../reading/pipeline.js';
import { ImportingNames, type Output } from './output.js';
import { Planner, type Setting, type SitePlan } from './planner.js';

export type SourceKind = 'array' | 'iterable' | 'set';

export interface Loop {
  /** What it takes the first source for, and all the others. */
  readonly kinds: readonly [first: SourceKind, others: SourceKind];
  readonly plans: ReadonlyMap<Operand, SitePlan>;
  /** The body of its function, or its iterator class, with `PARAMETERS` still to be filled in. */
  readonly text: string;
}

export interface Loops {
  readonly sources: readonly Slot[];
  readonly loops: readonly Loop[];
  /** True if the steps read every kind of source alike, a view included. The last loop then serves for any. */
  readonly readsAnySource: boolean;
  /** True if a Set needs another loop than other iterables do. */
  readonly tellsSets: boolean;
}

export const PARAMETERS = '/* parameters */';

function sourceShape(form: Form<never[]>): Shape {
  return new Shape({ id: -1, name: 'iterable', form, isTerminal: false });
}

const ITERABLE = ITERABLE_FORM as Form<never[]>;
const stored = () => undefined;
const SHAPES = { array: ARRAY, iterable: sourceShape(ITERABLE), set: sourceShape({ ...ITERABLE, stored }) };

/** Offers all that a view can. A pipeline that takes up none of it gets the same loop as for an iterable. */
const VIEW = sourceShape({
  stored,
  positions: () => ({ length: 0, at: stored }),
  loopAt: () => ({ length: 'byPosition', at: (position, next) => next(position) }),
  loop: (writer, ...args) => (writer.limit ? () => 'upToLimit' : ITERABLE.loop!(writer, ...args)),
});

const COLLECT: Step = {
  type: 'step',
  id: '',
  name: 'toArray',
  fn: toArray,
  operation: operationBehind(toArray),
  args: [],
};

export interface Request extends Pick<Setting, 'handoverOf'> {
  readonly pipeline: Pipeline;
  readonly use: Use | 'answer';
  readonly output: Output;
  readonly mayReadViews: boolean;
}

function write(
  { pipeline, use, output, handoverOf }: Request,
  sourceShape: Setting['sourceShape'],
): Omit<Loop, 'kinds'> {
  const names = new ImportingNames(use === 'loop', output);
  const planner = new Planner({ names, sourceShape, handoverOf });
  const items = planner.plan(pipeline);
  const plan = use === 'spread' ? planner.step(COLLECT, items) : items;
  const request = { plan, names, bindings: planner.bindings.join(' '), isShared: false };
  return { plans: planner.plans, text: use === 'loop' ? writeIterator(request, PARAMETERS) : writeRun(request) };
}

/** True if a step that reads a source directly has other forms for other inputs, such as a sorted one. */
function inspectsSource({ plans }: Loop): boolean {
  const inspects = ({ shape, input }: SitePlan) => input?.origin.type === 'slot' && !!shape.step.form.forInput;
  return [...plans.values()].some(inspects);
}

const END_WITH_THEIR_INPUT = new Set<object>([concat, flat, flatMap, take]);

/**
 * A view that is read as an iterable closes its own sources at its end, where the library waits for the end of the
 * whole traversal. That cannot show if nothing happens in between.
 */
function endsWithSources({ plans }: Loop): boolean {
  return [...plans.values()].every((plan) => {
    const { step, fold, gathers } = formIn(plan);
    return !plan.input || step || fold || gathers || END_WITH_THEIR_INPUT.has((plan.origin as Step).fn);
  });
}

export function writeLoops(request: Request): Loops {
  const sources: Slot[] = [];
  const overArrays = write(request, (source) => (sources.push(source), ARRAY));
  const arrays: Loop = { ...overArrays, kinds: ['array', 'array'] };
  if (sources.length === 0) return { sources, loops: [arrays], readsAnySource: true, tellsSets: false };

  function over(...kinds: Loop['kinds']): Loop[] {
    const loop = attempt(() => write(request, (source) => SHAPES[kinds[source === sources[0] ? 0 : 1]]));
    return loop instanceof Declined ? [] : [{ ...loop, kinds }];
  }

  const [iterables] = over('iterable', 'iterable');
  if (!iterables) return { sources, loops: [arrays], readsAnySource: false, tellsSets: false };
  const overViews = () => attempt(() => write(request, () => VIEW).text);
  if (
    request.mayReadViews &&
    endsWithSources(iterables) &&
    !inspectsSource(iterables) &&
    overViews() === iterables.text
  ) {
    return { sources, loops: [arrays, iterables], readsAnySource: true, tellsSets: false };
  }
  const mixed = sources.length > 1 ? [...over('array', 'iterable'), ...over('iterable', 'array')] : [];
  const sets = over('set', 'set').filter(({ text }) => text !== iterables.text);
  return { sources, loops: [arrays, iterables, ...mixed, ...sets], readsAnySource: false, tellsSets: sets.length > 0 };
}
