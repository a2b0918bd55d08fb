// A synchronous operation works on an async view as it is. Lifting only adapts its arguments, and awaits its callback.
import { notPromise, type Callback } from '../../engine/checks.js';
import { operationBehind, type StepMaker } from '../../engine/define/define.js';
import type { CallbackUse, Definition, Parameter } from '../../engine/model/definition.js';
import { asyncViewOf } from '../reading/source.js';
import { asyncAggregates } from './aggregates.js';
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

/** The definition behind a synchronous free function, made fit for the async side. */
export function liftedDefinition(fn: object): Definition {
  const { definition } = operationBehind(fn);
  const place = awaitedPlaceOf(definition);
  const params = (definition.params ?? []).map((param, at) => liftedParam(param, at === place));
  return { ...(place < 0 ? definition : awaitingDefinition(definition, place)), params };
}

export function lift(fn: object): StepMaker {
  return (operationBehind(fn).role === 'stage' ? asyncStage : asyncTerminal)(liftedDefinition(fn));
}
