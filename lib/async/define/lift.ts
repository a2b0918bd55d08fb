// Lifting derives an async operation from a synchronous one. The operation's plain code runs on an async view
// unchanged, so lifting only adapts its arguments, and has its callback awaited.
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
  // The gate awaits the callback's result before the operation sees it, so the operation need not check for a promise.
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

/** The definition of a synchronous stage, lifted, for an async stage to build on. */
export const liftedStage = liftedDefinition as (fn: object) => StageDefinition & StageImplementation<unknown[]>;
export const liftedTerminal = liftedDefinition as (fn: object) => TerminalDefinition;

/**
 * Makes the async twin of the synchronous operation `fn`. The loose return type can be assigned to any signature,
 * because the twin's real signature is declared where it is exported.
 */
export function lift(fn: object): (...args: unknown[]) => (source: unknown) => never {
  const isStage = operationBehind(fn).role === 'stage';
  return (isStage ? asyncStage(liftedStage(fn)) : asyncTerminal(liftedTerminal(fn))) as never;
}
