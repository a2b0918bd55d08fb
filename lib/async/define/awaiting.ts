// Lets a synchronous operation take an async callback. A gate (see traversal/gate.ts) in front of the operation calls
// the user's callback and awaits it. In place of that callback, the operation gets one that returns the awaited result.
import { seedsIn } from '../../aggregates/seeds.js';
import type { Callback } from '../../engine/checks.js';
import type { Definition } from '../../engine/model/definition.js';
import type { Feed, Outlet, Receiver, Sink } from '../../engine/model/feed.js';
import type { Implementation } from '../../engine/model/implementation.js';
import type { CallbackUse, Parameter } from '../../engine/model/parameter.js';
import { gate, Outcome, type GateCallback } from '../traversal/gate.js';

/**
 * Adapts the user's callback `fn` for a gate. `seeds` holds the operation's initial value, or is empty if it has none.
 */
type Caller = (fn: Callback, seeds: readonly unknown[]) => GateCallback;

/**
 * For each way in which an operation calls its callback, how a gate makes the same calls. Only callbacks that are
 * called as each item arrives are listed, since a gate can make no other call.
 */
const CALLERS: Partial<Record<CallbackUse['calledWith'], Caller>> = {
  item: (fn) => (item, index) => fn(item, index),
  itemUntilFalse: (fn) => (item, index, verdict) => (index === 0 || verdict) && fn(item, index),
  // Skip the call for an item that is not a pair. The operation behind the gate throws the error for it.
  pair: (fn) => (item) => Array.isArray(item) && fn(item[1], item[0]),
  result: (fn, seeds) => (item, index, result) => {
    if (index > 0) return fn(result, item, index);
    return seeds.length > 0 ? fn(seeds[0], item, index) : item;
  },
  state: (fn, seeds) => (item, index, pair) => fn(index > 0 ? (pair as unknown[])[0] : seeds[0], item, index),
};

export function canBeGated({ calledWith }: CallbackUse): boolean {
  return calledWith in CALLERS;
}

/**
 * The index of the parameter whose callback is awaited, or -1. A stage with a `cursor` has none: it pulls its items and
 * decides for itself when to call its callback, so no gate can make the calls for it.
 */
export function awaitedPlaceOf({ params = [], cursor }: Definition): number {
  if (cursor) return -1;
  return params.findIndex(({ callback: use }) => use && canBeGated(use) && use.gives !== 'key' && !use.isImmediate);
}

function awaiting(implementation: Implementation, params: readonly Parameter[], place: number): Implementation {
  const { relay, sink } = implementation;
  const callerOf = CALLERS[params[place]!.callback!.calledWith]!;

  const withOutcome = (args: unknown[], outcome: Outcome) =>
    args.map((arg, at) => (at === place ? () => outcome.value : arg));
  const callIn = (args: unknown[]) =>
    callerOf(args[place] as Callback, seedsIn(params, params.length > 1 ? args : args[0]));

  function awaitingRelay({ pass, feed }: Outlet, ...args: unknown[]): Receiver {
    const outcome = new Outcome(undefined);
    const receive = relay!({ pass, feed }, ...withOutcome(args, outcome));
    return gate({ pass: receive, feed }, callIn(args), outcome);
  }

  function awaitingSink(feed: Feed, ...args: unknown[]): Sink {
    const outcome = new Outcome(undefined);
    const plain = sink!(feed, ...withOutcome(args, outcome));
    return { ...plain, accept: gate({ pass: plain.accept, feed }, callIn(args), outcome) };
  }

  return sink ? { ...implementation, sink: awaitingSink } : { ...implementation, relay: awaitingRelay };
}

export function awaitingDefinition(definition: Definition, place: number): Definition {
  const { params = [], choose } = definition;
  if (!choose) return { ...definition, ...awaiting(definition, params, place) };
  // Variants are told apart by the identity of their implementation, so each one is wrapped only once.
  const wrapped = new Map<Implementation, Implementation>();
  return {
    ...definition,
    choose(...args) {
      const chosen = choose(...args) ?? definition;
      if (!wrapped.has(chosen)) wrapped.set(chosen, awaiting(chosen, params, place));
      return wrapped.get(chosen);
    },
  };
}
