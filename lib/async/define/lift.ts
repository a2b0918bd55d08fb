// A synchronous operation works on an async view as it is. Lifting only adapts its arguments, and awaits its callback.
import { notPromise, type Callback } from '../../engine/checks.js';
import { open } from '../../engine/cursors/open.js';
import { operationBehind, type StepMaker } from '../../engine/define/define.js';
import type { Cursor, Sink } from '../../engine/model/cursor.js';
import type { Definition, Implementation, Opening, Parameter } from '../../engine/model/definition.js';
import { OPENED_BY } from '../reading/source-kinds.js';
import { asyncViewOf } from '../reading/source.js';
import { gate, Outcome, type GateCallback } from '../traversal/gate.js';
import { traversalOf } from '../traversal/traversal.js';
import { asyncAggregates } from './aggregates.js';
import { asyncStage, asyncTerminal } from './define.js';

/** A promise would make a key that equals no other, so it is refused. */
function refusingPromises(name: string, keyOf: unknown): unknown {
  return keyOf && ((item: unknown, index: number) => notPromise((keyOf as Callback)(item, index), name));
}

function liftedParam(param: Parameter): Parameter {
  const check = param.check as (name: string, value: unknown) => unknown;
  switch (param.role) {
    case 'key':
      return { ...param, check: (name, value) => refusingPromises(name, check(name, value)) };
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

/** How a gate calls a user's callback. */
const CALLERS: Record<NonNullable<Definition['awaits']>, (fn: Callback) => GateCallback> = {
  each: (fn) => (item, index) => fn(item, index),
  fold: (fn) => (item, index, result) => fn(result, item, index),
  untilFalse: (fn) => (item, index, held) => (index === 0 || held) && fn(item, index),
};

function awaiting(implementation: Implementation, callerOf: (fn: Callback) => GateCallback): Implementation {
  /**
   * The gate calls the user's callback and awaits it. The synchronous stage then gets a callback that just returns the
   * settled result.
   */
  function gatedCursor(opening: Opening, fn: unknown, ...rest: unknown[]): Cursor {
    const { input, scope } = opening;
    const outcome = new Outcome(rest[0]);
    const next = gate(open(input, scope), scope, callerOf(fn as Callback), outcome);
    return implementation.cursor!(
      { ...opening, input: OPENED_BY.extend(undefined, () => next) },
      () => outcome.value,
      ...rest,
    );
  }

  function awaitingSink(opening: Opening, ...args: unknown[]): Sink {
    const sink = implementation.sink!(opening, ...args);
    const traversal = traversalOf(opening.scope);
    function callback(item: unknown, index: number): unknown {
      traversal.throwIfStopped();
      return sink.callback!.call(undefined, item, index);
    }
    return { ...sink, callback, awaits: true };
  }

  return implementation.sink ? { ...implementation, sink: awaitingSink } : { ...implementation, cursor: gatedCursor };
}

/** The definition behind a synchronous free function, made fit for the async side. */
export function liftedDefinition(fn: object): Definition {
  const { definition } = operationBehind(fn);
  const { name, params = [], awaits, choose } = definition;
  const lifted = { ...definition, params: params.map(liftedParam) };
  if (!awaits) return lifted;
  if (!choose) return { ...awaiting(definition, CALLERS[awaits]), name, params: lifted.params };
  // Variants are told apart by the identity of their implementation, so each one is wrapped only once.
  const implementations = new Map<Implementation, Implementation>();
  return {
    ...lifted,
    choose(...args) {
      const implementation = choose(...args) ?? definition;
      if (!implementations.has(implementation))
        implementations.set(implementation, awaiting(implementation, CALLERS[awaits]));
      return implementations.get(implementation);
    },
  };
}

export function lift(fn: object): StepMaker {
  return (operationBehind(fn).role === 'stage' ? asyncStage : asyncTerminal)(liftedDefinition(fn));
}
