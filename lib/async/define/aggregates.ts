// Lets `grouped` and `summary` run async terminals and functions, beside synchronous ones.
import { tagOf } from '../../engine/built-ins.js';
import { calledStep } from '../../engine/checks.js';
import { operationOf } from '../../engine/define/operation.js';
import { CALL, type OperationCall } from '../../engine/define/seeds.js';
import { AT_ONCE, overItems } from '../../terminals/aggregates.js';

const AWAITED_AT_ONCE = operationOf('terminal', {
  ...AT_ONCE.definition,
  sink: (...args) => ({ ...AT_ONCE.definition.sink!(...args), awaits: true }),
});

function asyncAggregateOf(name: string, finish: unknown): unknown {
  if (typeof finish !== 'function') return finish;
  const call = (calledStep(name, finish) as { [CALL]?: OperationCall })[CALL];
  return (call && overItems(call)) ?? overItems({ operation: AWAITED_AT_ONCE, arg: finish });
}

/** Turns a function, or each function in an object, into the view of a terminal. The operation refuses all else. */
export function asyncAggregates(name: string, value: unknown): unknown {
  if (tagOf(value) !== 'Object') return asyncAggregateOf(name, value);
  return Object.fromEntries(Object.entries(value as object).map(([key, each]) => [key, asyncAggregateOf(name, each)]));
}
