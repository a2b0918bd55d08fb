// Lets `grouped` and `summary` run async terminals, flows and functions, beside synchronous ones.
import {
  AT_ONCE,
  flowOverItems,
  overItems,
  splitFlow,
  viewOfFlow,
  type SplitFlow,
} from '../../aggregates/aggregate.js';
import { hasOnlyItemStages, ITEMS, withSource } from '../../aggregates/source.js';
import { tagOf } from '../../engine/built-ins.js';
import { calledStep } from '../../engine/checks.js';
import { attach, operationOf } from '../../engine/define/operation.js';
import { CALL, stepsIn, type OperationCall, type Step } from '../../engine/define/steps.js';
import { chainOf, definitionOf } from '../../engine/model/inspect.js';
import { inputOf, shapeOf, type View } from '../../engine/model/view.js';
import { extendAsync, noteFlattening } from '../ownership/aggregates.js';
import { findStreams } from '../ownership/search.js';
import { awaitingMap } from '../traversal/gate.js';
import { AT_ONCE_WITHIN_HOST, IN_OWN_TRAVERSAL } from './own-traversal.js';
import { ADOPT, adoptingPromises } from './promises.js';
import { ITEMS_FOR_ASYNC, ITEMS_FOR_AWAITED } from './running.js';

/** An async flow awaits the promises among its items, as it does those in an array. */
const AWAIT_ITEMS = operationOf('stage', {
  name: '',
  relay: (outlet) => awaitingMap(outlet, (item) => item),
});

const isPullStage = (view: View) => !!inputOf(view) && !shapeOf(view).relay && !shapeOf(view).variant.isTerminal;

/** A flow whose `front` stages are synchronous, if it has any, and whose `rest` is async. */
function asyncFlowOf(
  frontCalls: readonly OperationCall[],
  rest: readonly OperationCall[],
  following: SplitFlow['following'],
): View | undefined {
  const whole = viewOfFlow([...frontCalls, { operation: AWAIT_ITEMS, arg: undefined }, ...rest], ITEMS);
  if (!whole) return;
  const chain = chainOf(whole);
  const awaited = chain[rest.length]!;
  const front = adoptingPromises(inputOf(awaited));
  const hasAsyncPullStage = chain.slice(0, rest.length).some(isPullStage);
  const items = hasAsyncPullStage ? ITEMS_FOR_ASYNC : ITEMS_FOR_AWAITED;
  const inHostTraversal = rest.reduce(extendAsync, AWAIT_ITEMS.extend(withSource(front, items, ITEMS), undefined));

  const needsOwnTraversal =
    // A function after an async terminal gets its promise, and may catch its error.
    following.length > 0 ||
    chain.some((view) => definitionOf(view).controlsTraversal) ||
    // Synchronous and async pull stages need different scopes, and a running aggregate has only one.
    (hasAsyncPullStage && !hasOnlyItemStages(shapeOf(awaited))) ||
    // A traversal decides at its start whether it must look for streams in the arrays that callbacks return.
    findStreams(inHostTraversal).flattensLate;
  if (!needsOwnTraversal) return inHostTraversal;
  return IN_OWN_TRAVERSAL.extend(ADOPT.extend(ITEMS_FOR_AWAITED, undefined), { whole, front, rest, following });
}

function streamedFlowOf(flow: SplitFlow): View | undefined {
  const { calls, following } = flow;
  const start = calls.findIndex(({ isAsync }) => isAsync);
  if (start < 0) {
    const view = flowOverItems(flow);
    return view && withSource(adoptingPromises(view), ITEMS_FOR_AWAITED, ITEMS);
  }
  const rest = calls.slice(start);
  return rest.every(({ isAsync }) => isAsync) ? asyncFlowOf(calls.slice(0, start), rest, following) : undefined;
}

function streamedTerminalOf(call: OperationCall): View | undefined {
  if (call.isAsync) return overItems(call, ITEMS_FOR_AWAITED);
  const view = overItems(call);
  return view && adoptingPromises(view);
}

function aggregateOnArray(step: Step): View {
  const hasAsyncStep = stepsIn(step).some((each) => each[CALL]?.isAsync);
  return hasAsyncStep ? attach(ITEMS_FOR_AWAITED, AT_ONCE_WITHIN_HOST, step) : AT_ONCE.extend(ITEMS_FOR_AWAITED, step);
}

function asyncAggregateOf(name: string, finish: unknown): unknown {
  if (typeof finish !== 'function') return finish;
  const step: Step = calledStep(name, finish);
  const call = step[CALL];
  const flow = splitFlow(step);
  const streamed = call ? streamedTerminalOf(call) : flow && streamedFlowOf(flow);
  const aggregate = streamed ?? aggregateOnArray(step);
  if (flow) noteFlattening(aggregate, flow.calls);
  return aggregate;
}

/** Turns a function, or each function in an object, into the view of a terminal. The operation refuses all else. */
export function asyncAggregates(name: string, value: unknown): unknown {
  if (tagOf(value) !== 'Object') return asyncAggregateOf(name, value);
  return Object.fromEntries(Object.entries(value as object).map(([key, each]) => [key, asyncAggregateOf(name, each)]));
}
