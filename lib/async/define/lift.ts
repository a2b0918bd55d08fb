// A synchronous operation works on an async view as it is. Lifting only adapts its arguments, and awaits its callback.
import { notPromise, type Callback } from '../../engine/checks.js';
import { operationBehind } from '../../engine/define/define.js';
import type { StageDefinition, TerminalDefinition } from '../../engine/model/definition.js';
import type { StageImplementation } from '../../engine/model/implementation.js';
import type { CallbackUse, Parameter } from '../../engine/model/parameter.js';
import { asyncAggregates } from '../aggregates/aggregate.js';
import { asyncViewOf } from '../reading/source.js';
import { awaitedPlaceOf, awaitingDefinition, canBeGated } from './awaiting.js';
import { asyncStage, asyncTerminal } from './define.js';

function liftedCallback(param: Parameter, use: CallbackUse, isAwaited: boolean): Parameter {
  // The gate gives the operation a settled value, so there is no promise left to refuse.
  if (isAwaited) return { ...param, callback: { ...use, gives: 'value' } };
  if (use.gives === 'verdict' || !canBeGated(use)) return param;

  function check(name: string, value: never): unknown {
    const fn = param.check(name, value) as Callback | undefined;
    return fn && ((...args: unknown[]) => notPromise(fn(...args), name));
  }
  return { ...param, check };
}

function liftedParam(param: Parameter, isAwaited: boolean): Parameter {
  const check = param.check as (name: string, value: unknown) => unknown;
  if (param.callback) return liftedCallback(param, param.callback, isAwaited);
  switch (param.role) {
    case 'sequence':
      return {
        ...param,
        check: (name, value: unknown[]) =>
          check(name, param.isRest ? value.map((source) => asyncViewOf(source, name)) : asyncViewOf(value, name)),
      };
    case 'terminal':
      return { ...param, check: (name, value) => check(name, asyncAggregates(name, value)) };
    default:
      return param;
  }
}

function liftedDefinition(fn: object): unknown {
  const { definition } = operationBehind(fn);
  const place = awaitedPlaceOf(definition);
  const params = (definition.params ?? []).map((param, at) => liftedParam(param, at === place));
  return { ...(place < 0 ? definition : awaitingDefinition(definition, place)), params };
}

/** The definition behind a synchronous stage, made fit for the async side. */
export const liftedStage = liftedDefinition as (fn: object) => StageDefinition & StageImplementation<unknown[]>;
export const liftedTerminal = liftedDefinition as (fn: object) => TerminalDefinition;

/** Its type fits any signature, since that of an async twin is generated from the synchronous one. */
export function lift(fn: object): (...args: unknown[]) => (source: unknown) => never {
  const isStage = operationBehind(fn).role === 'stage';
  return (isStage ? asyncStage(liftedStage(fn)) : asyncTerminal(liftedTerminal(fn))) as never;
}
