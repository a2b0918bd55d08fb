// Turns the function that `grouped`, `adjacentGrouped` or `summary` is given into an aggregate: the view of a terminal,
// perhaps after stages, whose source is the items that are handed to it one by one.
import { calledStep, type Callback } from '../engine/checks.js';
import { operationOf } from '../engine/define/operation.js';
import { asGiven, FUNCTION } from '../engine/define/params.js';
import { collector } from '../engine/define/patterns.js';
import { CALL, STEPS, stepsIn, type OperationCall, type Step } from '../engine/define/steps.js';
import { settings } from '../engine/loops/cache.js';
import { isEndless } from '../engine/model/endless.js';
import { chainOf, implementationOf, othersOf } from '../engine/model/inspect.js';
import { ONE_VIEW } from '../engine/model/other-inputs.js';
import type { CallbackParameter } from '../engine/model/parameter.js';
import { shapeOf, unproxied, View } from '../engine/model/view.js';
import { attachCall, deferredCountOf } from './deferred.js';
import { combining } from './members.js';
import { seedsOfStep, watchOf } from './seeds.js';
import { ITEMS } from './source.js';

/**
 * Calls `finish` on a group's array. A flow then runs as an ordinary pipeline, whose compiled loop would not report to
 * a `SeedWatch`. So it runs unfused for as long as the guard might refuse one of its seeds.
 */
export function applyTo(items: unknown[], finish: Step): unknown {
  const isInDoubt = (seed: unknown) => watchOf(seed)?.isReplaced === false;
  if (!finish[STEPS] || !settings.compile || !seedsOfStep(finish).some(isInDoubt)) return finish(items);
  settings.compile = false;
  try {
    return finish(items);
  } finally {
    settings.compile = true;
  }
}

const FINISH: CallbackParameter = { ...FUNCTION, seeds: seedsOfStep };

/** The aggregate of a function that cannot take items one by one: it collects a group's array, and then calls that. */
export const AT_ONCE = operationOf('terminal', { name: 'finish', params: [FINISH], ...collector(applyTo) });

/** An aggregate, and then a function of its result. */
const THEN = operationOf('terminal', {
  name: 'then',
  params: [{ role: 'terminal', check: asGiven<View>, otherInputs: ONE_VIEW }, FINISH],
  choose: combining<[View, Callback]>({
    membersOf: (aggregate) => [aggregate],
    report: ([result], _, finish) => finish(result),
    emitReport: (_, [result], __, finish) => finish(result!),
  }),
});

function hasEffects(aggregate: View): boolean {
  return chainOf(aggregate).some((view) => implementationOf(view).hasEffects ?? othersOf(view).some(hasEffects));
}

/** The view of some stages and a terminal over `items`. Undefined if they cannot be handed their items one by one. */
function viewOfCalls(calls: readonly OperationCall[], items: View): View | undefined {
  const deferredCount = deferredCountOf(calls);
  let view = items;
  for (let place = 0; place < calls.length; place++) {
    const readsAnother = calls[place]!.operation.definition.params?.[0]?.role === 'sequence';
    // Whether an endless stage is refused depends on the group's array, as a cycle of nothing ends.
    if (readsAnother || (shapeOf(view).mayBeEndless && isEndless(view))) return;
    view = attachCall(view, calls, place, deferredCount);
  }
  return implementationOf(view).sink && view;
}

/** As `viewOfCalls`, but also undefined for a flow with effects, such as a `tap`. Those must come group by group. */
export function viewOfFlow(calls: readonly OperationCall[], items: View): View | undefined {
  const view = viewOfCalls(calls, items);
  return view && !hasEffects(view) ? view : undefined;
}

/** The aggregate of one terminal, if it can be handed its items one by one. */
export function overItems(call: OperationCall, items = ITEMS): View | undefined {
  return viewOfCalls([call], items);
}

/** A flow, cut after its first terminal. */
export interface SplitFlow {
  readonly calls: readonly OperationCall[];
  readonly following: readonly Callback[];
}

/** Undefined unless the flow starts with stages of the library, and then a terminal. */
export function splitFlow(flow: Step): SplitFlow | undefined {
  const steps = stepsIn(flow);
  const calls = steps.map((step) => step[CALL]);
  const end = calls.findIndex((call) => call?.operation.role !== 'stage') + 1;
  return calls[end - 1] && { calls: calls.slice(0, end) as OperationCall[], following: steps.slice(end) };
}

/** The aggregate of a flow, if it can be handed its items one by one. */
export function flowOverItems({ calls, following }: SplitFlow): View | undefined {
  const view = viewOfFlow(calls, ITEMS);
  return view && following.reduce((inner, finish) => THEN.extend(ITEMS, [inner, finish]), view);
}

function streamedAggregateOf(step: Step): View | undefined {
  const call = step[CALL];
  if (call) return call.isAsync ? undefined : overItems(call);
  const flow = splitFlow(step);
  return flow && !flow.calls.some(({ isAsync }) => isAsync) ? flowOverItems(flow) : undefined;
}

/** Users pass a function. The async side and the plugin pass an aggregate that they have made already. */
export function aggregateOf(name: string, finish: unknown): View {
  if (finish instanceof View && shapeOf(unproxied(finish)).variant.isTerminal) return finish;
  return streamedAggregateOf(calledStep(name, finish)) ?? AT_ONCE.extend(ITEMS, finish);
}
