// A synchronous operation works on an async view as it is. Lifting only adapts its arguments, and awaits its callback.
import { notPromise, type Callback } from '../../engine/checks.js';
import { operationBehind, type StepMaker } from '../../engine/define/define.js';
import type { Definition, Implementation, Parameter } from '../../engine/model/definition.js';
import type { Feed, Outlet, Receiver, Sink } from '../../engine/model/feed.js';
import { asyncViewOf } from '../reading/source.js';
import { gate, Outcome, type GateCallback } from '../traversal/gate.js';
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

/** How a gate calls a user's callback. `seeds` has the initial value of a fold, if there is one. */
const CALLERS: Record<NonNullable<Definition['awaits']>, (fn: Callback, seeds: readonly unknown[]) => GateCallback> = {
  each: (fn) => (item, index) => fn(item, index),
  fold: (fn, seeds) => (item, index, result) =>
    index > 0 ? fn(result, item, index) : seeds.length > 0 ? fn(seeds[0], item, index) : item,
  untilFalse: (fn) => (item, index, held) => (index === 0 || held) && fn(item, index),
};

/** A gate calls the user's callback and awaits it. The synchronous code gets a callback that returns the outcome. */
function awaiting(implementation: Implementation, { awaits, params }: Definition): Implementation {
  const { relay, sink } = implementation;
  const callerOf = (fn: unknown, initial: unknown) =>
    CALLERS[awaits!](fn as Callback, params![1]?.seeds?.(initial) ?? []);

  function awaitingRelay(outlet: Outlet, fn: unknown, initial: unknown): Receiver {
    const outcome = new Outcome(undefined);
    const next = relay!(outlet, () => outcome.value, initial);
    return gate({ next, feed: outlet.feed }, callerOf(fn, initial), outcome);
  }

  function awaitingSink(feed: Feed, fn: unknown, initial: unknown): Sink {
    const outcome = new Outcome(undefined);
    const plain = sink!(feed, () => outcome.value, initial);
    return { ...plain, accept: gate({ next: plain.accept, feed }, callerOf(fn, initial), outcome), awaits: true };
  }

  if (sink) return { ...implementation, sink: awaitingSink };
  return relay ? { ...implementation, relay: awaitingRelay } : implementation;
}

/** The definition behind a synchronous free function, made fit for the async side. */
export function liftedDefinition(fn: object): Definition {
  const { definition } = operationBehind(fn);
  const { name, params = [], awaits, choose } = definition;
  const lifted = { ...definition, params: params.map(liftedParam) };
  if (!awaits) return lifted;
  if (!choose) return { ...awaiting(definition, definition), name, params: lifted.params };
  // Variants are told apart by the identity of their implementation, so each one is wrapped only once.
  const implementations = new Map<Implementation, Implementation>();
  return {
    ...lifted,
    choose(...args) {
      const implementation = choose(...args) ?? definition;
      if (!implementations.has(implementation))
        implementations.set(implementation, awaiting(implementation, definition));
      return implementations.get(implementation);
    },
  };
}

export function lift(fn: object): StepMaker {
  return (operationBehind(fn).role === 'stage' ? asyncStage : asyncTerminal)(liftedDefinition(fn));
}
