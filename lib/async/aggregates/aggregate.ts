// Lets `grouped` and `summary` run async terminals, flows and functions, beside synchronous ones.
import {
  AT_ONCE,
  flowOverItems,
  overItems,
  splitFlow,
  viewOfFlow,
  type SplitFlow,
} from '../../aggregates/aggregate.js';
import { groupItems, hasOnlyItemStages } from '../../aggregates/source.js';
import { tagOf } from '../../engine/built-ins.js';
import { calledStep } from '../../engine/checks.js';
import { operationOf } from '../../engine/define/operation.js';
import { CALL, type Step } from '../../engine/define/steps.js';
import { shapeOf, type View } from '../../engine/model/view.js';
import { awaitingMap } from '../traversal/gate.js';
import { IN_OWN_TRAVERSAL } from './own-traversal.js';

/** An async flow awaits the promises among its items, as it does those in an array. */
const AWAITED_ITEMS = operationOf('stage', {
  name: 'await',
  relay: (outlet) => awaitingMap(outlet, (item) => item),
});

/** A flow may start with synchronous stages. Those stay as they are, and the async rest is made fit to follow them. */
function withAsyncPart(flow: SplitFlow): SplitFlow | undefined {
  const { calls, following } = flow;
  const start = calls.findIndex(({ isAsync }) => isAsync);
  if (start < 0) return flow;
  const asyncCalls = calls.slice(start);
  const view = asyncCalls.every(({ isAsync }) => isAsync) && viewOfFlow(asyncCalls, groupItems(false));
  if (!view) return;
  // A function after an async terminal gets its promise, which only a traversal of its own can give.
  const sharesTraversal = hasOnlyItemStages(shapeOf(view)) && following.length === 0;
  const rest = sharesTraversal ? asyncCalls : [{ operation: IN_OWN_TRAVERSAL, arg: asyncCalls }];
  return { calls: [...calls.slice(0, start), { operation: AWAITED_ITEMS, arg: undefined }, ...rest], following };
}

function streamedAggregateOf(step: Step): View | undefined {
  const call = step[CALL];
  if (call) return overItems(call, call.isAsync);
  const written = splitFlow(step);
  const flow = written && withAsyncPart(written);
  return flow && flowOverItems(flow, true);
}

function asyncAggregateOf(name: string, finish: unknown): unknown {
  if (typeof finish !== 'function') return finish;
  return streamedAggregateOf(calledStep(name, finish)) ?? AT_ONCE.extend(groupItems(true), finish);
}

/** Turns a function, or each function in an object, into the view of a terminal. The operation refuses all else. */
export function asyncAggregates(name: string, value: unknown): unknown {
  if (tagOf(value) !== 'Object') return asyncAggregateOf(name, value);
  return Object.fromEntries(Object.entries(value as object).map(([key, each]) => [key, asyncAggregateOf(name, each)]));
}
